import type { SceneElement } from '../../engine/element-types.js';
import { registerBuiltIn } from '../../engine/registry.js';
import * as component from './component.js';

export type { SpectrumBand } from './wrapper.js';
export type SceneSpectrumElement = SceneElement<typeof component>;

declare global {
  interface HTMLElementTagNameMap {
    'scene-spectrum': SceneSpectrumElement;
  }
}

registerBuiltIn(component);
