import type { ObjectEventDetail, SceneElement } from '../../engine/props/element-types.js';
import { registerBuiltIn } from '../../engine/scene/registry.js';
import * as component from './component.js';

export type SceneFlipbookElement = SceneElement<typeof component>;

declare global {
  interface GlobalEventHandlersEventMap {
    'scene-flip': CustomEvent<
      ObjectEventDetail & { spread: number; left: number | null; right: number | null }
    >;
  }

  interface HTMLElementTagNameMap {
    'scene-flipbook': SceneFlipbookElement;
  }
}

registerBuiltIn(component);
