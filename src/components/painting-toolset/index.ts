import type { SceneElement } from '../../engine/element-types.js';
import { registerBuiltIn } from '../../engine/registry.js';
import * as component from './component.js';

export type ScenePaintingToolsetElement = SceneElement<typeof component>;

declare global {
  interface HTMLElementTagNameMap {
    'scene-painting-toolset': ScenePaintingToolsetElement;
  }
}

registerBuiltIn(component);
