import { Matrix } from 'pixi.js';
import type { Action, ActionOutcome, ActionParams } from './actions.js';
import { NodeAssets, type SceneAssets } from '../assets/node-assets.js';
import type { SceneClock } from '../time/clock.js';
import type { SceneObjectElement } from '../props/element-types.js';
import type { SceneErrorCode } from '../values/errors.js';
import { isShown, stageTransform } from './geometry.js';
import type { SceneNode } from './node.js';
import { createObject } from './registry.js';
import type { Size } from '../render/fit.js';
import type { Scene } from './scene.js';
import { nodeSound, type SceneSound } from '../sound/node-sound.js';
import type { Point } from '../values/numbers.js';
import { Watches } from './watches.js';
import { nodeOf, type Wrapper } from './wrapper.js';

/** How large an object is about to be drawn. */
export interface DrawInfo {
  /** Device pixels per scene unit. */
  readonly resolution: number;
  /** How much the object and its parents enlarge it, on its more enlarged axis. */
  readonly scale: number;
  /** Whether it is turned or skewed. */
  readonly isTurned: boolean;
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
  readonly sound: SceneSound;
  /** The stage's size in scene units. It may change; `onLayout` follows it. */
  readonly stageSize: Size;
  /** Aborts on a rebuild or removal. */
  readonly signal: AbortSignal;
  /** Fires a bubbling, composed event, with `name` added to `detail`. False if it was cancelled. */
  readonly emit: (type: string, detail?: object, options?: { cancelable?: boolean }) => boolean;
  /** Asks for a frame, after a change that came from no method, setter or clock callback. */
  readonly invalidate: () => void;
  /** Fires `scene-error` and warns once. The tag's name is put before the message. */
  readonly report: (code: SceneErrorCode, message: string) => void;
  readonly getObject: (name: string) => SceneObjectElement | null;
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
  /** Calls back when the page's fonts, direction or variables may have changed. */
  readonly onStyleChange: (callback: () => void) => () => void;
  /** Calls back after any change in the scene, inner containers first. */
  readonly onLayout: (callback: () => void) => () => void;
  /** Calls back before each frame in which the object is shown: the time to paint at the right size. */
  readonly onBeforeDraw: (callback: (info: DrawInfo) => void) => () => void;
}

const scratch = new Matrix();

/** Members are made on demand, because most objects use few and a scene may hold 80,000. */
export class NodeContext implements ComponentContext {
  readonly #node: SceneNode;
  readonly #scene: Scene;
  #assets: NodeAssets | undefined = undefined;
  #clock: SceneClock | undefined = undefined;
  #sound: SceneSound | undefined = undefined;
  #abort: AbortController | undefined = undefined;
  #cleanups: Set<() => void> | undefined = undefined;
  #parts: readonly SceneObjectElement[] | undefined = undefined;
  isDisposed = false;

  constructor(node: SceneNode, scene: Scene) {
    this.#node = node;
    this.#scene = scene;
  }

  get element(): SceneObjectElement {
    return this.#node.element as SceneObjectElement;
  }

  get parentObject(): SceneObjectElement | null {
    return (this.#node.parent?.element as SceneObjectElement | undefined) ?? null;
  }

  get whenStarted(): ComponentContext['whenStarted'] {
    return (callback) =>
      void this.#subscribe('A start callback', (call) => this.#scene.whenStarted(call), callback, true);
  }

  get assets(): SceneAssets {
    return (this.#assets ??= new NodeAssets(this, this.#node, this.#scene));
  }

  get clock(): SceneClock {
    const clock = this.#scene.clock;
    return (this.#clock ??= {
      get now() {
        return clock.now;
      },
      get paused() {
        return clock.paused;
      },
      get reducesMotion() {
        return clock.reducesMotion;
      },
      onFrame: (callback, options) =>
        this.#subscribe('A frame callback', (call) => clock.onFrame(call, options), callback, true),
      onPauseChange: (callback) =>
        this.#subscribe('A pause callback', (call) => clock.onPauseChange(call), callback),
      after: (delay, callback) => {
        const once = (): void => {
          cancel();
          callback();
        };
        const cancel = this.#subscribe('A timer', (call) => clock.after(delay, call), once, true);
        return cancel;
      },
    });
  }

  get sound(): SceneSound {
    return (this.#sound ??= nodeSound(this, this.#scene.sound));
  }

  get stageSize(): Size {
    return this.#scene.host.stageSize;
  }

  get signal(): AbortSignal {
    this.#abort ??= new AbortController();
    if (this.isDisposed) this.#abort.abort();
    return this.#abort.signal;
  }

  get emit(): ComponentContext['emit'] {
    return (type, detail, options) => this.#node.emit(type, detail, options?.cancelable);
  }

  get invalidate(): () => void {
    return () => this.#node.touch();
  }

  get report(): ComponentContext['report'] {
    return (code, message) => {
      if (!this.isDisposed) this.#node.report(code, message);
    };
  }

  get getObject(): ComponentContext['getObject'] {
    return (name) => (this.#scene.names.find(name)?.element as SceneObjectElement | undefined) ?? null;
  }

  get player(): HTMLElementTagNameMap['scene-player'] {
    return this.#scene.host.player as HTMLElementTagNameMap['scene-player'];
  }

  get getWrapper(): ComponentContext['getWrapper'] {
    return (element) => nodeOf(element)?.wrapper;
  }

  get watchObject(): ComponentContext['watchObject'] {
    const scene = this.#scene;
    return (name, callback) =>
      this.#subscribe(
        'A watch callback',
        (call) => (scene.watches ??= new Watches(scene)).add(this.#node, name, call),
        (target: SceneNode | undefined) =>
          callback((target?.element as SceneObjectElement | undefined) ?? null),
      );
  }

  get createObject(): ComponentContext['createObject'] {
    return createObject;
  }

  get setParts(): ComponentContext['setParts'] {
    return (parts) => {
      if (this.isDisposed) return;
      this.#parts = parts;
      // Inside `create` there is no container for them yet.
      if (this.#node.wrapper) this.showParts();
    };
  }

  get addOverlay(): ComponentContext['addOverlay'] {
    return (element) => {
      this.#scene.host.addOverlay(element);
      return this.own(() => element.remove());
    };
  }

  showParts(): void {
    if (!this.#parts) return;
    const { element } = this.#node;
    (element.shadowRoot ?? element.attachShadow({ mode: 'open' })).replaceChildren(...this.#parts);
  }

  get run(): ComponentContext['run'] {
    return (action, params) => this.#scene.host.run(action, params);
  }

  get toLocal(): ComponentContext['toLocal'] {
    return (event) => {
      const { object } = this.#node.currentWrapper('toLocal');
      const { x, y } = stageTransform(object, scratch).applyInverse(this.#scene.host.toScene(event));
      return { x, y };
    };
  }

  get getStyle(): ComponentContext['getStyle'] {
    return (property) => this.#scene.host.style.get(property);
  }

  get onStyleChange(): ComponentContext['onStyleChange'] {
    return (callback) =>
      this.#subscribe('A style callback', (call) => this.#scene.onStyleChange(call), callback);
  }

  get onLayout(): ComponentContext['onLayout'] {
    return (callback) =>
      this.#subscribe('A layout callback', (call) => this.#scene.onLayout(this.#node, call), callback);
  }

  get onBeforeDraw(): ComponentContext['onBeforeDraw'] {
    return (callback) => {
      const measure = (resolution: number): void => {
        const object = this.#node.wrapper?.object;
        if (!object || !isShown(object)) return;
        const { a, b, c, d } = stageTransform(object, scratch);
        const scale = Math.sqrt(Math.max(a * a + b * b, c * c + d * d));
        callback({ resolution, scale, isTurned: Math.abs(b) + Math.abs(c) > 1e-6 });
      };
      return this.#subscribe('A draw callback', (call) => this.#scene.onBeforeDraw(call), measure);
    };
  }

  /** Runs `cleanup` on disposal. Returns a function that runs it sooner. */
  own(cleanup: () => void): () => void {
    if (this.isDisposed) cleanup();
    else (this.#cleanups ??= new Set()).add(cleanup);
    return () => {
      if (this.#cleanups?.delete(cleanup)) cleanup();
    };
  }

  dispose(): void {
    this.isDisposed = true;
    this.#abort?.abort();
    this.#assets?.releaseAll();
    if (this.#parts) this.#node.element.shadowRoot?.replaceChildren();
    if (this.#cleanups) for (const cleanup of this.#cleanups) cleanup();
    this.#cleanups = undefined;
  }

  /** A callback that throws is reported and dropped, so that it cannot stop the player's frames. */
  #subscribe<Args extends unknown[]>(
    description: string,
    start: (call: (...args: Args) => void) => () => void,
    callback: (...args: Args) => void,
    redraws = false,
  ): () => void {
    const stop = this.own(
      start((...args) => {
        try {
          callback(...args);
        } catch (error) {
          stop();
          this.#node.reportThrown(description, error);
        }
        if (redraws) this.#node.touch();
      }),
    );
    return stop;
  }
}
