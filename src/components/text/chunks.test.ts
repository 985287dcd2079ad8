import { expect, expectBox, expectFault, mount, mouse, record, stage } from '../../../test/support/index.js';
import { wordsOf } from './chunks.js';

const isRed = ([red, green]) => red > 200 && green < 80;

describe('chunked text', () => {
  it('looks like plain text, and styles and resets one word', async () => {
    const player = await mount('<scene-text width="150" font-size="24">One two, three four</scene-text>');
    const text = player.firstElementChild;
    const plain = await stage(player);
    text.chunks = 'words';
    expect(text.getChunkCount()).to.equal(4);
    expect((await stage(player)).differences(plain, 90)).to.equal(0);
    text.styleChunk(3, { fill: 'red' });
    text.styleChunk(3, { scale: 1.2 });
    expect(text.getChunkStyle(3)).to.deep.equal({ fill: 0xff0000, opacity: 1, scale: 1.2, visible: true });
    const [ink, box] = [(await stage(player)).boxOf(isRed), text.getChunkBounds(3)];
    expectBox({ ...ink, y: 0, height: 0 }, [box.x, 0, box.width, 0], 3);
    expect(ink.y).to.be.within(box.y, box.y + box.height - ink.height);
    text.styleChunk(3, null);
    expect((await stage(player)).boxOf(isRed)).to.equal(undefined);
    text.styleChunk(9, {});
    await player.settled();
    expectFault('bad-value', 'no chunk 9');
    text.updateChunks([{ start: 4, end: 'last', visible: false }]);
    expect((await stage(player)).boxOf().width).to.be.below(60);
  });

  it('fires one chunk click beside one click', async () => {
    const player = await mount('<scene-text x="10" y="10" chunks="words">One two</scene-text>');
    const events = record(player, 'click', 'scene-chunk-click');
    const { x, y } = player.firstElementChild.getChunkBounds(1);
    await mouse.click(player, x + 10, y + 10);
    expect(events.map(({ type }) => type).sort()).to.deep.equal(['click', 'scene-chunk-click']);
    expect(events.find(({ type }) => type !== 'click').detail.index).to.equal(1);
  });

  it('sets pieces one font size apart, and stops at the last chunk', async () => {
    const player = await mount(
      `<scene-text x="10" width="50" height="100" font-size="20" vertical-align="bottom" chunk-layout="pieces"
        chunks='[{"start":0,"end":3},{"start":4,"end":7}]'>one two three</scene-text>`,
    );
    const [first, second] = [0, 1].map((i) => player.firstElementChild.getChunkBounds(i));
    expect([second.x, second.y - first.y, second.y + second.height]).to.deep.equal([10, 20, 100]);
    expect((await stage(player)).boxOf().width).to.be.at.most(Math.max(first.width, second.width) + 1);
  });

  it('keeps the place of a chunked text in an old template', async () => {
    const player = await mount();
    const chunks = [
      { start: 0, end: 3 },
      { start: 4, end: 7, fill: 0xff0000 },
    ];
    const line = { type: 'text', x: 20, y: 60, width: 150, text: 'one two three', chunks };
    await player.load({ objects: { line }, 'scene-objects': [['line']] });
    const text = player.getObject('line');
    const last = text.getChunkBounds(1);
    expect([text.x, text.y, last.y + last.height]).to.deep.equal([20, 60, 60]);
    const pixels = await stage(player);
    expect(pixels.boxOf(isRed).x).to.be.closeTo(last.x, 3);
    expect(pixels.boxOf().x + pixels.boxOf().width).to.be.closeTo(last.x + last.width, 3);
  });

  it('finds the words of any spaced text', () => {
    let seed = 7;
    const pick = () => ['a', 'é', '😀', ' ', '\n', '-', ','][(seed = (seed * 16807) % 2147483647) % 7];
    for (let i = 0; i < 200; i++) {
      const text = Array.from({ length: 20 }, pick).join('');
      const words = wordsOf(text).map(({ start, end }) => text.slice(start, end));
      expect(words).to.deep.equal(text.split(/\s/).filter(Boolean));
    }
  });
});
