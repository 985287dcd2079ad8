import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { ROOT } from '../../scripts/static-server.mjs';
import { KIT, allSettled, usePages } from '../support/pages.mjs';

const site = usePages({ density: 0.5, args: ['--autoplay-policy=no-user-gesture-required'] });
const STORY = readFileSync(join(ROOT, 'stories/scenes/sorting-game.html'), 'utf8');
const FOODS = {
  Apple: 'fruit',
  Carrot: 'vegetable',
  Broccoli: 'vegetable',
  Banana: 'fruit',
  Radish: 'vegetable',
  Grapes: 'fruit',
};

/** The middle of an object, in the page. */
const centre = (page, selector) =>
  page.$eval(selector, (object) => {
    const [{ x, y, width, height }, player] = [
      object.getBounds(),
      object.closest('scene-player').getBoundingClientRect(),
    ];
    return [player.x + x + width / 2, player.y + y + height / 2];
  });

const untilCaption = (page, words) =>
  page.waitForFunction(
    (text) =>
      document
        .querySelector('scene-player')
        .shadowRoot.querySelector('[part~=caption]')
        ?.textContent.includes(text),
    {},
    words,
  );

async function play(move, viewport) {
  const page = await site.open(KIT + STORY, { viewport });
  await allSettled(page);
  await untilCaption(page, 'Help at the market');
  for (const [food, kind] of Object.entries(FOODS))
    await move(page, await centre(page, `[alt=${food}]`), await centre(page, `#${kind}-crate`), kind);
  await untilCaption(page, 'All sorted');
  await page.$eval('scene-player', (player) => player.advance(1000));
  assert.match(await page.$eval('#task', (task) => task.text), /All sorted/);
  for (const [food, kind] of Object.entries(FOODS)) {
    const [[x, y], [crateX, crateY]] = [
      await centre(page, `[alt=${food}]`),
      await centre(page, `#${kind}-crate`),
    ];
    assert.ok(Math.abs(x - crateX) < 120 && Math.abs(y - crateY) < 1, `${food} is not in its crate`);
  }
}

async function drag(page, from, to) {
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 2 });
  await page.mouse.up();
}

describe('the sorting game', () => {
  it('has under 15 lines of script', () => {
    assert.ok(/<script[^>]*>\n(.*)\n<\/script>/s.exec(STORY)[1].split('\n').length < 15);
  });

  it('is finished by dragging', () => play(drag));

  it('is finished by keyboard', () => {
    const first = ['Tab'];
    return play(async (page, _from, _to, kind) => {
      // Tab visits both crates. Focus moves on by itself, as each food stops being draggable.
      const tabs = kind === 'fruit' ? ['Tab'] : ['Tab', 'Tab'];
      for (const key of [...first.splice(0), 'Enter', ...tabs, 'Enter']) await page.keyboard.press(key);
    });
  });

  it('is finished by taps', () =>
    play(
      async (page, from, to) => {
        for (const place of [from, to]) {
          await page.touchscreen.tap(...place);
          // No finger taps twice in one frame, and Firefox can drop the second click.
          await allSettled(page);
        }
      },
      { hasTouch: true },
    ));

  it('says so when the crate is wrong, and takes the food back', async () => {
    const page = await site.open(KIT + STORY);
    await allSettled(page);
    const home = await centre(page, '[alt=Apple]');
    await drag(page, home, await centre(page, '#vegetable-crate'));
    await untilCaption(page, 'Not that one');
    await page.$eval('scene-player', (player) => player.advance(300));
    assert.deepEqual(await centre(page, '[alt=Apple]'), home);
  });
});
