// What the attributes of a tag take in a framework's templates.
import type { IncomingName, InputOf } from './element-types.js';

type KebabCase<Name, Done extends string = ''> = Name extends `${infer First}${infer Rest}`
  ? KebabCase<Rest, `${Done}${First extends Lowercase<First> ? First : `-${Lowercase<First>}`}`>
  : Done;

type Unit = '' | 'px' | '%' | 'deg' | '°' | 'rad' | 'grad' | 'turn' | 'ms' | 's';
type CssVariable = `var(--${string})`;

export type NumberText = `${number}${Unit}` | CssVariable;

type TextFor<Value> = Value extends number
  ? NumberText
  : Value extends boolean
    ? '' | 'true' | 'false'
    : Value extends string
      ? string extends Value
        ? string | number
        : Value | CssVariable
      : Value extends null | undefined
        ? never
        : string;

/** A prop with a reader of its own may take any text. */
type TextOf<Definition> = Definition extends { type: object } ? string : TextFor<InputOf<Definition>>;

/** The attributes that `defaultProps` gives a tag. Each takes its typed value, or text. */
export type AttributesOf<Props> = {
  -readonly [Key in keyof Props as KebabCase<IncomingName<Props, Key>>]:
    InputOf<Props[Key]> | TextOf<Props[Key]>;
};

export declare const ATTRIBUTES: unique symbol;

/** An element in `HTMLElementTagNameMap` that has this gets types in React, Vue and Svelte. */
export interface WithAttributes<Attributes> {
  /** Carries the attributes for TypeScript. Never set. */
  readonly [ATTRIBUTES]?: Attributes;
}
