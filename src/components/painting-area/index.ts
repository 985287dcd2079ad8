import type { SceneElement } from '../../engine/element-types.js';
import { registerBuiltIn } from '../../engine/registry.js';
import * as component from './component.js';

export type { PaintStroke, PaintTool } from './strokes.js';
export type ScenePaintingAreaElement = SceneElement<typeof component>;

declare global {
  interface HTMLElementTagNameMap {
    'scene-painting-area': ScenePaintingAreaElement;
  }
}

registerBuiltIn(component);
