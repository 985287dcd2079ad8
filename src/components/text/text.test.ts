import { expect, expectBox, mount, stage } from '../../../test/support/index.js';

const text = (attributes, content = 'HH') => `<scene-text ${attributes}>${content}</scene-text>`;
const draw = async (...args) => stage(await mount(text(...args)));

describe('<scene-text>', () => {
  it('starts at its top-left corner, in its colour', async () => {
    const player = await mount(text('x="20" y="30" fill="red" font-size="40" font-weight="bold"'));
    const ink = (await stage(player)).boxOf(([red, green]) => red > 250 && green < 5);
    const box = player.firstChild.getBounds();
    expect([box.x, box.y]).to.deep.equal([20, 30]);
    expect(ink.x).to.be.within(20, 26);
    expect(ink.y).to.be.within(30, 48);
    expect(ink.x + ink.width).to.be.within(14 + box.width, 20 + box.width);
  });

  it('shows text rather than content, and markup in it as text', async () => {
    const [attribute, content] = [await draw('text="<b>1</b>"'), await draw('', '&lt;b&gt;1&lt;/b&gt;')];
    expect(attribute.differences(content)).to.equal(0);
    expect(attribute.boxOf().width).to.be.above(80);
  });

  it('collapses spaces in its content, breaks at <br>, and follows edits', async () => {
    const player = await mount(text('', '\n  one \n <!-- note --> <span>two</span><br> three '));
    expect((await stage(player)).differences(await draw('text="one two\nthree"'))).to.equal(0);
    player.querySelector('span').firstChild.data = '2';
    expect((await stage(player)).differences(await draw('text="one 2\nthree"'))).to.equal(0);
  });

  it('wraps at its width, unless word-wrap is false', async () => {
    const element = (await mount(text('width="70" line-height="30"', 'one two three'))).firstChild;
    expectBox(element.getBounds(), [0, 0, 70, 90]);
    element.lineHeight = 1;
    expectBox(element.getBounds(), [0, 0, 70, 78]);
    element.wordWrap = false;
    expectBox(element.getBounds(), [0, 0, 70, 26]);
  });

  it('aligns within its box', async () => {
    const ink = (await draw('width="200" height="100" align="center" vertical-align="middle"')).boxOf();
    expect(ink.x + ink.width / 2).to.be.closeTo(100, 1.5);
    expect(ink.y + ink.height / 2).to.be.closeTo(50, 3);
    const corner = (await draw('width="200" height="100" align="right" vertical-align="bottom"')).boxOf();
    expect(corner.x + corner.width).to.be.within(195, 200);
    expect(corner.y + corner.height).to.be.within(88, 100);
  });

  it('draws its shadow and its outline whole', async () => {
    const pixels = await draw(
      'x="30" font-size="50" shadow-color="blue" shadow-distance="40" shadow-angle="90" stroke="red" stroke-width="3"',
    );
    const outline = pixels.boxOf(([red, green]) => red > 240 && green < 15);
    const shadow = pixels.boxOf(([red, , blue]) => blue > 240 && red < 15);
    expectBox(shadow, [outline.x, outline.y + 40, outline.width, outline.height], 2);
  });

  it('takes a family name that CSS would need quoted', async () => {
    const size = async (attributes) => (await mount(text(attributes))).firstChild.getBounds().width;
    expect(await size('font-size="60" font-family="Baloo 2, monospace"')).to.equal(
      await size('font-size="60" font-family="monospace"'),
    );
  });
});
