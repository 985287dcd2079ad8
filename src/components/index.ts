// Containers come first, so that tags already in the page find their parents defined.
export * from './group/index.js';

export * from './audio/index.js';
export * from './background/index.js';
export * from './button/index.js';
export * from './circle/index.js';
export * from './counter/index.js';
export * from './image/index.js';
export * from './progress/index.js';
export * from './carousel/index.js';
export * from './circle/index.js';
export * from './colors-palette/index.js';
export * from './image/index.js';
export * from './layered-background/index.js';
export * from './painting-area/index.js';
export * from './painting-toolset/index.js';
export * from './rectangle/index.js';
export * from './slider/index.js';
export * from './sound-bar/index.js';
export * from './text/index.js';
export * from './timer/index.js';
export * from './traffic-light/index.js';
export * from './transparent/index.js';
export * from './tween/index.js';
export * from './video/index.js';
