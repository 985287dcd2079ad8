import fc from 'fast-check';
import {
  accessibilityTree,
  expect,
  expectFault,
  insert,
  mount,
  screen,
  stage,
} from '../../../test/support/index.js';
import '../../adapt.js';
import '../../timeline.js';
import { fromMarkup, tidyRuns, toMarkup } from './rich/markup.js';

const SIZE = 'width="400" height="160" paused';
const text = (inside, attributes = '') =>
  `<scene-text font-size="30" font-family="sans-serif" ${attributes}>${inside}</scene-text>`;
const isRed = ([red, green]) => red > 200 && green < 90;

/** The share of one picture's ink that has none of the other's within a pixel or two. */
function strayInk(one, other) {
  const isInk = (picture, x, y, limit) => Math.min(...picture.at(x, y).slice(0, 3)) < limit;
  let [ink, stray] = [0, 0];
  for (let y = 2; y < one.height - 2; y++)
    for (let x = 1; x < one.width - 1; x++) {
      if (!isInk(one, x, y, 100)) continue;
      ink++;
      stray += ![-2, -1, 0, 1, 2].some((down) =>
        [-1, 0, 1].some((across) => isInk(other, x + across, y + down, 200)),
      );
    }
  return stray / ink;
}

describe('rich text', () => {
  for (const [markup, dir] of [
    [
      'A <b>sh</b>ip with <i>two <b>tall</b></i> masts sails on,<br>and <span style="color: red">on</span>.',
      'ltr',
    ],
    ['مرح<b>با</b> بال<span style="color: red">عا</span>لم (Web <b>2024</b>) وأهلا وسهلا بكم', 'rtl'],
    ['Say <b>שלום עולם</b> (twice), <i>then 12 more</i>', 'ltr'],
  ])
    it(`is set as the browser sets "${markup.slice(0, 12)}…"`, async () => {
      const style =
        'width: 400px; height: 160px; font: 30px/40px sans-serif; text-rendering: geometricPrecision; background: white';
      const holder = insert(`<div dir="${dir}" style="${style}">${markup}</div>`);
      const theirs = await screen(holder.firstChild);
      const own = await stage(await mount(text(markup, `width="400" line-height="40" dir="${dir}"`), SIZE));
      expect(Math.max(strayInk(own, theirs), strayInk(theirs, own))).to.be.below(0.01);
    });

  it('raises, lowers, underlines and marks, and stays plain for scripts and screen readers', async () => {
    const red = (tag) => `H<${tag}><span style="color: red">2</span></${tag}>O`;
    const player = await mount(text(red('span')), SIZE);
    const [element, boxes] = [player.firstChild, {}];
    for (const tag of ['span', 'sub', 'sup', 'u']) {
      element.innerHTML = red(tag);
      boxes[tag] = (await stage(player)).boxOf(isRed);
    }
    const bottomOf = (tag) => boxes[tag].y + boxes[tag].height - boxes.span.y - boxes.span.height;
    expect([
      bottomOf('sub') > 4,
      bottomOf('sup') < -8,
      bottomOf('u') > 2,
      boxes.sub.height < boxes.span.height,
    ]).not.to.include(false);
    element.innerHTML = red('mark');
    (await stage(player)).expect({ '30 2': '#ffe566' });
    expect([element.text, element.getProps().text, await accessibilityTree()]).to.deep.equal([
      undefined,
      'H2O',
      ['text H2O'],
    ]);
    element.text = '<span style="color: red">x</span>';
    expect((await stage(player)).boxOf(isRed)).to.be.undefined;
  });

  it('is translated with its tags, and with no others', async () => {
    const strings = { 'A <b>sh</b>ip': 'Un <span style="color: red">bar</span>co <img src=x>' };
    const url = `data:application/json,${encodeURIComponent(JSON.stringify(strings))}`;
    const player = await mount(
      `<scene-strings lang="es" src="${url}"></scene-strings>${text('A\n <strong>sh</strong>ip')}`,
      SIZE,
    );
    player.lang = 'es';
    expect((await stage(player)).boxOf(isRed)).to.exist;
    await player.advance(0);
    expect(await accessibilityTree()).to.deep.equal(['text Un barco <img src=x>']);
  });

  it('reads back any markup that it writes', () => {
    const tags = fc.subarray(['b', 'i', 'sub', 'span rgb(1 2 3)']);
    const runs = fc.array(fc.record({ text: fc.constantFrom('a', ' ', 'b c ', '\n', '1 < 2'), tags }));
    const check = (given) =>
      void expect(toMarkup(fromMarkup(toMarkup(tidyRuns(given))))).to.equal(toMarkup(tidyRuns(given)));
    fc.assert(fc.property(runs, check), { seed: 19, numRuns: 200 });
  });

  for (const [split, count] of [
    ['letters', 8],
    ['words', 3],
    ['lines', 2],
  ])
    it(`is staggered by ${split} in a timeline`, async () => {
      const track = '<scene-tween stagger="100" duration="100" from="opacity: 0; y: +=50"></scene-tween>';
      const player = await mount(
        `<scene-timeline>${text(`One to<br><b>two</b>${track}`, `split="${split}" y="10"`)}</scene-timeline>`,
        SIZE,
      );
      const [timeline, whole] = [
        player.firstChild,
        await stage(await mount(text('One to<br><b>two</b>', 'y="10"'), SIZE)),
      ];
      const pictureAt = async (time) => (await timeline.seek(time), stage(player));
      expect([timeline.duration, (await pictureAt(0)).boxOf()]).to.deep.equal([100 * count, undefined]);
      expect(strayInk(await pictureAt(100 * count), whole)).to.equal(0);
      const first = (await pictureAt(100)).boxOf();
      expect([
        first.width < { letters: 25, words: 60, lines: 100 }[split],
        first.height < 30,
        first.y,
      ]).to.deep.equal([true, true, whole.boxOf().y]);
      expect((await pictureAt(80)).boxOf().y).to.be.closeTo(first.y + 10, 1);
      timeline.querySelector('scene-tween').to = 'font-size: 9';
      await player.settled();
      expectFault('bad-value', 'A piece of <scene-text> has no prop "font-size"');
    });
});
