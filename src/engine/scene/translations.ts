import { pageWide } from './page-wide.js';

/** For each player that has `<scene-strings>`, what gives the translation of a text. */
export const translators = (): WeakMap<Element, (text: string) => string> =>
  pageWide('translators', new WeakMap());

/** A text in the player's language, if its `<scene-strings>` have it. `scene-language-change` says when to ask again. */
export const translate = (player: Element, text: string): string => translators().get(player)?.(text) ?? text;
