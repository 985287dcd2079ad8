import type { ObjectEventDetail, SceneElement } from '../../engine/element-types.js';
import { registerBuiltIn } from '../../engine/registry.js';
import * as component from './component.js';

export type SceneTweenElement = SceneElement<typeof component>;

declare global {
  interface GlobalEventHandlersEventMap {
    'scene-tween-end': CustomEvent<ObjectEventDetail>;
  }

  interface HTMLElementTagNameMap {
    'scene-tween': SceneTweenElement;
  }
}

registerBuiltIn(component);
