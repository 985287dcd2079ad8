import {
  countCalls,
  create,
  delay,
  expect,
  expectFault,
  mount,
  mouse,
  record,
  rejection,
  served,
  takeFaults,
  until,
} from '../../../test/support/index.js';
import { createWrapper, defineComponent, pixi } from '../../index.js';

/** A WAV that holds each level for `step` ms, so that what is heard tells where it is. */
function wav(levels, step = 1000) {
  const samples = Int16Array.from(
    { length: levels.length * step * 8 },
    (_, i) => levels[Math.floor(i / step / 8)] * 32767,
  );
  const size = samples.byteLength;
  const words = (...values) => Uint32Array.from(values);
  const format = words(16, 0x10001, 8000, 16000, 0x100002);
  return URL.createObjectURL(
    new Blob(['RIFF', words(36 + size), 'WAVEfmt ', format, 'data', words(size), samples]),
  );
}
const vtt = (text) => URL.createObjectURL(new Blob([`WEBVTT\n\n${text}`]));
const captionOf = (player) =>
  player.shadowRoot.querySelector('[aria-live=polite] [part=caption]')?.textContent;

function outcomeOf(promise) {
  const outcome = { value: 'pending' };
  promise.then((value) => (outcome.value = value));
  return outcome;
}

/** Returns a function that waits until the element's real output is at a level. */
function listenTo(audio) {
  let analyser;
  audio.tap((node) => node.connect((analyser ??= new AnalyserNode(node.context, { fftSize: 32 }))));
  const samples = new Float32Array(32);
  return (level) =>
    until(() => {
      analyser?.getFloatTimeDomainData(samples);
      return analyser && Math.abs(samples[0] - level) < 0.01;
    });
}

async function mountAudible(objects) {
  const player = await mount(objects);
  await mouse.click(player, 5, 5);
  return player;
}

describe('<scene-audio> in scene time', () => {
  it('plays segments in turn, in silence while stepping', async () => {
    const src = wav([0.1, 0.2, 0.3]);
    const player = await mount(
      `<scene-audio id="a" src="${src}" start="0.5s" end="1.5s"></scene-audio>
       <scene-audio id="b" src="${src}" start="2500" duration="9s"></scene-audio>`,
      'paused',
    );
    const [a, b] = player.children;
    const ends = record(player, 'scene-ended');
    const starts = await countCalls(AudioBufferSourceNode.prototype, 'start', async () => {
      const both = outcomeOf(a.play().then(() => b.play()));
      await player.advance(999);
      expect(ends).to.have.length(0);
      await player.advance(1);
      expect(ends).to.have.length(1);
      await player.advance(499);
      expect(both.value).to.equal('pending');
      await player.advance(1);
      expect(both.value).to.equal(true);
    });
    expect(starts).to.equal(0);
    expect(ends.map((event) => event.detail.name)).to.deep.equal(['a', 'b']);
  });

  it('resolves with false when it is stopped, restarted, replaced or removed', async () => {
    const voice = `<scene-audio src="${wav([0.1])}" channel="voice"></scene-audio>`;
    const player = await mount(voice.repeat(3), 'paused');
    const [a, b, c] = player.children;
    for (const end of [
      () => a.stop(),
      () => a.play(),
      () => b.play(),
      () => (a.src = wav([0])),
      () => a.remove(),
    ]) {
      const played = a.play();
      await player.advance(10);
      end();
      expect(await played, String(end)).to.equal(false);
    }
    const last = c.play();
    player.remove();
    expect(await last).to.equal(false);
  });

  it('loops until loop is taken away', async () => {
    const player = await mount(`<scene-audio src="${wav([0.1])}" loop></scene-audio>`, 'paused');
    const played = outcomeOf(player.firstChild.play());
    await player.advance(5400);
    player.firstChild.loop = false;
    await player.advance(590);
    expect(played.value).to.equal('pending');
    await player.advance(10);
    expect(played.value).to.equal(true);
  });

  it('reports a file that it cannot play, and rejects', async () => {
    for (const [src, cause] of [
      ['/missing.mp3', '404'],
      [served('lime.png'), 'not a sound'],
    ]) {
      const player = await mount(`<scene-audio src="${src}" autoplay></scene-audio>`, 'paused');
      expectFault('asset', src, cause);
      const error = await rejection(player.firstChild.play());
      expect(error.code).to.equal('asset');
      expect(error.message).to.include(src);
      await player.settled();
      takeFaults();
    }
  });

  it('reports a segment that is outside the file', async () => {
    await mount(`<scene-audio src="${wav([0.1])}" start="2s"></scene-audio>`);
    expectFault('bad-value', '2000 ms', 'the end of the file (1000 ms)');
  });

  it('decodes a file once for all players, and lets it go with the last', async () => {
    const tag = `<scene-audio src="${wav([0.1])}"></scene-audio>`;
    const decodes = (during) => countCalls(BaseAudioContext.prototype, 'decodeAudioData', during);
    const players = [];
    expect(await decodes(async () => players.push(await mount(tag + tag), await mount(tag)))).to.equal(1);
    for (const player of players) player.remove();
    await delay(20);
    expect(await decodes(() => mount(tag))).to.equal(1);
  });

  it('shows captions as text, by the time in the file and on each pass of a loop', async () => {
    const captions = vtt('00:01.000 --> 00:01.400\n&lt;b&gt;One\n\n00:01.600 --> 00:05.000\nTwo');
    const player = await mount(
      `<scene-audio src="${wav([0, 0])}" captions="${captions}" start="1s" loop autoplay></scene-audio>`,
      'paused',
    );
    const seen = [];
    for (const step of [0, 400, 200, 400])
      seen.push(await player.advance(step).then(() => captionOf(player)));
    expect(seen).to.deep.equal(['<b>One', undefined, 'Two', '<b>One']);
    player.firstChild.stop();
    await player.settled();
    expect(captionOf(player)).to.equal(undefined);
  });

  it('takes captions from a track, and plays on if they are missing', async () => {
    const player = await mount(
      `<scene-audio src="${wav([0])}"><track src="/none.vtt"></scene-audio>`,
      'paused',
    );
    expectFault('asset', '/none.vtt');
    const played = player.firstChild.play();
    player.firstChild.append(create('track', { src: vtt('00:00.000 --> 00:01.000\nHola'), default: true }));
    await player.advance(500);
    expect(captionOf(player)).to.equal('Hola');
    await player.advance(500);
    expect(await played).to.equal(true);
  });

  it('gives components sound that stops with them', async () => {
    let played;
    defineComponent({
      componentType: 'bell',
      defaultProps: {},
      create({ objectName, type }, { sound }) {
        played = sound.play(wav([0.1]), { loop: true });
        return createWrapper({ name: objectName, type, object: new pixi.Container() });
      },
    });
    const player = await mount('<scene-bell></scene-bell>', 'paused');
    player.firstChild.remove();
    expect(await played).to.equal(false);
  });
});

describe('<scene-audio> as it is heard', () => {
  it('plays its segment, follows pause, steps and mute, and is silenced by removal', async () => {
    const player = await mountAudible(
      `<scene-audio src="${wav([0.1, 0.4, 0.8], 20_000)}" start="20s"></scene-audio>`,
    );
    const audio = player.firstChild;
    const hear = listenTo(audio);
    audio.play();
    await hear(0.4);
    player.pause();
    await hear(0);
    await player.advance(20_000);
    player.play();
    await hear(0.8);
    player.muted = true;
    await hear(0);
    player.muted = false;
    audio.volume = 0.5;
    await hear(0.4);
    player.remove();
    await hear(0);
  });

  it('ducks music under a voice, and obeys the volume of a channel', async () => {
    const src = wav([0.5]);
    const player = await mountAudible(
      `<scene-audio src="${src}" channel="music" loop></scene-audio><scene-audio src="${src}" channel="voice" loop></scene-audio>`,
    );
    const [music, voice] = player.children;
    const hear = listenTo(music);
    music.play();
    await hear(0.5);
    voice.play();
    await hear(0.15);
    voice.stop();
    player.musicVolume = 0.5;
    await hear(0.25);
  });

  it('asks for no frames while it plays', async () => {
    const player = await mountAudible(`<scene-audio src="${wav([0.5], 30_000)}"></scene-audio>`);
    const hear = listenTo(player.firstChild);
    player.firstChild.play();
    await hear(0.5);
    await player.settled();
    expect(await countCalls(window, 'requestAnimationFrame', () => delay(200))).to.equal(0);
  });

  it('resumes when the browser suspends it, or else asks for one tap', async () => {
    const player = await mountAudible(`<scene-audio src="${wav([0.5])}" loop></scene-audio>`);
    const nodes = [];
    player.firstChild.tap((node) => nodes.push(node));
    player.firstChild.play();
    await until(() => nodes.length === 1);
    const { context } = nodes[0];
    await context.suspend();
    await until(() => context.state === 'running');
    await delay(50);

    const button = () => player.shadowRoot.querySelector('[part=start-button]');
    context.resume = () => new Promise(() => {});
    await context.suspend();
    await until(button).finally(() => delete context.resume);
    const before = nodes.length;
    await mouse.click(player, 100, 50);
    await until(() => nodes.length > before);
    expect([context.state, button()]).to.deep.equal(['running', null]);
  });
});
