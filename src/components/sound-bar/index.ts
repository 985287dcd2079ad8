import type { SceneElement } from '../../engine/props/element-types.js';
import { registerBuiltIn } from '../../engine/scene/registry.js';
import * as component from './component.js';

export type SceneSoundBarElement = SceneElement<typeof component>;

declare global {
  interface HTMLElementTagNameMap {
    'scene-sound-bar': SceneSoundBarElement;
  }
}

registerBuiltIn(component);
