import type { SceneElement } from '../../engine/element-types.js';
import { registerBuiltIn } from '../../engine/registry.js';
import * as component from './component.js';

export type SceneLayeredBackgroundElement = SceneElement<typeof component>;

declare global {
  interface HTMLElementTagNameMap {
    'scene-layered-background': SceneLayeredBackgroundElement;
  }
}

registerBuiltIn(component);
