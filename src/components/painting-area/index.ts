import type { SceneElement } from '../../engine/props/element-types.js';
import { registerBuiltIn } from '../../engine/scene/registry.js';
import * as component from './component.js';

export type { PaintStroke, PaintTool } from './strokes.js';
export type ScenePaintingAreaElement = SceneElement<typeof component>;

declare global {
  interface HTMLElementTagNameMap {
    'scene-painting-area': ScenePaintingAreaElement;
  }
}

registerBuiltIn(component);
