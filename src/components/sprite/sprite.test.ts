import { expect, expectBox, expectFault, mount, stage, stripes } from '../../../test/support/index.js';
import { readAtlas } from './atlas.js';

const COLORS = ['red', 'lime', 'blue'];
const cell = (i, more) => ({ frame: { x: i * 20, y: 0, w: 20, h: 20 }, ...more });
const sheet = (colors, file, meta) =>
  `data:application/json;base64,${btoa(JSON.stringify({ ...file, meta: { image: stripes(60, 20, colors), ...meta } }))}`;

describe('<scene-sprite>', () => {
  it('plays a grid to its end, and stops', async () => {
    const player = await mount(
      `<scene-sprite src="${stripes(60, 20, COLORS)}" columns="3" fps="10" frame="1"></scene-sprite>`,
      'paused',
    );
    const sprite = player.firstElementChild;
    (await stage(player)).expect({ '10 10': 'lime', '30 10': 'white' });
    const played = sprite.play();
    await player.advance(300);
    expect([await played, sprite.frame]).to.deep.equal([true, 2]);
    sprite.loop = true;
    const looped = sprite.play();
    await player.advance(450);
    sprite.stop();
    expect([await looped, sprite.frame]).to.deep.equal([false, 1]);
    expect(await sprite.play('fly')).to.equal(false);
    expectFault('missing-reference', 'fly');
  });

  it('keeps apart sheets with the same names, and reads trimmed, rotated frames', async () => {
    const frames = {
      'a.png': cell(0),
      turned: {
        frame: { x: 0, y: 0, w: 20, h: 40 },
        rotated: true,
        spriteSourceSize: { x: 5, y: 10 },
        sourceSize: { w: 30, h: 60 },
      },
    };
    const player = await mount(
      `<scene-sprite src="${sheet(COLORS, { frames })}" frame="a"></scene-sprite>
      <scene-sprite x="30" src="${sheet(['blue'], { frames })}" frame="a.png"></scene-sprite>
      <scene-sprite x="100" src="${sheet(COLORS, { frames })}" frame="turned"></scene-sprite>`,
    );
    (await stage(player)).expect({
      '10 10': 'red',
      '40 10': 'blue',
      '115 5': 'white',
      '115 20': 'lime',
      '115 40': 'red',
    });
    expectBox(player.lastElementChild.getBounds(), [100, 0, 30, 60]);
  });

  it('follows Aseprite tags and durations', async () => {
    const frames = [100, 300, 100].map((duration, i) => cell(i, { duration }));
    const src = sheet(
      COLORS,
      { frames },
      { frameTags: [{ name: 'go', from: 0, to: 2, direction: 'pingpong' }] },
    );
    const player = await mount(`<scene-sprite src="${src}" anim="go" loop></scene-sprite>`, 'paused');
    const seen = [];
    for (const wait of [50, 300, 100, 100, 300]) {
      await player.advance(wait);
      seen.push(player.firstElementChild.frame);
    }
    expect(seen).to.deep.equal([0, 1, 2, 1, 0]);
  });

  it('is crisp only where asked, and reports a bad sheet', async () => {
    const shared = `src="${stripes(2, 1, ['red', 'blue'])}" scale="40"`;
    const player = await mount(
      `<scene-sprite ${shared} pixelated></scene-sprite><scene-sprite y="50" ${shared}></scene-sprite>`,
    );
    expect((await stage(player)).expect({ '38 20': 'red' }).is(38, 70, 'red')).to.equal(false);
    player.firstElementChild.src = sheet(COLORS, {});
    await player.settled();
    expectFault('asset', 'no "frames"');
  });

  it('reads any tag as frames that exist', () => {
    let seed = 3;
    const below = (limit) => (seed = (seed * 16807) % 2147483647) % limit;
    for (let i = 0; i < 200; i++) {
      const frames = Array.from({ length: 1 + below(6) }, (_, index) => cell(index));
      const direction = ['forward', 'reverse', 'pingpong', 'pingpong_reverse'][below(4)];
      const tag = { name: 't', from: below(8), to: below(8), direction };
      const { animations } = readAtlas([{ frames, meta: { frameTags: [tag] } }]);
      expect(animations.t.every((index) => frames[index] && index >= tag.from && index <= tag.to)).to.equal(
        true,
      );
    }
  });
});
