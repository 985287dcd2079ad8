import fc from 'fast-check';
import { expect, expectFault, mount, stage, takeFaults } from '../../../test/support/index.js';
import '../../math.js';

const tex = String.raw;
const show = async (source, attributes = '') => {
  const player = await mount(`<scene-math x="10" y="10" ${attributes}>${source}</scene-math>`, 'paused');
  return { player, math: player.firstElementChild };
};
const mathMlOf = (player) => player.shadowRoot.querySelector('math');
const rewrite = (math, text) => ((math.text = text), math.closest('scene-player').settled());

describe('<scene-math>', () => {
  it('draws a fraction as two numbers with a line between, inside its bounds', async () => {
    const { player, math } = await show(tex`\frac{1}{2}`, 'fill="blue" font-size="30"');
    const [picture, bounds] = [await stage(player), math.getBounds()];
    const ink = picture.boxOf();
    expect(ink.y).to.be.closeTo(bounds.y, 2);
    expect(ink.height).to.be.closeTo(bounds.height, 3);
    expect(ink.x + ink.width / 2).to.be.closeTo(bounds.x + bounds.width / 2, 1);
    const inkInRow = (y) =>
      Array.from({ length: ink.width }, (_, x) => picture.at(ink.x + x, y)[0] < 160).filter(Boolean).length;
    const rows = Array.from({ length: ink.height }, (_, y) => inkInRow(ink.y + y));
    const kinds = rows.map((count) => (count === 0 ? ' ' : count >= ink.width - 1 ? '-' : 'o')).join('');
    expect(kinds).to.match(/^o+ +-+ +o+$/);
    expect(picture.boxOf(([, , blue]) => blue < 250)).to.be.undefined;
  });

  it('is painted for the size at which it is shown', async () => {
    const { player, math } = await show('x', 'font-size="80"');
    const large = await stage(player);
    Object.assign(math, { fontSize: 10, scale: 8 });
    expect((await stage(player)).differences(large, 40)).to.equal(0);
  });

  it('follows its content, takes TeX with its dollars, and shrinks to a width', async () => {
    const { player, math } = await show('a+b');
    const first = await stage(player);
    for (const fenced of ['$a+b$', '$$ a+b $$', tex`\(a+b\)`, '\n  \\[a\u00a0+b\\]\n']) {
      math.textContent = fenced;
      await player.settled();
      expect((await stage(player)).differences(first)).to.equal(0);
    }
    math.textContent = tex`\mathfrak{g} + \aleph + b + c + d + e`;
    await player.settled();
    expect(math.getBounds().width).to.be.above(150);
    math.width = 100;
    expect((await stage(player)).boxOf().width).to.be.closeTo(100, 3);
  });

  it('gives screen readers MathML', async () => {
    const { player, math } = await show(tex`\frac{a}{x^2}`);
    expect(mathMlOf(player).innerHTML).to.equal('<mfrac><mi>a</mi><msup><mi>x</mi><mn>2</mn></msup></mfrac>');
    expect(mathMlOf(player)).to.be.instanceOf(MathMLElement);
    await rewrite(math, tex`\ce{H2 -> 2H}`);
    expect(mathMlOf(player).textContent).to.include('⟶');
  });

  it('names a mistake, and shows the source meanwhile', async () => {
    const { player, math } = await show(tex`\frak{1}\nosuch`);
    expectFault('bad-value', tex`\nosuch`, 'Undefined control sequence');
    expect(mathMlOf(player).textContent).to.equal(tex`\frak{1}\nosuch`);
    await rewrite(math, 'y');
    expect(mathMlOf(player).textContent).to.equal('y');
  });

  it('keeps what a formula defines from the next, and lets none reach a URL or the page', async () => {
    const { player, math } = await show(tex`\newcommand{\half}{\frac12}\half`);
    expect(mathMlOf(player).textContent).to.equal('12');
    for (const source of [tex`\half`, tex`\href{/a}{b}`, tex`\require{html}`, tex`\def\a{\a}\a`]) {
      await rewrite(math, source);
      expectFault('bad-value', 'is not TeX');
    }
    await rewrite(math, tex`\mmlToken{mi}[href="/a" style="color: red" id="b"]{c}`);
    expect(mathMlOf(player).innerHTML).to.equal('<mi>c</mi>');
  });

  it('refuses one that is too long or too deep', async () => {
    const { math } = await show('x');
    for (const source of ['x'.repeat(10_001), `${'{'.repeat(51)}x${'}'.repeat(51)}`]) {
      await rewrite(math, source);
      expectFault('limit');
      expect(math.getBounds().width).to.equal(0);
    }
  });

  it('gives any string of commands a finite box or a clear error', async () => {
    const { math } = await show('x');
    const words = tex`\frac \sqrt { } ^ _ & \\ x 1 \left( \right) \begin{matrix} \end{matrix} \text{a} $ % \ce{ \rule{1em}{9em} é`;
    const sources = fc.array(fc.constantFrom(...words.split(' ')), { maxLength: 8 });
    for (const source of fc.sample(sources, { seed: 1, numRuns: 150 })) {
      await rewrite(math, source.join(' '));
      expect(Object.values(math.getBounds()).every(Number.isFinite), math.text).to.be.true;
      for (const { code } of takeFaults()) expect(code, math.text).to.equal('bad-value');
    }
  });
});
