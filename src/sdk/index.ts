// All that a pack may import. It brings the player with it, and only ever grows.
export type * from '../core.js';
export {
  ScenePlayerElement,
  Wrapper,
  createWrapper,
  defineAction,
  defineComponent,
  defineGlyphs,
  pixi,
  validateTemplate,
} from '../core.js';
export * from './helpers.js';
