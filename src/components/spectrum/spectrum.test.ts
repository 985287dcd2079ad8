import {
  countCalls,
  create,
  delay,
  expect,
  expectFault,
  insert,
  mount,
  mouse,
  needs,
  stage,
  until,
} from '../../../test/support/index.js';
import { toneWav } from '../../../test/support/tones.mjs';

const tone = (frequency) => URL.createObjectURL(toneWav(frequency));
/** Ten bars of 20 pixels. On the logarithmic scale each is an octave, and 1800 Hz is in the seventh. */
const spectrumTag = (attributes = '') =>
  `<scene-spectrum ${attributes} width="200" height="100" bars="10" min-frequency="20" max-frequency="20480" fill="black"></scene-spectrum>`;

async function show(attributes, more = '') {
  const player = await mount(spectrumTag(attributes) + more);
  await mouse.click(player, 5, 5);
  return [player, ...player.children];
}

/** Waits until that bar is the tallest, and is over half the height. */
const peakAt = (player, bar) =>
  until(async () => {
    const pixels = await stage(player);
    const rows = Array.from({ length: 100 }, (_, y) => y);
    const heights = Array.from(
      { length: 10 },
      (_, i) => rows.filter((y) => pixels.is(i * 20 + 10, y, 'black')).length,
    );
    return heights.every((height, i) => (i === bar ? height > 70 : height < heights[bar] - 10));
  });

async function expectRest(player, spectrum) {
  await until(() => spectrum.getBands().every(({ peak }) => peak === 0));
  await until(async () => !(await countCalls(window, 'requestAnimationFrame', () => delay(250))));
  expect((await stage(player)).boxOf().height).to.equal(3);
}

let shared;
function oscillator(frequency) {
  const node = new GainNode((shared ??= new AudioContext()), { gain: 0.5 });
  const sine = new OscillatorNode(shared, { frequency });
  sine.connect(node);
  sine.start();
  return node;
}
const volumeOf = (node) => [() => (node.gain.value = 0.5), () => (node.gain.value = 0)];

/** Each gives a source, and functions that start and stop its tone. */
const SOURCES = {
  '<scene-audio>'(player) {
    const audio = player.appendChild(create('scene-audio', { id: 'tag', src: tone(1800) }));
    return ['tag', () => audio.play(), () => audio.stop()];
  },
  '<audio>'() {
    const audio = insert(`<audio id="plain" src="${tone(1800)}"></audio>`).firstChild;
    return ['#plain', () => audio.play(), () => audio.pause()];
  },
  '<video>'() {
    const video = create('video', { src: tone(1800) });
    return [video, () => video.play(), () => video.pause()];
  },
  async '<scene-video>'(player) {
    await needs('video');
    const video = player.appendChild(create('scene-video', { id: 'clip', src: tone(1800) }));
    await player.settled();
    return ['clip', () => video.play(), () => video.pause()];
  },
  AudioNode() {
    const node = oscillator(1800);
    return [node, ...volumeOf(node)];
  },
  MediaStream() {
    const node = oscillator(1800);
    return [node.connect(shared.createMediaStreamDestination()).stream, ...volumeOf(node)];
  },
};

describe('<scene-spectrum>', () => {
  for (const [kind, make] of Object.entries(SOURCES)) {
    it(`finds the tone of ${kind} on both scales, rests, and wakes`, async () => {
      const [player, spectrum] = await show('id="s"');
      const [source, start, stop] = await make(player);
      spectrum.source = source;
      start();
      await peakAt(player, 6);
      const loudest = spectrum.getBands().sort((a, b) => b.level - a.level)[0];
      expect([loudest.from, loudest.to].map(Math.round)).to.deep.equal([1280, 2560]);
      stop();
      await expectRest(player, spectrum);
      Object.assign(spectrum, { frequencyScale: 'linear', minFrequency: 0, maxFrequency: 4000 });
      await player.settled();
      start();
      await peakAt(player, 4);
      const saved = typeof source === 'string' ? source : undefined;
      expect([player.toJSON().objects.s.source, player.getState().objects.s.source]).to.deep.equal([
        saved,
        saved,
      ]);
      stop();
    });
  }

  it('holds a peak, and then lets it fall', async () => {
    const [player, spectrum] = await show('peak-hold');
    spectrum.source = oscillator(1800);
    await peakAt(player, 6);
    player.pause();
    spectrum.source = null;
    await player.advance(400);
    const mark = (await stage(player)).boxOf().y;
    expect(mark).to.be.below(30);
    (await stage(player)).expect({ [`130 ${mark + 1}`]: 'black', '130 60': 'white' });
    player.play();
    await expectRest(player, spectrum);
  });

  it('draws a ring and a wave', async () => {
    const [player, spectrum] = await show('mode="radial"');
    spectrum.source = oscillator(1800);
    // The seventh of ten bars points down and to the left.
    await until(async () => (await stage(player)).is(68, 73, 'black'));
    (await stage(player)).expect({ '100 50': 'white', '132 27': 'white' });
    spectrum.mode = 'waveform';
    await until(async () => {
      const { y, width, height } = (await stage(player)).boxOf();
      return width === 200 && Math.abs(y - 25) < 3 && Math.abs(height - 50) < 4;
    });
  });

  it('keeps an <audio> audible when it is attached twice, and after removal', async () => {
    const audio = insert(`<audio id="twice" src="${tone(1800)}"></audio>`).firstChild;
    const [player, first, second] = await show('source="twice"', spectrumTag('source="twice"'));
    // A probe stands in for the speakers.
    const { prototype } = AudioNode;
    const { connect } = prototype;
    let probe;
    prototype.connect = function (to) {
      if (to instanceof AudioDestinationNode) connect.call(this, (probe = new AnalyserNode(to.context)));
      return connect.call(this, to);
    };
    try {
      await audio.play();
      await until(() => [first, second].every((each) => each.getBands()[6].level > 0.7));
    } finally {
      prototype.connect = connect;
    }
    player.replaceChildren();
    await delay(150);
    await probe.context.suspend();
    await until(() => probe.context.state === 'running');
    const samples = new Float32Array(256);
    await until(() => (probe.getFloatTimeDomainData(samples), Math.max(...samples) > 0.4));
    player.append(first);
    await peakAt(player, 6);
  });

  it('reports a missing source, and finds it when it appears', async () => {
    const [player] = await show('source="late"');
    expectFault('missing-reference', 'late');
    await insert(`<audio id="late" src="${tone(1800)}"></audio>`).firstChild.play();
    await peakAt(player, 6);
  });

  it('reports wrong values', async () => {
    insert('<p id="words"></p>');
    for (const [props, text] of [
      [{ source: 'words' }, '<p>'],
      [{ source: {} }, 'MediaStream'],
      [{ source: new MediaStream() }, 'no audio track'],
      [{ fftSize: 1000 }, 'power of two'],
      [{ fftSize: 16 }, '32 to 32768'],
      [{ minFrequency: 30_000 }, 'not below'],
    ]) {
      const player = await mount(spectrumTag());
      Object.assign(player.firstChild, props);
      await player.settled();
      expectFault('bad-value', text);
    }
  });
});

describe('<scene-sound-bar> with a source', () => {
  it('raises the column of the tone', async () => {
    const player = await mount('<scene-sound-bar width="188" height="93" fill="black"></scene-sound-bar>');
    await mouse.click(player, 5, 5);
    player.firstChild.source = oscillator(2000);
    await until(async () => (await stage(player)).is(124, 31, 'black'));
    (await stage(player)).expect({ '4 55': 'white', '184 55': 'white' });
  });
});
