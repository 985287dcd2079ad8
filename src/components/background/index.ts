import type { SceneElement } from '../../engine/props/element-types.js';
import { registerBuiltIn } from '../../engine/scene/registry.js';
import * as component from './component.js';

export type SceneBackgroundElement = SceneElement<typeof component>;

declare global {
  interface HTMLElementTagNameMap {
    'scene-background': SceneBackgroundElement;
  }
}

registerBuiltIn(component);
