import type { ObjectEventDetail, SceneElement } from '../../engine/props/element-types.js';
import { registerBuiltIn } from '../../engine/scene/registry.js';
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
