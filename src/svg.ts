// The optional entry for SVG files with parts. It brings the player with it.
import * as part from './packs/svg/part/component.js';
import * as svg from './packs/svg/svg/component.js';
import { defineComponent, type SceneElement } from './sdk/index.js';

export type SceneSvgElement = SceneElement<typeof svg>;
export type ScenePartElement = SceneElement<typeof part>;

declare global {
  interface HTMLElementTagNameMap {
    'scene-svg': SceneSvgElement;
    'scene-part': ScenePartElement;
  }
}

// A second copy defers to the first, and each tag to one of that name that the page has defined.
if (!customElements.get('scene-svg')) defineComponent(svg);
if (!customElements.get('scene-part')) defineComponent(part);
