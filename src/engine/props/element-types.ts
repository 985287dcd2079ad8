import type { Container } from 'pixi.js';
import type { LayerOptions } from '../scene/prop-maps.js';
import type { Wrapper, WrapperHook } from '../scene/wrapper.js';
import type { SceneErrorCode } from '../values/errors.js';
import type { TweenOptions } from '../time/tween-options.js';
import type { ValueType, ValueTypeName, valueTypes } from '../values/types.js';
import type { AttributesOf, WithAttributes } from './attribute-types.js';
import type { commonProps } from './common-props.js';
import type { PropDefinitions } from './definitions.js';

export type CamelCase<Name> = Name extends `${infer Stem}?`
  ? CamelCase<Stem>
  : Name extends `${infer Head}-${infer Tail}`
    ? `${Head}${Capitalize<CamelCase<Tail> & string>}`
    : Name;

type Widen<T> = T extends number ? number : T extends boolean ? boolean : T extends string ? string : unknown;

type TypeOf<Definition> = Definition extends { type: infer Type }
  ? Type extends ValueTypeName
    ? (typeof valueTypes)[Type]
    : Type
  : Definition extends { values: readonly (infer Keyword)[] }
    ? ValueType<Keyword>
    : Definition extends { default: infer Default }
      ? ValueType<Widen<Default>>
      : ValueType;

type Unset<Definition> = Definition extends { default: infer Default }
  ? Extract<Default, null | undefined>
  : undefined;

/** The typed value of a prop, as `create` and getters give it. */
type ValueOf<Definition> =
  | (TypeOf<Definition> extends { read(input: unknown): infer Value } ? Exclude<Value, undefined> : unknown)
  | Unset<Definition>;

/** What the property of a prop takes. */
export type InputOf<Definition> =
  | ValueOf<Definition>
  | (TypeOf<Definition> extends { input?: infer Input } ? Exclude<Input, undefined> : never);

export type IncomingName<Props, Key extends keyof Props> = CamelCase<
  Props[Key] extends { alias: infer Alias } ? Alias : Key
> &
  string;

/** The first argument of `create`: the declared props and three more keys. */
export type CreateProps<Props extends PropDefinitions> = {
  -readonly [Key in keyof Props]: ValueOf<Props[Key]>;
} & {
  /** The container that the new display object belongs in. */
  parent: Container;
  /** The `componentType`. */
  type: string;
  /** The object's name, or a generated one. */
  objectName: string;
};

/** The properties that `defaultProps` gives a tag. */
export type ElementProps<Props> = {
  -readonly [Key in keyof Props as IncomingName<Props, Key>]: InputOf<Props[Key]>;
};

/** A method that every element has, such as `getAnimations`, keeps its meaning. */
type PropMethods<Props> = {
  [
    Key in keyof Props as Exclude<`get${Capitalize<IncomingName<Props, Key>>}`, keyof HTMLElement>
  ]: () => ValueOf<Props[Key]>;
} & {
  [Key in keyof Props as `set${Capitalize<IncomingName<Props, Key>>}`]: (
    value: InputOf<Props[Key]> | string | null | undefined,
  ) => Props[Key] extends { type: 'image' } ? Promise<void> : void;
};

interface Tweens<Name extends PropertyKey> {
  /** Animates props. Resolves `true` at the end, and `false` if it is stopped. */
  tween(
    to: { readonly [Key in Name]?: unknown },
    options?: TweenOptions<{ readonly [Key in Name]?: unknown }>,
  ): Promise<boolean>;
}

type Methods<Made> = {
  [
    Key in keyof Made as Key extends WrapperHook
      ? never
      : Made[Key] extends (...args: never[]) => unknown
        ? Key
        : never
  ]: Made[Key];
};

/** The `detail` of every `scene-` event. */
export interface ObjectEventDetail {
  /** The object's name, or `null` if it has none or the event is the player's own. */
  name: string | null;
}

export interface SceneErrorDetail extends ObjectEventDetail {
  code: SceneErrorCode;
  message: string;
}

/**
 * What every object tag has.
 *
 * @fires click - It was clicked, tapped, or pressed by keyboard. The `pointer…` events work too.
 * @fires scene-drag-start - A drag begins. Cancel it to prevent the drag.
 * @fires scene-drag-move - A drag has moved it. `detail` has `x`, `y` and the `zone` that would take it.
 * @fires scene-drop - It was dropped on the zone that `detail.zone` names. Cancel it to send it home.
 * @fires scene-drag-end - A drag is over. `detail.outcome` says how.
 * @fires scene-zone-enter - An object that it accepts, `detail.dragged`, has been dragged over it.
 * @fires scene-zone-leave - That object, `detail.dragged`, is no longer dragged over it.
 * @fires scene-collide-enter - It has begun to overlap `detail.target`, which `collides-with` names.
 * @fires scene-collide-leave - It no longer overlaps `detail.target`.
 * @fires scene-error - Something has gone wrong with it. `detail` has `code` and `message`.
 */
export interface SceneObjectElement
  extends
    Omit<HTMLElement, keyof ElementProps<typeof commonProps>>,
    ElementProps<typeof commonProps>,
    Methods<Wrapper> {
  /** The props that differ from their defaults, by attribute name. With `authored`, those of the lowest layer. */
  getProps(options?: LayerOptions): Record<string, unknown>;
  /** Sets several props, by either spelling. Other keys are ignored, so the values may come from a file. */
  setProps(props: Readonly<Record<string, unknown>>): void;
  /** Reads a DOM event in a `for await` loop, in order and with none dropped. */
  events<Type extends keyof HTMLElementEventMap>(
    type: Type,
    options?: { signal?: AbortSignal },
  ): AsyncIterableIterator<HTMLElementEventMap[Type]>;
  events(type: string, options?: { signal?: AbortSignal }): AsyncIterableIterator<Event>;
}

/** The element of a component: `SceneElement<typeof lamp>`, for `HTMLElementTagNameMap`. */
export type SceneElement<Definition> = Definition extends {
  defaultProps: infer Props;
  create(...args: never[]): infer Made;
}
  ? Omit<SceneObjectElement, 'tween'> &
      Tweens<
        keyof AttributesOf<Props & typeof commonProps> | keyof ElementProps<Props & typeof commonProps>
      > &
      ElementProps<Props> &
      PropMethods<Props> &
      Omit<Methods<Made>, keyof PropMethods<Props> | 'tween'> &
      WithAttributes<Omit<AttributesOf<typeof commonProps>, keyof AttributesOf<Props>> & AttributesOf<Props>>
  : never;

declare global {
  interface Event {
    /** On events of scene objects: the object's element, even where `target` is the player. */
    readonly sceneObject?: SceneObjectElement;
  }

  interface GlobalEventHandlersEventMap {
    'scene-error': CustomEvent<SceneErrorDetail>;
  }
}
