import type { ObjectEventDetail, SceneElement } from '../../engine/props/element-types.js';
import { registerBuiltIn } from '../../engine/scene/registry.js';
import * as component from './component.js';

export type SceneSpriteElement = SceneElement<typeof component>;

declare global {
  interface GlobalEventHandlersEventMap {
    'scene-sprite-end': CustomEvent<ObjectEventDetail>;
  }

  interface HTMLElementTagNameMap {
    'scene-sprite': SceneSpriteElement;
  }
}

registerBuiltIn(component);
