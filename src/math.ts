// The optional entry for formulas. It brings the player with it.
import * as math from './packs/math/math/component.js';
import { defineComponent, type SceneElement } from './sdk/index.js';

export type SceneMathElement = SceneElement<typeof math>;

declare global {
  interface HTMLElementTagNameMap {
    'scene-math': SceneMathElement;
  }
}

// A second copy defers to the first, and the tag to one of that name that the page has defined.
if (!customElements.get('scene-math')) defineComponent(math);
