import { type SceneAssets } from '../assets/node-assets.js';
import type { SceneObjectElement } from '../props/element-types.js';
import type { Size } from '../render/fit.js';
import { type SceneSound } from '../sound/node-sound.js';
import type { FrameOptions, SceneClock, TimeCallback } from '../time/clock.js';
import type { RandomOptions } from '../time/random.js';
import type { TimeSource } from '../time/time-source.js';
import type { ColorValue } from '../values/color.js';
import type { SceneErrorCode } from '../values/errors.js';
import type { Point } from '../values/numbers.js';
import type { Action, ActionOutcome, ActionParams } from './actions.js';
import type { Keeper } from './keepers.js';
import type { SceneScore } from './score.js';
import { type Wrapper } from './wrapper.js';

/** How large an object is about to be drawn. */
export interface DrawInfo {
  /** Device pixels per scene unit. */
  readonly resolution: number;
  /** How much the object and its parents enlarge it, on its more enlarged axis. */
  readonly scale: number;
  /** Whether it is turned or skewed. */
  readonly isTurned: boolean;
}

/** How the page shows the stage. `width` and `height` are the room for it, in CSS pixels. */
export interface StageView extends Size {
  /** CSS pixels per scene unit. */
  readonly scale: number;
  readonly background: ColorValue;
}

/**
 * The second argument of `create`. Its functions can be destructured. Whatever is started through
 * it stops by itself on a rebuild or removal, and each `on…` function returns one that stops it sooner.
 */
export interface ComponentContext {
  /** The tag. Listen on it for input, and set its properties to change its own props. */
  readonly element: SceneObjectElement;
  /** The object around it, if any. */
  readonly parentObject: SceneObjectElement | null;
  readonly assets: SceneAssets;
  /** The player's clock. A frame follows each callback. */
  readonly clock: SceneClock;
  /**
   * Calls back with the time to show, soon after the call and whenever it changes. It is the time of the
   * timeline or clip around the object, and may jump either way. Outside one, it is the clock's since the call.
   */
  readonly onTime: (callback: TimeCallback, options?: FrameOptions) => () => void;
  /** @internal The timeline or clip around it. Once it has asked, it is rebuilt if that changes. */
  readonly timeSource: TimeSource | undefined;
  readonly sound: SceneSound;
  /** The player's score, which a template's actions add to as well. */
  readonly score: SceneScore;
  /** A number from 0 up to 1. All chance should come from here, so that the player's `seed` fixes it. */
  readonly random: (options?: RandomOptions) => number;
  /** The stage's size in scene units. It may change; `onLayout` follows it. */
  readonly stageSize: Size;
  /** How the page shows the stage. It may change; `onLayout` follows it. */
  readonly stageView: StageView;
  /** Aborts on a rebuild or removal. */
  readonly signal: AbortSignal;
  /** Fires a bubbling, composed event, with `name` added to `detail`. False if it was cancelled. */
  readonly emit: (type: string, detail?: object, options?: { cancelable?: boolean }) => boolean;
  /** Asks for a frame, after a change that came from no method, setter or clock callback. */
  readonly invalidate: () => void;
  /** Fires `scene-error` and warns once. The tag's name is put before the message. */
  readonly report: (code: SceneErrorCode, message: string) => void;
  readonly getObject: (name: string) => SceneObjectElement | null;
  /** The topmost object that takes the pointer at a point of the stage, among those that pass `test`. */
  readonly objectAt: (
    point: Point,
    test?: (object: SceneObjectElement) => boolean,
  ) => SceneObjectElement | null;
  /**
   * Gives an object, or the player, values that are neither authored nor saved, in place of those that this
   * component gave it on that layer before. `adapted` lies beneath what play has changed, and `animated` above.
   */
  readonly setLayer: (
    element: Element,
    layer: 'adapted' | 'animated',
    props: Readonly<Record<string, unknown>>,
  ) => void;
  /** The player that it is in. */
  readonly player: HTMLElementTagNameMap['scene-player'];
  /** Another object's wrapper, with its Pixi `object` and its `box`. There is none while it has no player. */
  readonly getWrapper: (element: Element) => Wrapper | undefined;
  /**
   * Calls back with the object of that name, or `null`: soon after the call, and then once a tick
   * when either object changes or moves in relation to the other.
   */
  readonly watchObject: (name: string, callback: (object: SceneObjectElement | null) => void) => () => void;
  /** Makes an element of a `componentType`. Keys that are not its props are ignored. */
  readonly createObject: (type: string, props?: Readonly<Record<string, unknown>>) => SceneObjectElement;
  /** Shows objects of its own in its `container`, beneath the page's. They are in its shadow root, and are not saved. */
  readonly setParts: (parts: readonly SceneObjectElement[]) => void;
  /** Shows HTML above the scene. Its CSS pixels are scene units, from the stage's corner. */
  readonly addOverlay: (element: HTMLElement) => () => void;
  /** Runs one of the player's actions. */
  readonly run: (action: string | Action, params?: ActionParams) => Promise<ActionOutcome>;
  /** A pointer event's place in the object's own units. */
  readonly toLocal: (event: { clientX: number; clientY: number }) => Point;
  /** The computed value of a CSS property on the player. */
  readonly getStyle: (property: string) => string;
  /** Calls back once the first scene is parsed and loaded; in a running scene, at the end of the tick. */
  readonly whenStarted: (callback: () => void) => void;
  /** Saves what it has beside its props in the player's state. A later call replaces an earlier one. */
  readonly keep: <Saved>(keeper: Keeper<Saved>) => () => void;
  /** Calls back with each object that joins the player from now on, before it is made. */
  readonly onObject: (callback: (object: SceneObjectElement) => void) => () => void;
  /** Calls back when the player is about to be reset: the time to forget what is kept outside the wrapper. */
  readonly onReset: (callback: () => void) => () => void;
  /** Calls back when the page's fonts, direction or variables may have changed. */
  readonly onStyleChange: (callback: () => void) => () => void;
  /** Calls back after any change in the scene, inner containers first. */
  readonly onLayout: (callback: () => void) => () => void;
  /** Calls back before each frame in which the object is shown: the time to paint at the right size. */
  readonly onBeforeDraw: (callback: (info: DrawInfo) => void) => () => void;
}
