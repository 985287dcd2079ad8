// How the contract test sees the effect of a prop that changes nothing in its tag's resting picture.
import { sceneOf, nodeOf } from '../../src/engine/scene/node-of.js';
import { replacing } from './activity.js';
import { create, mouse, needs, reduceMotion, until } from './index.js';

const HALVES = '/test/fixtures/red-blue.png';
const asUrl = (data) => `data:application/json,${JSON.stringify(data)}`;

const pass = (time) => (_, player) => player.advance(time);
const call = (method, time) => async (element, player) => {
  element[method]();
  await player.advance(time);
};
/** Gives the props of the object named "other", which the tag acts on. */
const other = (act) => async (element, player) => {
  await act?.(element, player);
  return player.getObject('other').getProps();
};
const key = (element, name) => element.dispatchEvent(new KeyboardEvent('keydown', { key: name }));

/** What the mixer is asked to play. */
async function played(element, player) {
  const { sound } = sceneOf(player);
  const asked = [];
  await replacing(
    sound,
    'start',
    (start, ...args) => (asked.push(args), start(...args)),
    () => void element.play(),
  );
  return asked;
}

let tone;
/** How an analyser is set up for a live tone, and what it then shows. */
async function analysed(element, player) {
  await mouse.click(player, 1, 1);
  tone ??= new OscillatorNode(new AudioContext());
  if (tone.context.state !== 'running') await tone.context.resume();
  let settings;
  const spy = function (_, samples) {
    settings = [this.fftSize, this.smoothingTimeConstant];
    samples.fill(0.5);
  };
  await replacing(AnalyserNode.prototype, 'getFloatTimeDomainData', spy, async () => {
    element.source = tone;
    await until(() => settings);
    const loud = (_, bins) => bins.fill(255);
    await replacing(AnalyserNode.prototype, 'getByteFrequencyData', loud, () => player.advance(20));
  });
  await player.advance(200);
  return settings;
}

const SHADOW = { shadowColor: 'black', shadowDistance: 10 };
const FONT = { fontFamily: 'monospace' };

/**
 * For each type, a list of trials. A trial mounts the tag with `given` and does `act`, once as it is
 * and once for each of `props`, which must change the picture, the description or what `act` returns.
 * `props` names them, or gives their values.
 */
export const TRIALS = {
  'animated-svg-path': [
    { props: { duration: 500, penStart: '200 200' }, act: call('play', 400) },
    { props: 'enable active', given: { traceable: true } },
    { props: { progress: 0.5 } },
  ],
  animation: [
    { props: { width: 50, height: 50 }, given: { src: null } },
    { props: { src: '/test/fixtures/spine/blocks.json' } },
    { props: { name: 'nobody' }, given: { src: null }, fault: 'asset' },
    { props: { atlas: '/test/fixtures/spine/blocks.atlas' }, fault: 'asset' },
    {
      props: 'premultiplied',
      given: { src: '/test/fixtures/spine/blocks.json', atlas: '/test/fixtures/spine/glass.atlas' },
    },
    { props: { animTime: 300, start: true }, given: { anim: 'wave' }, act: pass(200) },
    {
      props: { loop: false, speed: 0.3 },
      given: { anim: 'wave', start: true, animTime: 5100 },
      act: pass(200),
    },
    {
      props: 'idleAnimationEnabled',
      given: { start: true },
      async act(element, player) {
        let starts = 0;
        element.addEventListener('scene-animation-start', () => starts++);
        await player.advance(4100);
        return starts;
      },
    },
  ],
  audio: [
    {
      props: { src: '/stories/assets/market.mp3', start: 9, duration: 9, end: 9, volume: 0.5 },
      given: { src: '/stories/assets/xylophone.mp3' },
      act: played,
    },
    { props: 'loop channel captions', given: { src: '/stories/assets/xylophone.mp3' }, act: played },
    {
      props: { autoplay: true },
      given: { src: '/stories/assets/xylophone.mp3', duration: 50 },
      async act(element, player) {
        let hasEnded = false;
        element.addEventListener('scene-ended', () => (hasEnded = true));
        await player.advance(60);
        return hasEnded;
      },
    },
  ],
  button: [
    { props: { ...FONT, textColor: 'red', fontWeight: 400, textShadow: 'red' }, given: { text: 'Go' } },
    {
      props: { textShadowOffset: 6, textShadowBlur: 6, textShadowOpacity: 0.2 },
      given: { text: 'Go', textShadow: 'red' },
    },
  ],
  carousel: [
    { props: { first: HALVES, speed: 30, start: false }, act: pass(100) },
    { props: 'last', given: { speed: 5000 }, act: call('finish', 200) },
  ],
  circle: [{ props: { shadowAngle: 180, shadowOpacity: 0.1 }, given: SHADOW }],
  'colors-palette': [
    { props: { defaultColor: 9616714 } },
    { props: 'for', given: { value: 65793 }, act: other() },
  ],
  counter: [{ props: FONT }],
  flipbook: [
    { props: { duration: 150 }, given: { spread: 1 }, act: call('flipBackward', 100) },
    { props: 'fill', given: { width: 400, height: 200 } },
    { props: 'prevControl nextControl pageNumbers', act: other() },
    {
      props: 'leftPageNumber rightPageNumber',
      given: { spread: 1 },
      act: (_, player) => player.firstChild.replaceWith(create('scene-text', { id: 'other', x: 300 })),
    },
    { props: 'manual', given: { nextControl: 'other' }, act: other() },
  ],
  group: [
    { props: { borderRadius: 20 }, given: { mask: '50 40' } },
    { props: { pivot: 'center' }, given: { rotation: 30 } },
    { props: 'overlay', act: (_, player) => void player.append(create('scene-rect', { fill: 'red' })) },
    { props: 'gap padding width height', given: { layout: 'row' } },
    { props: 'align justify', given: { layout: 'row', width: 300, height: 200 } },
    { props: { columns: 1 }, given: { layout: 'grid' } },
  ],
  image: [
    {
      props: 'autoplay',
      given: { src: '/test/fixtures/colors.gif' },
      prepare: () => needs('animated-pictures'),
      act: pass(600),
    },
    { props: 'imageSize', given: { width: 100, height: 100 } },
    { props: 'overflow', given: { width: 100, height: 100, imageSize: 'cover' } },
    { props: { minWidth: 200, maxHeight: 5 } },
    { props: { maskWidth: 5 }, given: { maskHeight: 10 } },
    { props: { maskHeight: 5 }, given: { maskWidth: 10 } },
    { props: { maskX: 5, maskY: 5 }, given: { maskWidth: 10, maskHeight: 10 } },
    {
      props: { maskAlign: 'right-of-center' },
      given: { width: 100, height: 50, imageSize: 'cover', maskWidth: 50, maskHeight: 50 },
    },
    {
      props: { hitTest: 'pixels' },
      given: { src: '/stories/assets/ball.svg', width: 100 },
      async act(element, player) {
        let isHit = false;
        element.addEventListener('pointermove', () => (isHit = true));
        await mouse.move(player, 4, 4);
        await mouse.move(player, 3, 3);
        return isHit;
      },
    },
  ],
  'layered-background': [{ props: 'background', given: { surface: null } }],
  'painting-area': [
    {
      props: 'tool color lineWidth',
      act: (element) => [' ', 'ArrowRight', ' '].forEach((name) => key(element, name)),
    },
  ],
  'painting-toolset': [{ props: { value: 'pencil' } }, { props: 'for', act: other() }],
  particles: [
    {
      props: {
        preset: 'snow',
        colors: 'black',
        size: 40,
        speed: 30,
        direction: 0,
        spread: 5,
        gravity: 0,
        lifetime: 100,
      },
      given: { x: 200, y: 200, rate: 0 },
      async act(element, player) {
        element.burst(5);
        await player.advance(150);
      },
    },
    {
      props: { rate: 100 },
      given: { x: -900, rate: 0 },
      act: async (element, player) => (await player.advance(150), element.getParticleCount()),
    },
  ],
  progress: [{ props: { foregroundColor: 'red', borderRadius: 0 }, given: { value: 0.5 } }],
  rectangle: [{ props: { shadowAngle: 180, shadowOpacity: 0.1 }, given: { ...SHADOW, x: 50 } }],
  slider: [{ props: { step: 10, borderRadius: 0 }, act: (element) => void key(element, 'ArrowRight') }],
  'sound-bar': [{ props: 'active', act: pass(500) }],
  spectrum: [
    { props: 'frequencyScale minFrequency maxFrequency', act: (element) => element.getBands() },
    { props: { fftSize: 256, smoothing: 0.2, peakHold: true }, act: analysed },
    { props: { source: 'nothing' }, fault: 'missing-reference' },
  ],
  sprite: [
    { props: { atlas: asUrl({ frames: [{ frame: { x: 0, y: 0, w: 5, h: 5 } }] }) } },
    { props: { animations: { blink: [0, 1] } }, given: { anim: 'blink' } },
    { props: 'autoplay', act: pass(100) },
    { props: { fps: 1, loop: true }, given: { autoplay: true }, act: pass(200) },
    { props: 'pixelated', given: { columns: 1, scale: 9 } },
  ],
  'svg-path': [
    { props: { dashOffset: 5 }, given: { dash: '10 10' } },
    { props: { fillRule: 'evenodd' }, given: { data: 'M0 0H90V90H0ZM20 20H70V70H20Z', fill: 'red' } },
  ],
  text: [
    { props: 'split', act: (element) => nodeOf(element).wrapper.pieces?.length },
    { props: { markup: '<b>Bold</b>' }, given: { text: 'Bold' } },
    { props: { wordWrap: false }, given: { width: 100 } },
    { props: 'align verticalAlign', given: { width: 300, height: 200 } },
    { props: { strokeWidth: 5 }, given: { stroke: 'red' } },
    { props: { shadowDistance: 3, shadowBlur: 5, shadowAngle: 90, shadowOpacity: 0.1 }, given: SHADOW },
    { props: 'chunks', act: (element) => element.getChunkCount() },
    { props: 'chunkLayout', given: { chunks: 'words', width: 300 } },
  ],
  'text-tracing-pattern': [{ props: { enable: false, progress: 0.5 }, given: { traceable: true } }],
  timer: [
    { props: { ...FONT, running: true }, act: pass(2000) },
    { props: 'thickness progressColor trackColor', given: { showProgress: true, remaining: 30 } },
  ],
  'traffic-light': ['red', 'yellow', 'green'].map((color) => ({ props: `${color}Text`, given: { color } })),
  tween: [
    {
      props: {
        to: 'x: 50',
        from: 'x: 50',
        duration: 900,
        delay: 50,
        easing: 'ease-in',
        repeat: 0,
        yoyo: true,
        path: 'M0 0L90 90',
        trigger: 'click',
      },
      given: { trigger: 'start', to: 'x: 100', repeat: 1 },
      act: other(pass(500)),
    },
    {
      props: 'essential',
      given: { trigger: 'click', to: 'x: 100', duration: 400 },
      prepare: reduceMotion,
      async act(element, player) {
        const tweened = player.firstElementChild;
        element.play();
        await player.advance(100);
        return tweened.x;
      },
    },
    {
      props: { fill: 'backwards' },
      given: { trigger: 'start', from: 'x: 50', delay: 500 },
      act: other(pass(100)),
    },
    { props: 'orient', given: { trigger: 'start', path: 'M0 0L90 90' }, act: other(pass(100)) },
    { props: { target: 'nobody' }, given: { trigger: 'start' }, fault: 'missing-reference' },
    // The timeline's own tests show what these do inside one.
    { props: 'at stagger keyframes', given: { trigger: 'start' }, fault: 'bad-value' },
  ],
  video: [
    {
      props: 'captions',
      async act(element, player) {
        await needs('video');
        await call('play', 100)(element, player);
        return sceneOf(player).sound.caption;
      },
    },
    {
      props: { volume: 0.5 },
      act: async (element) => (await needs('video'), nodeOf(element).wrapper.media.volume),
    },
    {
      props: { autoplay: true },
      async act(element, player) {
        await needs('video');
        await player.advance(nodeOf(element).wrapper.media.duration * 900);
      },
    },
    {
      props: 'loop',
      async act(element, player) {
        await needs('video');
        let hasEnded = false;
        element.play({ end: 100 }).then((result) => (hasEnded = result));
        await player.advance(150);
        return hasEnded;
      },
    },
  ],
};
