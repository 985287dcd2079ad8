import { loadGlyph } from '../assets/glyphs/index.js';
import type { SceneObjectElement } from '../props/element-types.js';
import type { SceneClock } from '../time/clock.js';
import { readEasing } from '../time/easing.js';
import type { Random } from '../time/random.js';
import type { Motion, PropTrack } from '../time/tracks.js';
import { saveMotion } from '../time/tracks.js';
import { blendColors, readColor } from '../values/color.js';
import { messageOf, quote, sceneError, type SceneErrorCode } from '../values/errors.js';
import { hashOf } from '../values/json.js';
import { camelCase, nearestName } from '../values/names.js';
import { isRecord, readNumber } from '../values/numbers.js';
import { isPathData, samplePath } from '../values/path.js';
import { createActionRegistry, pageActions, type Action } from './actions.js';
import { importAdvice, imports } from './imports.js';
import { forEveryComponent, getComponent, getComponents, loadType } from './registry.js';
import type { Scene } from './scene.js';
import type { Score } from './score.js';

/** A template, or where to read it from. */
export type TemplateSource = string | URL | Blob | object;

/** What a page gives a template to work with. */
export interface LoadOptions {
  /** Lesson data: lists of items by the name of their set. */
  data?: Readonly<Record<string, readonly object[]>>;
  /** Partial templates, by the names that a template lists in `templates`. */
  fragments?: Readonly<Record<string, object>>;
  /** Progress variables, which outlive a scene. */
  progress?: Readonly<Record<string, unknown>>;
  user?: Readonly<Record<string, unknown>>;
  /**
   * @internal For the router: called just before the old scene goes, with the player's own map of
   * progress. An `AbortError` from it keeps that scene.
   */
  beforeShow?: (progress: Map<string, unknown>) => void;
  /** @internal For the router: called when the user leaves by Back, before the `back` triggers. */
  beforeBack?: () => void;
  /** @internal The name of the route that the scene is. */
  route?: string;
}

export interface Trigger {
  on: string;
  action: string | Action;
}

/**
 * What the template reader uses of the engine. It is handed over, not imported: a lazy chunk that
 * imports from an application's entry never loads while that entry awaits `player.ready`.
 */
export const templateTools = {
  blendColors,
  camelCase,
  canLoadTypes: (): boolean => imports.load !== undefined,
  createActionRegistry,
  hashOf,
  importAdvice,
  isPathData,
  isRecord,
  loadGlyph,
  loadType,
  messageOf,
  nearestName,
  pageActions: pageActions.types,
  quote,
  readColor,
  readEasing,
  readNumber,
  samplePath,
  saveMotion,
  sceneError,
  types: (): string[] => getComponents().map((component) => component.type),
  /** The attribute names of a type, or `undefined` if there is no such type. */
  attributesOf: (type: string): string[] | undefined => {
    const props = getComponent(type)?.props;
    return props && [...props.values()].map((prop) => prop.attribute);
  },
  /** Calls back with each event that a type declares, now and for as long as the caller holds the listener. */
  forEveryEvent(listener: WeakRef<(type: string) => void>): void {
    const stop = forEveryComponent(({ definition }) => {
      for (const type of Object.keys(definition.events ?? {})) (listener.deref() ?? stop)(type);
    });
  },
  hasType: (type: string): boolean => getComponent(type) !== undefined,
};

export type TemplateTools = Readonly<typeof templateTools>;

export interface RunningMotion {
  /** Its tracks are complete once it has started. */
  readonly motion: Motion;
  start(elapsed?: number): void;
  /** Leaves the object where it is. */
  stop(): void;
  /** Carries on with the element that has taken the place of its own. */
  retarget(element: SceneObjectElement): void;
}

/** One player, as a template sees it. Props are keyed by attribute name; undeclared ones are dropped. */
export interface TemplateHost extends TemplateTools {
  readonly page: Document;
  readonly player: HTMLElement;
  /** Holds the template's elements. */
  readonly root: HTMLElement;
  readonly clock: SceneClock;
  readonly sound: Scene['sound'];
  readonly score: Score;
  readonly random: Random;
  readonly variables: Map<string, unknown>;
  /** Aborts when a newer template is asked for. */
  readonly signal: AbortSignal;
  /** The actions and triggers of the player's markup. */
  markup(this: void): { actions: Record<string, unknown>; triggers: Record<string, unknown> };
  createObject(this: void, type: string, props: Record<string, unknown>): SceneObjectElement;
  setProps(this: void, element: SceneObjectElement, props: Record<string, unknown>): void;
  typeOf(this: void, element: SceneObjectElement): string;
  /** Names the objects that Tab takes a held object to, where there are no zones. */
  setDragStops(this: void, element: SceneObjectElement, stops: () => SceneObjectElement[]): void;
  /** One of the element's component methods, bound. Never a method of the DOM. */
  methodOf(
    this: void,
    element: SceneObjectElement,
    name: string,
  ): ((...args: unknown[]) => unknown) | undefined;
  /** A track to a value of a prop, or `undefined` if that cannot be animated. A bad value is reported. */
  trackTo(
    this: void,
    element: SceneObjectElement,
    key: string,
    end: unknown,
    start?: unknown,
  ): PropTrack | undefined;
  /** A motion that is ready to start. `onEnd` hears whether it has reached its end. */
  animation(
    this: void,
    element: SceneObjectElement,
    motion: Motion,
    onEnd?: (isComplete: boolean) => void,
  ): RunningMotion;
  /** Runs code whose changes are live, even before the first frame. */
  asPlay(this: void, run: () => void): void;
  getObject(this: void, name: string): SceneObjectElement | null;
  resolveUrl(this: void, url: string): string;
  /** Keeps a picture loaded until `signal` aborts. A failure is left to whatever shows it. */
  preloadPicture(this: void, url: string, signal: AbortSignal): void;
  /** Makes `settled()` and `advance()` wait. */
  track(this: void, work: Promise<unknown>): void;
  toBlob(this: void): Promise<Blob>;
  announce(this: void, text: string): void;
  allows(this: void, feature: string): boolean;
  /** Play has changed something that a state holds. */
  edited(this: void): void;
  /** Shows a button of the template's own above the scene, in place of the one before. */
  showControl(this: void, element: HTMLElement, styles: string): void;
  translate(this: void, key: 'guide'): string;
  /** The words that are being spoken, for the captions. */
  showPhrase(this: void, text: string): void;
  showSkipButton(this: void, isShown: boolean): void;
  emit(this: void, type: string, detail?: object, cancelable?: boolean): boolean;
  report(this: void, code: SceneErrorCode, message: string): void;
}
