import type { SceneElement } from '../../engine/element-types.js';
import { registerBuiltIn } from '../../engine/registry.js';
import * as component from './component.js';

export type SceneCounterElement = SceneElement<typeof component>;

declare global {
  interface HTMLElementTagNameMap {
    'scene-counter': SceneCounterElement;
  }
}

registerBuiltIn(component);
