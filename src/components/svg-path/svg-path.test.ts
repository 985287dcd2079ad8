import fc from 'fast-check';
import { expect, expectBox, expectFault, mount, mouse, record, stage } from '../../../test/support/index.js';
import { defineGlyphs, loadGlyph } from '../../engine/assets/glyphs/index.js';
import { isPathData } from '../../engine/values/path.js';
import { boxOf, toStrokes } from '../common/strokes.js';

async function path(attributes) {
  const player = await mount(`<scene-svg-path ${attributes}></scene-svg-path>`);
  return [player, player.firstElementChild];
}

describe('<scene-svg-path>', () => {
  it('strokes with dashes, and is clipped only by a size', async () => {
    const [player, line] = await path(
      'x="50" data="M-40 50H140" stroke-width="10" line-cap="butt" dash="20 20"',
    );
    (await stage(player)).expect({ '20 50': 'black', '40 50': 'white', '180 50': 'black' });
    Object.assign(line, { width: 100, height: 100, dash: null, stroke: 'red' });
    (await stage(player)).expect({ '20 50': 'white', '80 50': 'red', '180 50': 'white' });
    line.data = '';
    expect((await stage(player)).boxOf()).to.equal(undefined);
  });

  it('fills by the nonzero rule, and takes clicks on the fill', async () => {
    const [player, shape] = await path('fill="red" data="M10 10h80v80h-80zm20 20v40h40v-40z"');
    (await stage(player)).expect({ '20 20': 'red', '50 50': 'white', '9 50': 'white' });
    const clicks = record(shape, 'click');
    await mouse.click(player, 50, 50);
    await mouse.click(player, 20, 20);
    expect(clicks).to.have.length(1);
    expectBox(shape.getBounds(), [10, 10, 80, 80]);
  });

  it('stays sharp when enlarged', async () => {
    const [player] = await path('scale="16" fill="red" data="M1 1h2v2h-2z"');
    (await stage(player)).expect({ '16 30': 'red', '15 30': 'white' });
  });

  it("draws a built-in glyph, and one of the page's", async () => {
    const [player, letter] = await path('data="L" scale="0.5" stroke-width="10"');
    (await stage(player)).expect({ '5 50': 'black', '40 95': 'black', '40 50': 'white' });
    defineGlyphs({ '−': 'M10 100H120' });
    letter.data = '−';
    (await stage(player)).expect({ '40 95': 'white', '40 50': 'black' });
    expect(() => defineGlyphs({ '+': 'cross' })).to.throw('not SVG path data');
  });

  it('reports broken data and a missing glyph', async () => {
    await path('data="M0 0L5"');
    expectFault('bad-value', 'not SVG path data');
    await path('data="Ж"');
    expectFault('bad-value', 'Ж', 'no glyph');
  });

  it('has every glyph inside its cell, starting at the margin', async () => {
    const small = [...'abcdefghijklmnopqrstuvwxyzáéíóúüñ'];
    for (const letter of [
      ...small,
      ...small.map((each) => each.toUpperCase()),
      ...'0123456789',
      'ch',
      'll',
      'n\u0303',
    ]) {
      const data = await loadGlyph(letter);
      expect(isPathData(data), letter).to.be.true;
      const { x, y, width, height } = boxOf(toStrokes(data));
      expect(x, letter).to.be.closeTo(10, 1.5);
      expect(y >= 5 && x + width <= 220 && y + height <= 220, letter).to.be.true;
    }
    expect(await loadGlyph('constructor')).to.equal(undefined);
  });

  it('starts each relative move where the pen was', () => {
    const step = fc.integer({ min: -50, max: 50 });
    fc.assert(
      fc.property(fc.array(fc.tuple(step, step, step), { minLength: 1, maxLength: 4 }), (moves) => {
        const strokes = toStrokes(moves.map(([x, y, across]) => `m${x},${y}h${across}`).join(''));
        let [x, y] = [0, 0];
        moves.forEach((move, i) => {
          [x, y] = [x + move[0] + move[2], y + move[1]];
          const end = strokes[i].at(strokes[i].length);
          expect(Math.hypot(end.x - x, end.y - y)).to.be.below(0.01);
        });
      }),
      { seed: 1, numRuns: 30 },
    );
  });
});
