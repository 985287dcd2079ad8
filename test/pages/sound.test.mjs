import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { setTimeout as delay } from 'node:timers/promises';
import { IMPORT_MAP, KIT, readerWithoutGesture, usePages } from '../support/pages.mjs';

const site = usePages({ args: ['--autoplay-policy=document-user-activation-required'] });

const SPIES = `<script>
  var contexts = 0, starts = 0, ends = 0, ticks = {};
  AudioContext = class extends AudioContext { constructor() { super(); contexts++; } };
  const { start } = AudioBufferSourceNode.prototype;
  AudioBufferSourceNode.prototype.start = function (...args) { starts++; start.apply(this, args); };
  addEventListener('scene-ended', () => ends++);
  var buttonOf = (player) => player.shadowRoot.querySelector('[part=start-button]');
</script>
<script type="module">
  import { defineComponent, createWrapper, pixi } from 'scene-player';
  defineComponent({ componentType: 'motion', defaultProps: {}, create({ objectName, type }, { clock, element }) {
    element.time = () => clock.now;
    return createWrapper({ name: objectName, type, object: new pixi.Container() });
  } });
</script>`;

const narrated = (id, attributes = '', audio = 'autoplay loop') => `
  <scene-player id="${id}" width="400" height="200" ${attributes}>
    <scene-motion></scene-motion>
    <scene-audio src="assets/xylophone.mp3" channel="voice" duration="300" ${audio}></scene-audio>
  </scene-player>`;

async function open(markup) {
  const page = await site.open(IMPORT_MAP + SPIES + KIT + markup);
  const read = await readerWithoutGesture(page);
  const until = async (expression) => {
    for (let tries = 0; !(await read(expression)); await delay(20)) assert.ok(tries++ < 500, expression);
  };
  await read('a.ready');
  return { page, read, until };
}

const TIME = 'a.firstElementChild.time()';

describe('a narrated scene before any gesture', () => {
  it('waits behind a Start button, and one press starts voice and motion of that player', async () => {
    const { page, read, until } = await open(narrated('a') + narrated('b'));
    assert.equal(await read('buttonOf(a).textContent.trim()'), 'Start');
    const time = await read(TIME);
    await delay(150);
    assert.deepEqual(await read(`[${TIME}, contexts, starts]`), [time, 0, 0]);
    await page.mouse.click(208, 108);
    await until(`starts && ${TIME} > ${time}`);
    assert.deepEqual(await read('[!!buttonOf(a), !!buttonOf(b), contexts, starts]'), [false, true, 1, 1]);
  });

  it('starts from the keyboard, with a translated label', async () => {
    const { page, read, until } = await open(narrated('a', `messages='{"start": "Empezar"}'`, 'autoplay'));
    assert.equal(await read('buttonOf(a).textContent.trim()'), 'Empezar');
    await page.keyboard.press('Tab');
    await page.keyboard.press('Enter');
    await until('starts === 1 && ends === 1');
  });

  it('can be stepped while paused', async () => {
    const { read } = await open(narrated('a', 'paused', 'autoplay'));
    assert.deepEqual(await read('a.advance(300).then(() => [ends, contexts, !!buttonOf(a)])'), [1, 0, false]);
  });

  it('needs no button while it is muted', async () => {
    const { read, until } = await open(narrated('a', 'muted', 'autoplay'));
    await until('ends === 1');
    assert.deepEqual(await read('[contexts, !!buttonOf(a)]'), [0, false]);
  });

  it('drops the button when the sound goes', async () => {
    const { read, until } = await open(narrated('a'));
    const time = await read(`a.lastElementChild.remove(), ${TIME}`);
    await until(`!buttonOf(a) && ${TIME} > ${time}`);
  });

  it('runs at once with autostart, and is heard from the first gesture', async () => {
    const { page, read, until } = await open(narrated('a', 'autostart'));
    await until(`${TIME} > ${(await read(TIME)) + 50}`);
    assert.deepEqual(await read('[starts, !!buttonOf(a)]'), [0, false]);
    await page.mouse.click(700, 500);
    await until('starts === 1');
  });

  it('makes no AudioContext until something plays', async () => {
    const { page, read } = await open(narrated('a', '', ''));
    await page.mouse.click(208, 108);
    assert.deepEqual(await read('[contexts, !!buttonOf(a)]'), [0, false]);
  });
});
