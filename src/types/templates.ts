// What the React, Vue and Svelte entries in /types share. It all follows from `HTMLElementTagNameMap`.
import type { MARKUP_EVENTS } from '../activity/objects/markup-events.js';
import type { ATTRIBUTES } from '../engine/props/attribute-types.js';

type Hyphenated = `${string}-${string}`;

/** The scene tags that the program has imported or declared, with their elements. */
export type SceneTags = {
  [
    Tag in keyof HTMLElementTagNameMap &
      Hyphenated as typeof ATTRIBUTES extends keyof HTMLElementTagNameMap[Tag] ? Tag : never
  ]: HTMLElementTagNameMap[Tag];
};

/** On a server, and until the kit has loaded, the value of such a name becomes text. An object would not survive. */
type Written<Name, Value> = Name extends Hyphenated
  ? unknown extends Value
    ? string | number | boolean
    : Extract<Value, string | number | boolean | readonly (string | number)[]>
  : Exclude<Value, undefined>;

type Declared<Element> = Element extends { readonly [ATTRIBUTES]?: infer Attributes } ? Attributes : never;

type EventName<Type = keyof HTMLElementEventMap> = Type extends `scene-${infer Name}` ? Name : never;

/** The attributes of an element. `null` and `undefined` ask for the default. */
export type SceneAttributes<Element> = {
  [Name in keyof Declared<Element>]?: Written<Name, Declared<Element>[Name]> | null | undefined;
} & {
  [Name in (typeof MARKUP_EVENTS)[number] | EventName as `action-${Name}`]?: string | null | undefined;
};

/** A handler for each custom event, under a framework's prefix. They all bubble, so any tag may hear any. */
export type SceneHandlers<Element, Prefix extends string> = {
  [Type in keyof HTMLElementEventMap & Hyphenated as `${Prefix}${Type}`]?:
    ((event: HTMLElementEventMap[Type] & { currentTarget: Element }) => void) | null | undefined;
};
