import type { ObjectEventDetail, SceneElement } from '../../engine/props/element-types.js';
import { registerBuiltIn } from '../../engine/scene/registry.js';
import * as component from './component.js';

export type { ChunkStyle, TextChunk } from './chunks.js';
export type SceneTextElement = SceneElement<typeof component>;

declare global {
  interface GlobalEventHandlersEventMap {
    'scene-chunk-click': CustomEvent<ObjectEventDetail & { index: number }>;
  }

  interface HTMLElementTagNameMap {
    'scene-text': SceneTextElement;
  }
}

registerBuiltIn(component);
