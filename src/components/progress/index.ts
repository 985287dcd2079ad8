import type { SceneElement } from '../../engine/props/element-types.js';
import { registerBuiltIn } from '../../engine/scene/registry.js';
import * as component from './component.js';

export type SceneProgressElement = SceneElement<typeof component>;

declare global {
  interface HTMLElementTagNameMap {
    'scene-progress': SceneProgressElement;
  }
}

registerBuiltIn(component);
