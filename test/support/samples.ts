/**
 * What the contract test needs to know of a type: `base` props and markup `inside` that make it
 * show, and `values` for props that no generic value suits.
 */
export const SAMPLES = {
  audio: {
    values: {
      src: '/stories/assets/xylophone.mp3',
      captions: '/stories/assets/xylophone.vtt',
      autoplay: false,
    },
  },
  particles: { drawsNothing: true, base: { rate: 0 } },
  spectrum: { base: { height: 120 }, values: { source: new Audio(), fftSize: 256, maxFrequency: 8000 } },
  'sound-bar': { values: { source: new Audio() } },
  video: {
    base: { src: '/test/fixtures/colors.webm' },
    values: { src: '/stories/assets/orbit.webm', captions: '/stories/assets/xylophone.vtt' },
  },
  background: { base: { src: '/test/fixtures/red-blue.png' } },
  group: {
    inside:
      '<scene-rect width="60" height="40"></scene-rect><scene-circle x="80" y="30" radius="20"></scene-circle>',
  },
  image: { base: { src: '/test/fixtures/red-blue.png' } },
  transparent: { drawsNothing: true },
  anchor: { drawsNothing: true },
  carousel: { base: { first: '/test/fixtures/lime.png', next: '/test/fixtures/red-blue.png' } },
  'layered-background': { base: { surface: '/test/fixtures/red-blue.png' } },
  animation: {
    base: { src: '/stories/assets/robot/robot.json', x: 150, y: 280 },
    values: {
      src: '/stories/assets/robot/robot.json?again',
      atlas: '/stories/assets/robot/robot.atlas?again',
      skin: 'mint',
      skinNames: { body: 'mint' },
      defaultSkin: 'mint',
      anim: 'wave',
    },
  },
  'animated-svg-path': { values: { path: 'M10 10L90 60' } },
  'svg-path': { values: { data: 'B' } },
  'painting-area': {
    drawsNothing: true,
    values: { strokes: [{ tool: 'brush', color: 255, width: 20, points: [10, 10, 90, 60] }] },
  },
  progress: { values: { value: 0.7 } },
  slider: { base: { value: 40 }, values: { value: 60, maxValue: 80 } },
  flipbook: {
    base: { width: 200, height: 100 },
    inside: '<scene-rect fill="red"></scene-rect><scene-rect></scene-rect><scene-rect></scene-rect>',
    values: { spread: 1 },
  },
  sprite: {
    base: { src: '/test/fixtures/red-blue.png', columns: 2, animations: { blink: [1, 0] } },
    values: {
      atlas: null,
      frameWidth: 10,
      frameHeight: 10,
      columns: 4,
      rows: 2,
      frame: 1,
      anim: 'blink',
      animations: { blink: [0, 1] },
    },
  },
  text: { inside: 'Some words', values: { fontWeight: 700, fontFamily: 'serif', chunks: 'words' } },
  'text-tracing-pattern': { values: { repeatText: 3 } },
  tween: {
    base: { trigger: 'manual', target: 'other' },
    values: { trigger: 'click', to: 'x: 1', from: 'x: 2', easing: 'ease', keyframes: [{ x: 5 }] },
  },
};
