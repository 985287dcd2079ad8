import {
  countCalls,
  delay,
  expect,
  expectFault,
  mount,
  needs,
  record,
  rejection,
  screen,
  stage,
  until,
  served,
} from '../../../test/support/index.js';

async function setUp(attributes = 'paused', src = '/test/fixtures/colors.webm') {
  await needs('video');
  const player = await mount(`<scene-video src="${src}" width="200"></scene-video>`, attributes);
  return [player, player.firstElementChild];
}
const shows = async (player, color) => (await stage(player)).expect({ '190 90': color }, 45);

describe('scene-video', () => {
  it('shows the frame of the scene time, and ends on time', async () => {
    const [player, video] = await setUp();
    const ends = record(video, 'scene-video-end');
    await shows(player, 'red');
    const played = video.play();
    await player.advance(700);
    await shows(player, 'lime');
    video.pause();
    await player.advance(5000);
    await shows(player, 'lime');
    video.play();
    await player.advance(750);
    expect(ends).to.have.length(0);
    await player.advance(100);
    expect([ends.length, await played]).to.deep.equal([1, true]);
    await shows(player, 'blue');
    video.resetVideo();
    await shows(player, 'red');
  });

  it('plays a range, loops, and gives false when stopped or removed', async () => {
    const [player, video] = await setUp('paused', served('colors.webm'));
    const range = video.play({ start: 600, end: 900 });
    await player.advance(300);
    expect(await range).to.equal(true);
    await shows(player, 'lime');
    video.loop = true;
    const stopped = video.play();
    await player.advance(2200);
    await shows(player, 'lime');
    video.stop();
    await shows(player, 'red');
    const removed = video.play();
    video.remove();
    expect([await stopped, await removed]).to.deep.equal([false, false]);
  });

  it('plays silently if sound is blocked, follows the player, and rests when paused', async () => {
    const { play } = HTMLMediaElement.prototype;
    let media;
    HTMLMediaElement.prototype.play = function () {
      [media] = [this];
      return this.muted ? play.call(this) : Promise.reject(new DOMException('', 'NotAllowedError'));
    };
    try {
      const [player, video] = await setUp('');
      video.loop = true;
      video.play();
      await until(async () => (await screen(player)).is(100, 50, 'lime', 45));
      expect([media.muted, media.paused]).to.deep.equal([true, false]);
      player.pause();
      for (const muted of [true, false]) {
        player.muted = muted;
        await player.settled();
        expect([media.muted, media.paused]).to.deep.equal([muted, true]);
      }
      video.pause();
      player.play();
      await player.settled();
      await delay(100);
      expect(await countCalls(window, 'requestAnimationFrame', () => delay(150))).to.equal(0);
    } finally {
      HTMLMediaElement.prototype.play = play;
    }
  });

  it('rejects an unplayable file or a bad range', async () => {
    const [, video] = await setUp();
    expect((await rejection(video.play({ start: 900, end: 100 }))).code).to.equal('bad-value');
    await delay(0);
    expectFault('bad-value', 'not a range');
    video.src = '/test/fixtures/lime.png';
    expect((await rejection(video.play())).code).to.equal('asset');
    await delay(0);
    expectFault('asset', 'lime.png');
  });
});
