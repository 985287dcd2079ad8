import type { ObjectEventDetail, SceneElement } from '../../engine/element-types.js';
import { registerBuiltIn } from '../../engine/registry.js';
import * as component from './component.js';

export type SceneAnimatedSvgPathElement = SceneElement<typeof component>;

declare global {
  interface GlobalEventHandlersEventMap {
    'scene-trace-finish': CustomEvent<ObjectEventDetail>;
  }

  interface HTMLElementTagNameMap {
    'scene-animated-svg-path': SceneAnimatedSvgPathElement;
  }
}

registerBuiltIn(component);
