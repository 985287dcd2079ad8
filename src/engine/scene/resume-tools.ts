import type { SceneObjectElement } from '../props/element-types.js';
import type { Motion, SavedMotion } from '../time/tracks.js';

/** What a template's scene is known by. */
export interface TemplateIdentity {
  /** Those of its objects and actions. */
  names: string[];
  hash: string;
  /** Its `metadata.id`. */
  id?: string;
  url?: string;
  route?: string;
}

/** What a resume lends a template, to read its part of a state with. */
export interface ResumeTools {
  /** Throws, with the place, unless a value has a shape. */
  checkShape(this: void, value: unknown, shape: StateShape, path: string): void;
  /** A saved motion, without the tracks that do not fit the object. */
  readMotion(this: void, element: SceneObjectElement, saved: SavedMotion): Motion;
  /** The end of the method that a restored object goes on with, or `undefined` if it keeps nothing. */
  resumedCall(this: void, element: SceneObjectElement): Promise<unknown> | undefined;
}

/**
 * What a part of a state must look like. `[shape]` is a list, and a map lists its keys: one that ends
 * in `?` may be missing, and `*` stands for all. A `count` is a whole number from 0, and a `time` is not negative.
 */
export type StateShape =
  | 'any'
  | 'boolean'
  | 'count'
  | 'map'
  | 'motion'
  | 'number'
  | 'text'
  | 'time'
  | readonly [StateShape]
  | { readonly [key: string]: StateShape };
