// The editor's panels, by real input.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, describe, it } from 'node:test';
import { ROOT } from '../../scripts/static-server.mjs';
import { DESKTOP, assertNear, driverOf, editorPage, scene } from '../support/editor-pages.mjs';
import { until } from '../support/lesson-pages.mjs';
import { usePages } from '../support/pages.mjs';

const site = usePages({ density: 0.5 });
const BOX = '<scene-rect id="box" x="20" y="20" width="80" height="40" fill="red"></scene-rect>';
const LESSON = scene(`<scene-lesson id="lesson">
<scene-step name="one" heading="First">Hello</scene-step>
<scene-step name="two"><scene-question id="q" prompt="Which?"><scene-choice correct>ship</scene-choice><scene-choice>cat</scene-choice></scene-question></scene-step>
</scene-lesson>`);

let user;
beforeEach(
  async () => (user ??= await driverOf(await site.open(editorPage(), { viewport: DESKTOP, lasts: true }))),
);

async function showTab(name) {
  if ((await (await user.find(name)).evaluate((tab) => tab.ariaSelected)) !== 'true') await user.press(name);
}

describe('the property form', () => {
  it("comes from the definitions of a page's own component, and keeps a refused value in its field", async () => {
    await user.read(`import('/scene-player.js').then(({ defineComponent, createWrapper, pixi }) => void defineComponent({
      componentType: 'lamp',
      defaultProps: { watts: { default: 40, max: 100 }, lit: { default: false }, socket: { values: ['screw', 'pin'] }, glow: { type: 'color' } },
      create: ({ parent, type, objectName }) => createWrapper({ name: objectName, type, object: parent.addChild(new pixi.Graphics().rect(0, 0, 9, 9).fill('red')) }),
    }))`);
    await user.open(scene('<scene-lamp id="lamp"></scene-lamp>'), ['lamp']);
    await user.fill('Watts', '500');
    assert.match(await user.text('.notice'), /watts="500" is out of range/);
    assert.deepEqual(
      [await (await user.find('Watts')).evaluate((field) => field.value), await user.changes()],
      ['500', 0],
    );
    await user.fill('Watts', '60');
    await user.press('Lit');
    await user.pick('Socket', 'Pin');
    await user.fill('Glow', 'gold');
    assert.equal(
      await user.value(),
      scene('<scene-lamp id="lamp" watts="60" lit socket="pin" glow="gold"></scene-lamp>'),
    );
  });

  it('writes what a click does, follows a new name, and the preview does it', async () => {
    await user.open(
      scene(`${BOX}\n<scene-circle id="dot" x="300" y="200" radius="30" hidden></scene-circle>`),
      ['box'],
    );
    await user.pick('On click', 'Show');
    await user.press('dot');
    await user.fill('Name', 'sun');
    await user.press('Preview');
    const frame = await (await user.waitFor('iframe')).contentFrame();
    await (await frame.waitForSelector('aria/[role="button"]')).press('Enter');
    await frame.waitForFunction(() => document.getElementById('sun').visible, { polling: 50 });
    await user.press('Close preview');
  });
});

describe('layers, steps and problems', () => {
  it('selects in the layers by keys, and a dragged row changes the order or the group', async () => {
    await user.open(
      scene(
        `<scene-group id="g" x="100" scale="2"><scene-circle id="dot"></scene-circle></scene-group>\n${BOX}`,
      ),
    );
    await user.press('box');
    await user.keys('ArrowDown', 'ArrowRight', 'ArrowDown');
    assert.deepEqual(await user.selection(), ['dot']);
    await user.dragOnPage(await user.middleOf('[data-row="0"]'), await user.middleOf('[data-row="1"]'));
    assert.equal(await user.read('editor.player.getObject("box").parentElement.id'), 'g');
    assertNear(await user.bounds('box'), [20, 20, 80, 40], 0.01);
  });

  it("shows each step with a picture, edits a lesson's words in place, and reorders steps", async () => {
    await user.open(LESSON);
    await until(async () => (await user.page.$$('scene-editor >>> .step img')).length === 2);
    const pictures = await user.page.$$eval('scene-editor >>> .step img', (all) =>
      Promise.all(all.map(({ src }) => fetch(src).then((file) => file.text()))),
    );
    assert.notEqual(pictures[0], pictures[1]);
    await user.press('Step 2*');
    const [x, y, , height] = await user.read(
      'Object.values(editor.player.querySelector("[correct]").getBounds())',
    );
    await user.doubleClick([x + 45, y + height / 2]);
    await user.page.keyboard.type('boat\n');
    await user.keys('Escape');
    await user.press('Move step earlier');
    assert.match(await user.value(), /name="two".*correct>boat<[^]*name="one"/);
    assert.deepEqual(await user.violations(), []);
  });

  it('lists a problem, which selects its object and goes when it is mended', async () => {
    await user.open(scene(`${BOX.replace('red', 'rde')}\n<scene-mystery id="odd" a='1'>?</scene-mystery>`));
    await showTab('Problems');
    await (await user.waitFor('.problems ::-p-text(rde)')).click();
    await user.settle();
    assert.deepEqual(await user.selection(), ['box']);
    await user.fill('Colour', 'red');
    await until(async () => !(await user.text('.panel')).includes('rde'));
    assert.match(await user.text('.panel'), /scene-mystery/);
    assert.match(await user.value(), /<scene-mystery id="odd" a='1'>\?</);
    await user.open('');
    assert.ok(site.warnings.splice(0).every((warning) => /rde|mystery/.test(warning)));
  });
});

describe('the timeline', () => {
  const seek = async (share) => {
    const { x, y, width } = await (await user.page.$('scene-editor >>> .ruler .lane')).boundingBox();
    await user.page.mouse.click(x + share * width, y + 10);
    await user.settle();
  };
  const dragBy = async (selector, share) => {
    const [[x, y], { width }] = [
      await user.middleOf(selector),
      await (await user.page.$('scene-editor >>> .ruler .lane')).boundingBox(),
    ];
    await user.dragOnPage([x, y], [x + share * width, y]);
  };

  it('adds an entrance, drags and trims its track, and picks its easing', async () => {
    await user.open(scene(BOX), ['box']);
    await showTab('Timeline');
    await user.pick('Entrance', 'Rise');
    await dragBy('.span', 1 / 4);
    await dragBy('.trim.end', 1 / 8);
    await user.pick('Easing', 'Bounce');
    assert.match(
      await user.value(),
      /target="box" at="1s" duration="1.2s" from="opacity: 0; y: \+=60" easing="bounce"/,
    );
    await seek(0.1);
    assertNear(await user.bounds('box'), [20, 80]);
    await (await user.find('box, Rise*')).focus();
    await user.keys('ArrowLeft', 'Shift+ArrowRight');
    assert.match(await user.value(), /at="0.9s" duration="1.3s"/);
    assert.deepEqual(await user.violations(), []);
  });

  it('sets keyframes at the playhead, and scrubs and plays between them', async () => {
    await user.open(scene(BOX), ['box']);
    await user.keys('k');
    await seek(0.5);
    await user.drag([60, 40], [460, 140], 'Control');
    assert.match(
      await user.value(),
      /at="0s" .*duration="2s" keyframes='\[\{"x": 20, "y": 20\}, \{"x": 420, "y": 120\}\]'/,
    );
    await seek(0.25);
    assertNear(await user.bounds('box'), [220, 70]);
    await dragBy('.keyframe:last-child', -1 / 8);
    assert.match(await user.value(), /duration="1.5s"/);
    await seek(0.3);
    await user.press('Play timeline');
    await until(async () => (await user.bounds('box'))[0] === 420);
  });
});

describe('files, phones and languages', () => {
  it('takes dropped pictures, SVG, Lottie and sound, and names a file that is none of those', async () => {
    await user.open(scene(BOX));
    const files = [
      'test/fixtures/lime.png',
      'stories/assets/ball.svg',
      'stories/assets/kettle.json',
      'stories/assets/xylophone.mp3',
      'LICENSE',
    ];
    const [[x, y], session] = [await user.at([300, 200]), await user.page.createCDPSession()];
    for (const type of ['dragEnter', 'dragOver', 'drop'])
      await session.send('Input.dispatchDragEvent', {
        type,
        x,
        y,
        data: { items: [], files: files.map((file) => join(ROOT, file)), dragOperationsMask: 1 },
      });
    await until(async () => (await user.text('.notice')).includes('“LICENSE” was not added'));
    await user.settle();
    assert.deepEqual(
      [(await user.value()).match(/(?<=<scene-)\w+/g).join(' '), await user.changes()],
      ['player rect image svg lottie audio', 1],
    );
    const [left, top, width, height] = await user.bounds('lime');
    assertNear([left + width / 2, top + height / 2], [300, 200]);

    const picture = readFileSync(join(ROOT, 'test/fixtures/red-blue.png')).toString('base64');
    await user.page.evaluate((data) => {
      const clipboardData = new DataTransfer();
      clipboardData.items.add(new File([Uint8Array.fromBase64(data)], 'pasted.png', { type: 'image/png' }));
      document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
    }, picture);
    await until(async () => (await user.value()).includes(picture));
  });

  it('writes a move on a phone to the variant, and words in a language to its strings', async () => {
    const text = '<scene-text id="t" x="100" y="200" font-size="40">Ship</scene-text>';
    await user.open(scene(text));
    await user.press('Edit for phones');
    await user.press('Give phones their own layout');
    await user.drag([75, 135], [95, 405], 'Control');
    assert.match(await user.value(), /<scene-set target="t" to="x: 80; y: 390; scale: 0.6">/);
    await user.press('Edit for wide screens');
    assertNear(await user.bounds('t'), [100, 200]);

    await user.pick('Language', 'Add');
    await user.page.keyboard.type('Spanish\n');
    await user.settle();
    await user.doubleClick([130, 220]);
    await user.page.keyboard.type('Barco');
    await user.keys('Escape');
    assert.deepEqual(
      [await user.read('editor.player.getObject("t").text'), (await user.value()).includes(text)],
      ['Barco', true],
    );
    assert.match(await user.value(), /<scene-strings lang="es" strings='\{\s*"Ship": "Barco"\s*\}'>/);
    await user.pick('Language', 'Original');
    await user.select('t');
    await user.fill('Words', 'A ship');
    assert.match(await user.value(), /'\{\s*"A ship": "Barco"\s*\}'/);
    assert.deepEqual(await user.violations(), []);
  });
});

describe('a lesson on a phone', () => {
  it('keeps a moving picture in view and its handles on it, also with a layout of its own and in a copied step', async () => {
    const step = `<scene-step name="one" heading="Up">Words<scene-rect id="a" x="200" y="100" width="200" height="200" fill="red"></scene-rect>
      <scene-timeline><scene-tween target="a" at="0s" duration="1s" keyframes='[{"x": 200}, {"x": 40}]'></scene-tween></scene-timeline></scene-step>`;
    await user.open(
      `<scene-player width="960" height="540"><scene-lesson>${step}</scene-lesson></scene-player>`,
      ['a'],
    );
    await user.press('Edit for phones');
    /** In CSS pixels of the phone. */
    const boxAt = (id, time) =>
      user.page.evaluate(
        async (name, at) => {
          const object = window.editor.player.getObject(name);
          await object.nextElementSibling.seek(at);
          return Object.values(object.getBounds()).map(
            (length) => (360 * length) / window.editor.player.app.screen.width,
          );
        },
        id,
        time,
      );
    await until(async () => (await boxAt('a', 0))[2] > 150);
    const [x, y] = await user.bounds('a');
    assertNear(await user.middleOf('[data-handle="0 0"]'), await user.at([x, y]));
    const [end, start] = [await boxAt('a', 1000), await boxAt('a', 0)];
    assert.ok(end[0] >= 0 && start[0] + start[2] <= 360, `${end} and ${start}`);
    await user.press('Give phones their own layout');
    await until(async () => (await user.value()).includes('scene-variant'));
    await user.keys('Escape');
    await user.press('Duplicate step');
    assertNear([...(await boxAt('a-2', 0)), ...(await boxAt('a-2', 1000))], [...start, ...end], 2);
    await user.press('Edit for wide screens');
  });
});

describe('the source view', () => {
  it('is in step with the canvas both ways, completes, and shares one history, in a file with CRLF', async () => {
    const original = `\ufeff${scene(BOX)}`.replaceAll('\n', '\r\n');
    await user.open(original);
    await showTab('Source');
    await user.waitFor('.cm-line');
    await user.drag([60, 40], [93, 40]);
    assert.match(await user.text('.chosen'), /^<scene-rect id="box" x="53"/);
    await (await user.page.$('scene-editor >>> .cm-content')).focus();
    await user.keys('End', 'Enter');
    // At once, so that no pause on a busy machine leaves a tag named only `scene-`.
    await user.page.keyboard.sendCharacter('<scene-c');
    await user.page.keyboard.type('irc');
    await user.waitFor('.cm-tooltip-autocomplete');
    assert.match(await user.text('.cm-tooltip-autocomplete'), /^scene-circle/);
    await user.page.keyboard.type('le rad');
    await until(
      async () =>
        (await user.page.$('scene-editor >>> .cm-tooltip-autocomplete')) &&
        (await user.text('.cm-tooltip-autocomplete')).includes('radius'),
    );
    await user.page.keyboard.type('ius="30" id="dot">');
    await until(() => user.read('editor.player.getObject("dot")?.radius === 30'));
    assert.match(
      await user.value(),
      /<\/scene-rect>\r\n {2}<scene-circle radius="30" id="dot"><\/scene-circle>\r\n/,
    );
    await user.keys('ArrowLeft');
    assert.deepEqual([await user.selection(), await user.violations()], [['dot'], []]);
    while ((await user.value()) !== original) await user.keys('Control+z');
    assert.deepEqual([await user.read('editor.undo()'), await user.bounds('box')], [false, [20, 20, 80, 40]]);
    assert.match(await user.text('.cm-content'), /x="20"/);
    // A pause in the typing shows the canvas a tag whose name is not finished.
    assert.deepEqual(
      site.warnings.splice(0).filter((warning) => !/scene-c/.test(warning)),
      [],
    );
  });
});

describe('the look', () => {
  it('passes axe when it is empty, in the dark, and in each dialog', async () => {
    await user.page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: 'dark' }]);
    await user.open('');
    assert.deepEqual(await user.violations(), []);
    await user.open(LESSON, ['q']);
    assert.deepEqual(await user.violations(), []);
    for (const keys of ['Control+Shift+e', 'Shift+Slash']) {
      await user.keys(keys);
      assert.deepEqual(
        [await user.read('editor.shadowRoot.querySelector("dialog").open'), await user.violations()],
        [true, []],
      );
      await user.keys('Escape');
    }
  });
});
