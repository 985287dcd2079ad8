// Containers come first, so that tags already in the page find their parents defined.
export * from './group/index.js';

export * from './animation/index.js';
export * from './audio/index.js';
export * from './background/index.js';
export * from './circle/index.js';
export * from './image/index.js';
export * from './rectangle/index.js';
export * from './text/index.js';
export * from './transparent/index.js';
export * from './tween/index.js';
