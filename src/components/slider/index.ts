import type { SceneElement } from '../../engine/props/element-types.js';
import { registerBuiltIn } from '../../engine/scene/registry.js';
import * as component from './component.js';

export type SceneSliderElement = SceneElement<typeof component>;

declare global {
  interface HTMLElementTagNameMap {
    'scene-slider': SceneSliderElement;
  }
}

registerBuiltIn(component);
