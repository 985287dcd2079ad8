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
  animation: { base: { width: 80, height: 120 } },
  flipbook: {
    inside: '<scene-rect fill="red"></scene-rect><scene-rect></scene-rect><scene-rect></scene-rect>',
  },
  particles: { drawsNothing: true, base: { rate: 0 } },
  sprite: { base: { src: '/test/fixtures/red-blue.png', columns: 2 } },
  video: { base: { src: '/test/fixtures/colors.webm' }, values: { src: '/test/fixtures/colors.webm?again' } },
  background: { base: { src: '/test/fixtures/red-blue.png' } },
  group: {
    inside:
      '<scene-rect width="60" height="40"></scene-rect><scene-circle x="80" y="30" radius="20"></scene-circle>',
  },
  image: { base: { src: '/test/fixtures/red-blue.png' } },
  text: { inside: 'Some words', values: { fontWeight: 700, fontFamily: 'serif' } },
  transparent: { drawsNothing: true },
  anchor: { drawsNothing: true },
  carousel: { base: { first: '/test/fixtures/lime.png', next: '/test/fixtures/red-blue.png' } },
  'layered-background': { base: { surface: '/test/fixtures/red-blue.png' } },
  'painting-area': { drawsNothing: true },
  tween: {
    base: { trigger: 'manual' },
    values: { trigger: 'click', to: 'x: 1', from: 'x: 2', easing: 'ease' },
  },
};
