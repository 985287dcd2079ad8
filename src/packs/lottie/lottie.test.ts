import { strToU8, zipSync } from 'fflate';
import {
  countCalls,
  delay,
  expect,
  expectFault,
  frame,
  insert,
  mount,
  record,
  reduceMotion,
  requestCount,
  served,
  stage,
  stripes,
} from '../../../test/support/index.js';
import { PLACE, SQUARE, animation, fixed, urlOf } from '../../../test/support/lottie.js';
import '../../lottie.js';
import '../../timeline.js';

const MARKERS = [{ cm: 'middle', tm: 10, dr: 10 }];
const tag = (data, attributes = '', inside = '') =>
  `<scene-lottie src="${urlOf(data)}" ${attributes}>${inside}</scene-lottie>`;
const leftOf = async (player) => (await stage(player)).boxOf()?.x;

async function show(data, attributes) {
  const player = await mount(tag(data, attributes), 'paused');
  return { player, lottie: player.firstChild };
}

describe('<scene-lottie>', () => {
  it('plays on the clock, ends once, and seeks both ways', async () => {
    const { player, lottie } = await show(animation(), 'autoplay');
    const ends = record(lottie, 'scene-lottie-end');
    expect([lottie.duration, lottie.getBounds().width, await leftOf(player)]).to.deep.equal([1000, 200, 0]);
    await player.advance(400);
    expect([await leftOf(player), Math.round(lottie.frame), +lottie.progress.toFixed(3)]).to.deep.equal([
      60, 12, 0.4,
    ]);
    await player.advance(5000);
    expect([await leftOf(player), ends.length, lottie.progress]).to.deep.equal([145, 1, 1]);
    lottie.frame = 4;
    expect(await leftOf(player)).to.equal(20);
    lottie.progress = 0.5;
    lottie.width = 100;
    expect((await stage(player)).boxOf()).to.include({ y: 0, height: 10 });
    expect(lottie.frame).to.equal(15);
  });

  it("plays a marker's span, and resumes in it", async () => {
    const data = animation({ markers: MARKERS });
    const { player, lottie } = await show(data);
    const played = lottie.play('middle');
    await player.advance(200);
    const twin = await show(data);
    await twin.player.setState(player.getState());
    expect(await leftOf(twin.player)).to.equal(80);
    await Promise.all([player.advance(900), twin.player.advance(900)]);
    expect([await played, lottie.frame, twin.lottie.frame]).to.deep.equal([true, 20, 20]);
    expect(await lottie.play('nowhere')).to.be.false;
    await player.settled();
    expectFault('missing-reference', '"nowhere"', '"middle"');
  });

  it('follows a timeline and gives it its length, unless a track moves its progress', async () => {
    const track = '<scene-tween duration="4s" from="progress: 1" to="progress: 0"></scene-tween>';
    const player = await mount(
      `<scene-timeline><scene-clip at="1s">${tag(animation(), 'speed="0.5"')}</scene-clip></scene-timeline>`,
      'paused',
    );
    const timeline = player.firstChild;
    const leftAt = async (time) => (await timeline.seek(time), leftOf(player));
    expect([timeline.duration, await leftAt(2200), await leftAt(1400), await leftAt(500)]).to.deep.equal([
      3000,
      90,
      30,
      undefined,
    ]);
    timeline.innerHTML = tag(animation(), '', track);
    await player.settled();
    expect([await leftAt(2000), await leftAt(3600)]).to.deep.equal([75, 15]);
  });

  it('rests off screen, and for reduced motion, if it loops', async () => {
    const markup = `<scene-player width="200" height="100">${tag(animation(), 'autoplay loop')}</scene-player>`;
    const far = insert(`<div style="margin-top: 5000px">${markup}</div>`).querySelector('scene-player');
    await far.ready;
    await frame();
    expect(await countCalls(window, 'requestAnimationFrame', () => delay(150))).to.equal(0);
    await reduceMotion();
    const { player } = await show(animation(), 'autoplay loop');
    await player.advance(400);
    expect(await leftOf(player)).to.equal(0);
  });

  it('opens a .lottie file with its pictures', async () => {
    const picture = new Uint8Array(await (await fetch(stripes(40, 20, ['blue']))).arrayBuffer());
    const data = animation({
      assets: [{ id: 'a', w: 40, h: 20, u: '/i/', p: 'a.png' }],
      layers: [{ ty: 2, refId: 'a', ip: 0, op: 30, st: 0, ks: PLACE }],
    });
    const json = (value) => strToU8(JSON.stringify(value));
    const { player } = await show(
      zipSync({
        'manifest.json': json({ animations: [{ id: 'b' }] }),
        'a/a.json': json({}),
        'a/b.json': json(data),
        'i/a.png': picture,
      }),
    );
    (await stage(player)).expect({ '30 10': 'blue', '50 10': 'white' });
  });

  it('reaches no URL and no part of the page, and says once what it leaves out', async () => {
    const [url, other] = [served('lime.png'), insert('<div class="lottie"></div>').firstChild];
    const data = animation({
      assets: [
        { id: 'a', w: 9, h: 9, u: '', p: url },
        { id: 'b', t: 3, u: '', p: url },
      ],
      fonts: { list: [{ fName: 'A', fFamily: 'A', origin: 1, fPath: url }] },
      segments: [{ time: 0 }],
      layers: [
        { ...SQUARE, ks: { ...SQUARE.ks, r: { ...fixed(0), x: 'window.hasRun = true' } } },
        { ty: 2, refId: 'a', ip: 0, op: 30, st: 0, ks: PLACE },
      ],
    });
    const count = document.querySelectorAll('link, style, script').length;
    const { player } = await show(data, 'autoplay');
    await player.advance(200);
    await delay(150);
    expectFault('asset', 'expressions', 'pictures that are not inside the file');
    expect([
      await leftOf(player),
      await requestCount(url),
      window.hasRun,
      other.children.length,
    ]).to.deep.equal([30, 0, undefined, 0]);
    expect(document.querySelectorAll('link, style, script')).to.have.length(count);
  });

  it('refuses at once what is no animation, or is too large', async () => {
    const ofItself = { ty: 0, refId: 'a', ip: 0, op: 30, st: 0, ks: PLACE };
    const repeater = { ty: 'rp', c: fixed(1000) };
    for (const [data, code, part] of [
      [{ name: 'a package' }, 'asset', 'needs "layers"'],
      [strToU8('<html>'), 'asset', 'is not a Lottie file'],
      [zipSync({ 'a/a.json': new Uint8Array(51e6) }, { level: 1 }), 'limit', '50 MB'],
      [animation({ assets: [{ id: 'a', layers: [ofItself] }], layers: [ofItself] }), 'limit', 'deep'],
      [
        animation({ layers: [{ ...SQUARE, shapes: [...SQUARE.shapes, repeater, repeater] }] }),
        'limit',
        'layers and shapes',
      ],
    ]) {
      const { lottie } = await show(data, 'autoplay');
      expectFault(code, part);
      expect(await lottie.play()).to.be.false;
    }
  });
});
