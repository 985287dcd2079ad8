import type { SceneObjectElement } from '../../engine/props/element-types.js';
import type { Point } from '../../engine/values/numbers.js';
import type { Data } from '../values.js';
import { isEqual } from '../values.js';
import { bindingFor } from './payloads.js';

/** An object that actions can name: one of the template's, one of the markup's, or a chunk of a text. */
export interface Member {
  readonly name: string;
  /** Whether its keys mean what attributes mean. */
  readonly isNative: boolean;
  /** Its definition, with every patch so far. */
  data: Data;
  element: SceneObjectElement;
  /** Its position at creation. */
  readonly home: Point;
  readonly chunk?: number;
  /** The copies that a matrix has made of it. It then has no element of its own, and borrows the first's. */
  readonly copies?: Member[];
  /** The colours that its highlighted chunks go back to. */
  readonly restingFills: Map<number, unknown>;
  /** The name of what a character holds. */
  carried?: string;
  /** The action for a flipbook's last spread. */
  onFinish?: unknown;
  /** Where the template has it. An object of the markup has none. */
  readonly origin?: Origin;
  /** A hidden group that holds its children while its type can hold none. */
  store?: SceneObjectElement;
}

export interface Origin {
  /** Its name, with a number if an earlier object has that too. */
  readonly id: string;
  /** The object that it was made in. */
  readonly parent: Member | undefined;
  readonly written: Data;
  /** The definition that its element was made from. */
  built: Data;
  /** What has made it, if the template did not begin with it. */
  readonly recipe: Recipe | undefined;
}

/** How an action has made objects: a numbered `copy` of some definitions, a `fill` with lesson data, or by `name`. */
export interface Recipe {
  kind: 'copy' | 'fill' | 'name';
  /** The root's name, or that of the lesson data. */
  name: string;
  parent: Member | undefined;
  definitions?: Data;
  number?: number;
}

/** Events that only a pointer makes. A press by keyboard stands in for them. */
export const POINTER_ONLY = ['pointerover', 'pointerdown', 'pointerup'];

/** Whether an object of the old format is worked by touching or rubbing, and not by a click. */
export const isTouched = (data: Data): boolean =>
  !bindingFor({ data }, 'click') && POINTER_ONLY.some((on) => bindingFor({ data }, on));

/** Whether it is a button of its own. One that does just what an object around it does is only a part of that one. */
export function isControl(data: Data, parent: Member | undefined): boolean {
  const binding = bindingFor({ data }, 'click');
  for (let outer = binding && parent; outer; outer = outer.origin?.parent)
    if (isEqual(bindingFor(outer, 'click'), binding)) return false;
  return Boolean(binding);
}

/** The element that holds an object's children. */
export const holderOf = ({ store, element }: Member): SceneObjectElement => store ?? element;
export const elementsOf = ({ store, element }: Member): SceneObjectElement[] =>
  store ? [element, store] : [element];
