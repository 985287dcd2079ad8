// What only a browser without WebGL needs.
export { CanvasRenderer } from 'pixi.js';
