import { Matrix } from 'pixi.js';
import { NodeAssets, type SceneAssets } from '../assets/node-assets.js';
import type { SceneObjectElement } from '../props/element-types.js';
import type { Layer } from '../props/layers.js';
import type { Size } from '../render/fit.js';
import { nodeSound, type SceneSound } from '../sound/node-sound.js';
import type { SceneClock, TimeCallback } from '../time/clock.js';
import { timeSourceOf, type TimeSource } from '../time/time-source.js';
import { subscribeAsPlay } from './authoring.js';
import type { ComponentContext, StageView } from './context.js';
import { sceneEvent } from './events.js';
import { stageTransform } from './geometry.js';
import { GivenValues } from './given-values.js';
import { objectAt } from './hit-test.js';
import { isShown } from './is-shown.js';
import type { SceneNode } from './node.js';
import { createObject } from './registry.js';
import { subscribe, type Scene } from './scene.js';
import type { Question, SceneScore } from './score.js';
import { Watches } from './watches.js';
import { nodeOf } from './node-of.js';

const scratch = new Matrix();

/** One field holds them all, since a plain picture or shape needs none. */
interface RareMembers {
  clock?: SceneClock;
  sound?: SceneSound;
  abort?: AbortController;
  cleanups?: Set<() => void>;
  parts?: readonly SceneObjectElement[];
  given?: Partial<Record<Layer, GivenValues>>;
}

/** Members are made on demand, because most objects use few and a scene may hold 80,000. */
export class NodeContext implements ComponentContext {
  readonly #node: SceneNode;
  readonly #scene: Scene;
  #assets: NodeAssets | undefined = undefined;
  #rare: RareMembers | undefined = undefined;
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
    return (this.#members.clock ??= {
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

  get timeSource(): TimeSource | undefined {
    const [node, { timeSources }] = [this.#node, this.#scene];
    if (!timeSources.has(node)) {
      timeSources.set(node, timeSourceOf(node));
      this.own(() => timeSources.delete(node));
    }
    return timeSources.get(node);
  }

  get onTime(): ComponentContext['onTime'] {
    return (callback, options) => {
      const follow = (call: TimeCallback): (() => void) => {
        if (this.timeSource) return this.timeSource.follow(call, options);
        let time = 0;
        const stops = [
          this.#scene.whenStarted(() => call(time, 1)),
          this.#scene.clock.onFrame((elapsed) => call((time += elapsed), 1), options),
        ];
        return () => stops.forEach((stop) => stop());
      };
      return this.#subscribe('A time callback', follow, callback, true);
    };
  }

  get sound(): SceneSound {
    return (this.#members.sound ??= nodeSound(this, this.#scene.sound));
  }

  get score(): SceneScore {
    const [node, { score, host, edited }] = [this.#node, this.#scene];
    const questionOf = (name?: string): Question => name ?? (node.name || node);
    return {
      get: () => score.detail,
      ask(question) {
        score.ask(questionOf(question));
        edited();
      },
      answer(isCorrect, detail) {
        score.count(isCorrect, questionOf(detail?.question));
        edited();
        node.emit('scene-answer', { ...detail, isCorrect, score: score.detail });
      },
      finish(detail) {
        edited();
        host.player.dispatchEvent(
          sceneEvent('scene-activity-finish', { ...detail, name: null, ...score.end(true) }),
        );
      },
    };
  }

  get random(): ComponentContext['random'] {
    return this.#scene.random.next;
  }

  get objectAt(): ComponentContext['objectAt'] {
    const elementOf = (node?: SceneNode): SceneObjectElement => node?.element as SceneObjectElement;
    return (point, test) =>
      elementOf(objectAt(this.#scene, point, test && ((node) => test(elementOf(node))))) ?? null;
  }

  get setLayer(): ComponentContext['setLayer'] {
    return (element, name, props) => {
      const { host } = this.#scene;
      const node = element === host.player ? host.values : nodeOf(element);
      const layer = name === 'animated' ? 'placed' : name;
      if (!node || (name !== 'animated' && name !== 'adapted'))
        throw new TypeError('setLayer: give an object, "adapted" or "animated", and a map of props.');
      if (!this.isDisposed)
        ((this.#members.given ??= {})[layer] ??= new GivenValues(layer)).give(node, props);
    };
  }

  get keep(): ComponentContext['keep'] {
    return (keeper) =>
      this.own(this.isDisposed ? () => undefined : this.#scene.keepers.add(this.#node, keeper));
  }

  get onReset(): ComponentContext['onReset'] {
    return (callback) =>
      this.#subscribe('A reset callback', (call) => subscribe(this.#scene.resetHooks, call), callback);
  }

  get onObject(): ComponentContext['onObject'] {
    return (callback) =>
      this.#subscribe('An object callback', (call) => subscribe(this.#scene.objectHooks, call), callback);
  }

  get stageView(): StageView {
    return this.#scene.host.stageView;
  }

  get stageSize(): Size {
    return this.#scene.host.stageSize;
  }

  get signal(): AbortSignal {
    const abort = (this.#members.abort ??= new AbortController());
    if (this.isDisposed) abort.abort();
    return abort.signal;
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
      this.#members.parts = parts;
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
    const parts = this.#rare?.parts;
    if (!parts) return;
    const { element } = this.#node;
    (element.shadowRoot ?? element.attachShadow({ mode: 'open' })).replaceChildren(...parts);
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
    else (this.#members.cleanups ??= new Set()).add(cleanup);
    return () => {
      if (this.#members.cleanups?.delete(cleanup)) cleanup();
    };
  }

  dispose(): void {
    this.isDisposed = true;
    this.#rare?.abort?.abort();
    this.#assets?.releaseAll();
    if (!this.#rare) return;
    const { given = {}, parts, cleanups = new Set() } = this.#rare;
    for (const values of Object.values(given)) values.withdraw();
    if (parts) this.#node.element.shadowRoot?.replaceChildren();
    for (const cleanup of cleanups) cleanup();
    cleanups.clear();
  }

  get #members(): RareMembers {
    return (this.#rare ??= {});
  }

  #subscribe<Args extends unknown[]>(
    description: string,
    start: (call: (...args: Args) => void) => () => void,
    callback: (...args: Args) => void,
    redraws = false,
  ): () => void {
    return subscribeAsPlay<Args>(
      (call) =>
        this.own(
          start((...args) => {
            call(...args);
            if (redraws) this.#node.touch();
          }),
        ),
      callback,
      (error) => this.#node.reportThrown(description, error),
    );
  }
}
