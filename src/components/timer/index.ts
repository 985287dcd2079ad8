import type { ObjectEventDetail, SceneElement } from '../../engine/props/element-types.js';
import { registerBuiltIn } from '../../engine/scene/registry.js';
import * as component from './component.js';

export type SceneTimerElement = SceneElement<typeof component>;

declare global {
  interface GlobalEventHandlersEventMap {
    'scene-timer-end': CustomEvent<ObjectEventDetail>;
  }

  interface HTMLElementTagNameMap {
    'scene-timer': SceneTimerElement;
  }
}

registerBuiltIn(component);
