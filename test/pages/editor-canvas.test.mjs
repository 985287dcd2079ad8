// The editor's canvas, by mouse, keys and touch. All of it is on one page, since a page costs seconds.
import assert from 'node:assert/strict';
import { beforeEach, describe, it } from 'node:test';
import { DESKTOP, assertNear, driverOf, editorPage, scene } from '../support/editor-pages.mjs';
import { shoot, usePages } from '../support/pages.mjs';

const site = usePages({ density: 0.5 });
const rect = (id, x, y, more = '') =>
  `<scene-rect id="${id}" x="${x}" y="${y}" width="80" height="40" fill="red"${more}></scene-rect>`;
const THREE = scene(
  [rect('a', 20, 20), '<!-- keep -->', rect('b', 150, 110), rect('c', 400, 300)].join('\n'),
);
const NESTED = scene(
  `<scene-group id="outer" x="300" y="60" rotation="90" scale="2">${rect('inner', 10, 10)}</scene-group>`,
);
const order = (text) => [...text.matchAll(/id="(.+?)"/g)].map(([, id]) => id).join(' ');

let user;
beforeEach(
  async () => (user ??= await driverOf(await site.open(editorPage(), { viewport: DESKTOP, lasts: true }))),
);

describe('the canvas', () => {
  it('selects by click, with Shift, by marquee and by keys, and changes nothing', async () => {
    await user.open(THREE);
    await user.click([40, 40]);
    await user.click([420, 320], 'Shift');
    assert.deepEqual(await user.selection(), ['a', 'c']);
    await user.drag([300, 200], [90, 50]);
    assert.deepEqual(await user.selection(), ['a', 'b']);
    await user.keys('Escape', 'Control+ArrowRight', 'Control+ArrowRight');
    assert.deepEqual([await user.selection(), await user.text('.spoken')], [['b'], 'b']);
    await user.keys('Control+a');
    assert.deepEqual(
      [await user.selection(), await user.value(), await user.changes()],
      [['a', 'b', 'c'], THREE, 0],
    );
  });

  it('writes a drag as one change of two values, which one undo takes back', async () => {
    await user.open(THREE);
    await user.read('window.first = editor.player.firstElementChild');
    await user.drag([40, 40], [73, 241]);
    assert.deepEqual(
      [await user.value(), await user.changes()],
      [THREE.replace('x="20" y="20"', 'x="53" y="221"'), 1],
    );
    (await shoot(user.page, 'scene-editor >>> .mirror')).expect(90, 240, [255, 0, 0]);
    await user.keys('Control+z');
    assert.deepEqual(
      [await user.value(), await user.read('first === editor.player.firstElementChild')],
      [THREE, true],
    );
    await user.keys('Control+Shift+z', 'ArrowLeft', 'Shift+ArrowDown');
    assertNear(await user.bounds('a'), [52, 231], 0);
  });

  it('snaps to other objects with a guide, but not with Ctrl, and gives up on Escape', async () => {
    await user.open(THREE, ['a']);
    await user.page.mouse.move(...(await user.at([40, 40])));
    await user.page.mouse.down();
    await user.page.mouse.move(...(await user.at([173, 250])), { steps: 2 });
    assert.match(await user.page.$eval('scene-editor >>> .guide', (path) => path.getAttribute('d')), /^M/);
    assertNear(await user.bounds('a'), [150, 230], 0);
    await user.keys('Escape');
    await user.page.mouse.up();
    assert.deepEqual([await user.value(), await user.bounds('a')], [THREE, [20, 20, 80, 40]]);
    await user.drag([40, 40], [173, 250], 'Control');
    assertNear(await user.bounds('a'), [153, 230], 0);
  });

  it('shows a crowd in its order of painting during a drag, and as it was afterwards', async () => {
    const crowd = (y, fill) =>
      Array.from(
        { length: 120 },
        (_, i) => `<scene-rect x="${i * 5}" y="${y}" width="5" height="20" fill="${fill}"></scene-rect>`,
      ).join('');
    await user.open(
      scene(
        `${crowd(200, 'blue')}<scene-group x="10">${rect('a', 10, 20)}${crowd(230, 'lime')}</scene-group>`,
      ),
      ['a'],
    );
    await user.page.mouse.move(...(await user.at([40, 40])));
    await user.page.mouse.down();
    await user.page.mouse.move(...(await user.at([140, 226])), { steps: 2 });
    for (const finish of [() => undefined, () => user.page.mouse.up()]) {
      await finish();
      await user.settle();
      const picture = await shoot(user.page, 'scene-editor >>> .mirror');
      const colours = [
        [140, 215, [255, 0, 0]],
        [140, 237, [0, 255, 0]],
        [400, 210, [0, 0, 255]],
        [40, 40, [255, 255, 255]],
      ];
      for (const place of colours) picture.expect(...place);
    }
  });

  it('resizes from any handle, and turns about the middle', async () => {
    await user.open(THREE, ['b']);
    await user.dragHandle('0 0', [130, 80]);
    assert.match(await user.value(), /id="b" x="130" y="80" width="100" height="70"/);
    await user.dragHandle('1 1', [330, 160], 'Shift');
    assertNear(await user.bounds('b'), [130, 80, 200, 140]);
    await user.dragHandle('turn', [500, 153], 'Shift');
    assert.match(await user.value(), /rotation="90"/);
    assertNear(await user.bounds('b'), [160, 50, 140, 200]);
    assert.equal(await user.changes(), 3);
  });

  it('moves, resizes and turns what is inside a scaled and turned group as it is seen', async () => {
    await user.open(NESTED);
    assertNear(await user.bounds('inner'), [200, 80, 80, 160]);
    await user.click([240, 120]);
    assert.deepEqual(await user.selection(), ['outer']);
    await user.doubleClick([240, 120]);
    await user.drag([240, 120], [140, 150]);
    assert.match(await user.value(), /id="inner" x="25" y="60"/);
    await user.dragHandle('1 1', [60, 310]);
    assertNear(await user.bounds('inner'), [60, 110, 120, 200]);
    assert.match(await user.value(), /width="100" height="60"/);
    await user.keys('Shift+ArrowRight', ...Array(6).fill('Shift+Period'));
    assertNear(await user.bounds('inner'), [30, 150, 200, 120]);
    await user.keys('Shift+Enter', 'Control+Shift+g');
    assertNear(await user.bounds('inner'), [30, 150, 200, 120]);
    assert.doesNotMatch(await user.value(), /group/);
  });

  it('aligns, distributes, groups and reorders', async () => {
    await user.open(THREE, ['a', 'b', 'c']);
    await user.keys('Alt+w', 'Alt+Shift+h');
    assertNear(await user.bounds('b'), [210, 20], 0);
    await user.select('a');
    await user.press('Align right');
    assertNear(await user.bounds('a'), [520, 20], 0);
    await user.select('a');
    await user.keys('BracketRight');
    assert.equal(order(await user.value()), 'b c a');
    await user.keys('Control+BracketLeft');
    await user.select('b', 'a');
    await user.keys('Control+g');
    assert.deepEqual([order(await user.value()), await user.selection()], ['group b a c', ['group']]);
    assert.match(await user.value(), /<!-- keep -->/);
  });

  it('duplicates, copies, cuts and pastes under new names', async () => {
    await user.open(THREE, ['a']);
    await user.keys('Control+d');
    await user.drag([420, 320], [523, 243], 'Alt');
    assertNear(
      [...(await user.bounds('c')).slice(0, 2), ...(await user.bounds('c-2'))],
      [400, 300, 503, 223],
    );
    await user.select('b');
    await user.keys('Control+x', 'Control+v', 'Control+v');
    assert.deepEqual([order(await user.value()), await user.changes()], ['a a-2 c c-2 b b-2', 5]);
    await user.page.mouse.click(...(await user.at([420, 320])), { button: 'right' });
    await user.waitFor(':popover-open');
    await user.keys('Escape', 'ArrowRight');
    assertNear(await user.bounds('c'), [401, 300], 0);
    await user.page.mouse.click(...(await user.at([420, 320])), { button: 'right' });
    await user.press('Delete');
    assert.equal(order(await user.value()), 'a a-2 c-2 b b-2');
  });

  it('cuts and pastes by its menu on a page that has no clipboard', async () => {
    await user.open(THREE);
    await user.page.evaluate(() =>
      Object.defineProperty(navigator, 'clipboard', { value: undefined, configurable: true }),
    );
    for (const [title, left] of [
      ['Cut', 'a b'],
      ['Paste', 'a b c'],
    ]) {
      await user.page.mouse.click(...(await user.at([420, 320])), { button: 'right' });
      await user.waitFor(':popover-open');
      await user.press(title);
      assert.equal(order(await user.value()), left);
    }
    await user.page.evaluate(() => delete navigator.clipboard);
  });

  it('draws shapes, and edits words in place with their tags', async () => {
    await user.open(scene('<scene-text id="t" x="40" y="300" font-size="30">One <b>two</b></scene-text>'));
    await user.keys('r');
    await user.drag([100, 50], [220, 130]);
    assertNear(await user.bounds('rect'), [100, 50, 120, 80]);
    await user.doubleClick([60, 315]);
    await user.keys('Home');
    await user.page.keyboard.type('a<b & ');
    await user.keys('Escape');
    assert.match(await user.value(), />a&lt;b &amp; One <b>two<\/b><\/scene-text>/);
    await user.keys('t');
    await user.click([400, 100]);
    await user.page.keyboard.type('Up\ndown');
    await user.click([500, 250]);
    assert.match(await user.value(), />Up<br>down<\/scene-text>/);
  });

  it('does not write words that are being typed over a change from outside, and shows them', async () => {
    const page = scene('<scene-text id="t" x="40" y="40">Hello</scene-text>');
    await user.open(page, ['t']);
    await user.keys('Enter');
    await user.page.keyboard.type('Mine');
    await user.read("editor.edit(editor.value.replace('Hello', 'Theirs'))");
    await user.keys('Escape');
    assert.deepEqual(
      [await user.value(), await user.text('.notice')],
      [page.replace('Hello', 'Theirs'), 'What you were typing there was not written: “Mine”'],
    );
  });

  it('pans and zooms, and a drag still lands under the pointer', async () => {
    await user.open(THREE);
    const pointer = await user.at([190, 130]);
    await user.page.mouse.move(...pointer);
    await user.page.keyboard.down('Control');
    for (let i = 0; i < 3; i++) await user.page.mouse.wheel({ deltaY: -100 });
    await user.page.keyboard.up('Control');
    await user.settle();
    assertNear(await user.at([190, 130]), pointer);
    assert.ok((await user.at([290, 130]))[0] - pointer[0] > 150);
    await user.dragOnPage([700, 500], [760, 530], 'Space');
    assertNear(await user.at([190, 130]), [pointer[0] + 60, pointer[1] + 30]);
    await user.drag([190, 130], [217, 163]);
    assertNear(await user.bounds('b'), [177, 143]);
    await user.keys('Shift+Digit1');
    assertNear(await user.at([190, 130]), pointer);
  });

  it('runs no script, takes no input and lets no time pass', async () => {
    const page = `<script>window.ran = true</script>${scene(
      `${rect('a', 20, 20, ' draggable onclick="window.ran = true"')}<scene-tween target="a" to="x: 300" duration="50"></scene-tween>
       <img slot="overlay" alt="" src="/none.png" onerror="window.ran = true"><script>window.ran = true</script>`,
    )}`;
    await user.open(page);
    await user.click([40, 40]);
    await user.read('new Promise((resolve) => setTimeout(resolve, 200))');
    assert.deepEqual(
      [await user.read('window.ran'), await user.bounds('a'), await user.value()],
      [undefined, [20, 20, 80, 40], page],
    );
  });

  it('works by touch at 360 px: a drag, a pinch, a double tap and the panels', async () => {
    const phone = await driverOf(
      await site.open(editorPage(), {
        viewport: { width: 360, height: 700, hasTouch: true, isMobile: true },
      }),
    );
    const { touchscreen } = phone.page;
    await phone.open(
      scene(`${rect('a', 20, 20)}<scene-text id="t" x="300" y="300" font-size="50">Hi</scene-text>`),
    );
    const finger = await touchscreen.touchStart(...(await phone.at([60, 40])));
    await finger.move(...(await phone.at([160, 140])));
    await finger.end();
    assertNear(await phone.bounds('a'), [120, 120], 2);
    const words = await phone.at([325, 330]);
    for (let i = 0; i < 2; i++) await touchscreen.tap(...words);
    await phone.page.keyboard.type('Ho');
    await phone.press('Insert');
    await phone.press('Circle');
    assert.match(await phone.value(), />Ho<[^]*<scene-circle/);
    const width = async () => (await phone.at([600, 0]))[0] - (await phone.at([0, 0]))[0];
    const before = await width();
    const fingers = [await touchscreen.touchStart(150, 90), await touchscreen.touchStart(210, 90)];
    await fingers[1].move(270, 90);
    for (const each of fingers) await each.end();
    await phone.settle();
    assertNear([await width()], [2 * before], 2);
    assert.deepEqual(
      [await phone.read('document.documentElement.scrollWidth'), await phone.violations()],
      [360, []],
    );
  });
});
