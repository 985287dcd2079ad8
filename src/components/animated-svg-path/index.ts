import type { ObjectEventDetail, SceneElement } from '../../engine/props/element-types.js';
import { registerBuiltIn } from '../../engine/scene/registry.js';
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
