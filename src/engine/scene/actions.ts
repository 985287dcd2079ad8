import type { SceneObjectElement } from '../props/element-types.js';
import type { SceneClock } from '../time/clock.js';
import type { SceneErrorCode } from '../values/errors.js';
import { pageWide } from './page-wide.js';

/** An action, after its interceptors have filled it in. */
export interface Action {
  readonly type?: string;
  readonly [key: string]: unknown;
}

export type ActionParams = Readonly<Record<string, unknown>>;

/** `halted` means that the action never will finish: it was removed, or it ends the activity. */
export type ActionOutcome = 'finished' | 'halted';

export interface SceneVariables {
  get(name: string): unknown;
  set(name: string, value: unknown): void;
}

/** The second argument of an action's function. Its functions can be destructured. */
export interface ActionContext {
  /** Its own params, under those of its callers. */
  readonly params: ActionParams;
  readonly variables: SceneVariables;
  readonly clock: SceneClock;
  /** A number from 0 up to 1, which the player's `seed` fixes. */
  readonly random: () => number;
  /** Aborts when its flow is interrupted, or the scene ends. */
  readonly signal: AbortSignal;
  readonly getObject: (name: string) => SceneObjectElement | null;
  /** Starts another action, which inherits its params and tags. */
  readonly run: (action: string | Action, params?: ActionParams) => Promise<ActionOutcome>;
  /** Fires a bubbling, composed event on the player. False if it was cancelled. */
  readonly emit: (type: string, detail?: object, options?: { cancelable?: boolean }) => boolean;
  readonly report: (code: SceneErrorCode, message: string) => void;
  /** Keeps the action running until the function that this returns is called. Unlike a promise, that loses no time. */
  readonly defer: () => () => void;
}

export type ActionRunner<Context = ActionContext> = (action: Action, context: Context) => unknown;

/** A table of action types, and the function that adds to it. */
export function createActionRegistry<Context>(): {
  types: Map<string, ActionRunner<Context>>;
  defineAction: (type: string, run: ActionRunner<Context>) => void;
} {
  const types = new Map<string, ActionRunner<Context>>();
  const defineAction = (type: string, run: ActionRunner<Context>): void => {
    if (typeof type !== 'string' || !type)
      throw new TypeError('defineAction: the type is missing. Give a name, such as "wave".');
    if (typeof run !== 'function') throw new TypeError(`defineAction("${type}"): give a function to run.`);
    if (types.has(type)) throw new TypeError(`defineAction("${type}"): that type is taken.`);
    types.set(type, run);
  };
  return { types, defineAction };
}

/** The page's own types. They come before the built-in ones, so a later release never takes one's name. */
export const pageActions = pageWide('actions', createActionRegistry<ActionContext>());
