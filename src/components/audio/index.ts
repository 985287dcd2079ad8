import type { ObjectEventDetail, SceneElement } from '../../engine/element-types.js';
import { registerBuiltIn } from '../../engine/registry.js';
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
