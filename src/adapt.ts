// The optional entry for phones and languages. It brings the player with it.
import * as set from './packs/adapt/set/component.js';
import * as strings from './packs/adapt/strings/component.js';
import * as variant from './packs/adapt/variant/component.js';
import { defineComponent, type ObjectEventDetail, type SceneElement } from './sdk/index.js';

export type SceneVariantElement = SceneElement<typeof variant>;
export type SceneSetElement = SceneElement<typeof set>;
export type SceneStringsElement = SceneElement<typeof strings>;

declare global {
  interface HTMLElementTagNameMap {
    'scene-variant': SceneVariantElement;
    'scene-set': SceneSetElement;
    'scene-strings': SceneStringsElement;
  }

  interface GlobalEventHandlersEventMap {
    'scene-language-change': CustomEvent<ObjectEventDetail & { lang: string }>;
  }
}

// A second copy defers to the first, and each tag to one of that name that the page has defined.
if (!customElements.get('scene-variant')) defineComponent(variant);
if (!customElements.get('scene-set')) defineComponent(set);
if (!customElements.get('scene-strings')) defineComponent(strings);
