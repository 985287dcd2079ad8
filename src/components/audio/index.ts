import type { ObjectEventDetail, SceneElement } from '../../engine/props/element-types.js';
import { registerBuiltIn } from '../../engine/scene/registry.js';
import * as component from './component.js';

export type SceneAudioElement = SceneElement<typeof component>;

declare global {
  interface HTMLElementTagNameMap {
    'scene-audio': SceneAudioElement;
  }

  interface GlobalEventHandlersEventMap {
    'scene-ended': CustomEvent<ObjectEventDetail>;
  }
}

registerBuiltIn(component);
