import type { SceneElement } from '../../engine/props/element-types.js';
import { registerBuiltIn } from '../../engine/scene/registry.js';
import * as component from './component.js';

export type { SpectrumBand } from './wrapper.js';
export type SceneSpectrumElement = SceneElement<typeof component>;

declare global {
  interface HTMLElementTagNameMap {
    'scene-spectrum': SceneSpectrumElement;
  }
}

registerBuiltIn(component);
