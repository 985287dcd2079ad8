import type { SceneElement } from '../../engine/element-types.js';
import { registerBuiltIn } from '../../engine/registry.js';
import * as component from './component.js';

export type SceneBackgroundElement = SceneElement<typeof component>;

declare global {
  interface HTMLElementTagNameMap {
    'scene-background': SceneBackgroundElement;
  }
}

registerBuiltIn(component);
