import { LitElement, type TemplateResult } from 'lit';
import type { Application } from 'pixi.js';
import type { AttributesOf, NumberText, WithAttributes } from '../../engine/props/attribute-types.js';
import { readProp } from '../../engine/props/definitions.js';
import type {
  ElementProps,
  ObjectEventDetail,
  SceneObjectElement,
} from '../../engine/props/element-types.js';
import { PlayerApplication } from '../../engine/render/application.js';
import type { BlobOptions } from '../../engine/render/export.js';
import { startRenderer, takeFallbackNotice } from '../../engine/render/renderer.js';
import type { Action, ActionOutcome, ActionParams, SceneVariables } from '../../engine/scene/actions.js';
import { subscribeAsPlay } from '../../engine/scene/authoring.js';
import { iterateEvents, sceneEvent } from '../../engine/scene/events.js';
import type { LayerOptions } from '../../engine/scene/prop-maps.js';
import type { ActivityScore } from '../../engine/scene/score.js';
import type { LoadOptions, TemplateSource } from '../../engine/scene/template-host.js';
import { oncePerTick } from '../../engine/time/tasks.js';
import {
  isAbort,
  isSceneError,
  messageOf,
  optionalToAwait,
  quote,
  sceneError,
} from '../../engine/values/errors.js';
import { readNumber, type Point } from '../../engine/values/numbers.js';
import type { StateTools } from '../../resume/index.js';
import { adoptEarlyProperties, defineAccessors } from '../objects/accessors.js';
import { hookEmptying } from '../objects/insertions.js';
import { SpellChecker } from '../objects/misspellings.js';
import type { SceneState } from '../state/saved-state.js';
import { type NativeTemplate } from '../state/to-json.js';
import { PlayerControls } from './controls.js';
import { afterPageScripts } from './faults.js';
import { watchFileDrops, type FilesDetail } from './file-drop.js';
import { PlayerHost } from './host.js';
import { PLAYER_PROPS, PlayerValues, type playerProps } from './props.js';
import { SOUND_PROPS, applySoundProps } from './sound.js';
import type { StageSettings } from './viewport.js';

const BY_ATTRIBUTE = new Map([...PLAYER_PROPS.values()].map((prop) => [prop.attribute, prop]));
const STAGE_PROPS = ['width', 'height', 'fit', 'background'] as const;
type StageProp = (typeof STAGE_PROPS)[number];
const SCRIPT_PATIENCE = 100;
const speller = new SpellChecker(PLAYER_PROPS.values());

const whenParsed = (page: Document): Promise<unknown> | undefined =>
  page.readyState === 'loading'
    ? new Promise((resolve) => page.addEventListener('readystatechange', resolve, { once: true }))
    : undefined;

type PlayerAttributes = Omit<AttributesOf<typeof playerProps>, 'width' | 'height'> &
  Record<'width' | 'height', number | NumberText>;

// The properties are made from `playerProps`, below.
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging
export interface ScenePlayerElement
  extends ElementProps<typeof playerProps>, WithAttributes<PlayerAttributes> {}

/**
 * Draws the object tags inside it, or a template.
 *
 * @tag scene-player
 * @slot poster - Shown until the first frame is drawn.
 * @slot fallback - Shown if the browser can draw nothing.
 * @slot guide - The picture on the guide's button.
 * @slot overlay - HTML above the scene. With `data-for="name"`, it follows that object.
 * @csspart progress - The bar that shows on a slow load.
 * @csspart caption - The caption of the sound that is playing.
 * @csspart controls - The row of control buttons.
 * @csspart button - Every button but Start.
 * @csspart pause-button - The Pause and Play button.
 * @csspart mute-button - The Mute and Unmute button.
 * @csspart replay-button - The Replay button.
 * @csspart fullscreen-button - The Full screen button.
 * @csspart back-button - The Back button.
 * @csspart captions-button - The button that shows and hides the words of a template's speech.
 * @csspart guide - The guide's button, which repeats the instructions.
 * @csspart skip-button - The Skip button, while an activity can be skipped.
 * @csspart timeline-controls - The bar with a timeline's scrubber.
 * @csspart cover - What covers the scene while the user has paused it.
 * @csspart start-button - The Start button, while the scene waits for a press.
 * @cssprop --scene-focus - Colour of the focus ring of objects.
 * @cssprop --scene-scrubber - Colour of the played part of a timeline's scrubber.
 * @cssprop --scene-bar - Colour of the bar that holds the buttons, and of a timeline's controls.
 * @cssprop --scene-highlight - Colour of the highlight that drop zones get during a drag.
 * @fires scene-ready - The first frame is drawn.
 * @fires scene-load-progress - Files were asked for or have arrived. `detail` has `loaded`, `total` and `progress`.
 * @fires scene-error - Something has gone wrong. `detail` has `code` and `message`.
 * @fires scene-files - Files were dropped on it. `detail` has `files`, and `x` and `y` in scene units.
 * @fires scene-replay - Replay was pressed. Cancel it to do your own.
 * @fires scene-reset - Replay or `reset()` has taken the scene back to its start.
 * @fires scene-state-change - There is something new to save. It waits until the scene has rested for a moment.
 * @fires scene-navigate - The activity or the Back button asks to leave. `detail` has `kind` and `to`.
 * @fires scene-activity-start - The activity has started.
 * @fires scene-activity-stop - The activity was stopped. `detail` has `score` and `time`.
 * @fires scene-activity-finish - The activity is complete. `detail` has `score` and `time`.
 * @fires scene-answer - The user has answered. `detail` has `isCorrect` and `score`.
 * @fires scene-concept - The activity has moved on to `detail.concept`.
 * @fires scene-progress-change - A progress variable was set. `detail` has `key`, `value` and all of `progress`.
 * @fires scene-guide - The guide should show, hide or be highlighted, as `detail.change` says. Cancel it to show your own.
 * @fires scene-question - The page should ask `detail.question`. Cancel it to do so, then call `detail.answer()`.
 * @fires scene-question-hide - The page should hide its question.
 * @fires scene-screenshot - The activity has taken a picture of the stage, `detail.blob`.
 * @fires scene-recording - The activity has recorded the microphone. `detail` has `blob` and `url`.
 */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging
export class ScenePlayerElement extends LitElement {
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...BY_ATTRIBUTE.keys()];
  }

  static {
    defineAccessors(this.prototype, PLAYER_PROPS.values(), (player) => player.#values);
    hookEmptying(this.prototype, (player, children) => player.#host.tree.insertions.count(children));
  }

  readonly #root = this.attachShadow({ mode: 'open' });
  readonly #values: PlayerValues = new PlayerValues({
    style: () => (this.isConnected ? this.#host.style : undefined),
    report: (code, message) => this.#host.report(code, message),
    changed: (name, hasNewValue) => this.#onPropChange(name, hasNewValue),
  });
  readonly #host: PlayerHost = new PlayerHost(this, this.#values, () => this.#stageSettings());
  readonly #queueSrc = oncePerTick(() => this.#loadSrc());
  readonly #overruled: Set<string> | undefined;
  #app: Application | undefined;
  readonly #controls: PlayerControls = new PlayerControls(this, this.#host);
  #isStarted = false;
  #isSrcPending = false;
  #srcLoad: Promise<void> | undefined;
  #settleReady!: (outcome: Promise<void>) => void;
  readonly #ready = optionalToAwait(new Promise<void>((resolve) => (this.#settleReady = resolve)));

  constructor() {
    super();
    const { frame, scene, templates } = this.#host;
    this.#root.append(this.#controls.front, frame);
    templates.onChange = () => {
      this.#applyStage();
      this.requestUpdate();
    };
    scene.startGate.onChange = scene.sound.onCaptionChange = () => this.requestUpdate();
    this.addEventListener('fullscreenchange', () => this.requestUpdate());
    watchFileDrops(this);
    scene.loads.onProgress = oncePerTick(() => {
      const { loaded, total } = scene.loads;
      this.requestUpdate();
      this.dispatchEvent(
        sceneEvent('scene-load-progress', { name: null, loaded, total, progress: loaded / total }),
      );
    });
    this.#overruled = adoptEarlyProperties(this, PLAYER_PROPS, this.#values);
  }

  /**
   * Resolves when the first scene's files have loaded or failed and its first frame is drawn.
   * Rejects only if nothing can draw or the template is unusable.
   */
  get ready(): Promise<void> {
    return this.#ready;
  }

  /** Its Pixi Application. The renderer is there after `ready`, and is shared by all players. */
  get app(): Application {
    return (this.#app ??= new PlayerApplication(this.#host.view));
  }

  /** Draws edits made through `app`, and reads `var(--x)` values again. */
  invalidate(): void {
    this.#host.reread();
    this.#host.scene.changed();
  }

  /** Resolves when all changes so far, and the files that they need, are drawn. */
  async settled(): Promise<void> {
    this.#loadSrc();
    this.#host.reread();
    await this.#host.view.settle();
    if (this.isConnected) this.#host.faults.flush();
  }

  /** The element with that `object-name` or `id`: markup first, then the template's. */
  getObject<Found extends Element = SceneObjectElement>(name: string): Found | null {
    return this.#host.tree.find(name) as Found | null;
  }

  /** Lets the clock run. */
  play(): void {
    this.paused = false;
  }

  /** Stops the clock. Changes still draw. */
  pause(): void {
    this.paused = true;
  }

  /** Steps the clock as fast as it can, and resolves when all that was due has happened and is drawn. */
  async advance(milliseconds: number): Promise<void> {
    const duration = readNumber(milliseconds, {}) ?? -1;
    if (duration < 0)
      throw sceneError('bad-value', `advance: ${quote(milliseconds)} is not a time. Try 1000 for a second.`);
    const { clock, loads } = this.#host.scene;
    await this.settled();
    await clock.advance(duration, () => (loads.isBusy ? loads.idle() : undefined));
    await this.settled();
    // Stand-ins lag by real time, which has hardly passed, and a press near a small control goes by them.
    if (!this.#host.interaction.pointer.isPressed) this.#host.interaction.tree.sync(true);
  }

  /** Calls back on each frame while the clock runs, with the milliseconds since the last. Returns a function that stops it. */
  onFrame(callback: (elapsed: number) => void): () => void {
    const { scene, interaction } = this.#host;
    const start = (call: typeof callback): (() => void) => {
      const cancel = scene.clock.onFrame(call);
      return () => {
        cancel();
        interaction.keys.isInUse = false;
      };
    };
    return subscribeAsPlay(start, callback, (error) =>
      this.#host.report('component', `An onFrame callback threw, and is stopped: ${messageOf(error)}`),
    );
  }

  /** The `code` of each key that is held down while it has the focus. Reading it makes the stage a Tab stop. */
  get keys(): ReadonlySet<string> {
    const { keys, tree } = this.#host.interaction;
    if (tree.root.tabIndex && this.tabIndex < 0) tree.root.tabIndex = 0;
    return keys;
  }

  /** Speaks to screen readers. */
  announce(text: string): void {
    this.#host.interaction.announce(text);
  }

  /** Where a pointer event is, in scene units. */
  toScene(event: { clientX: number; clientY: number }): Point {
    this.#host.viewport.measure();
    return this.#host.toScene(event);
  }

  /** A picture of the whole stage. */
  async toBlob(options: BlobOptions = {}): Promise<Blob> {
    await this.settled();
    return this.#host.view.toBlob(options);
  }

  /** Replaces the template, and resolves when it is drawn. A failure leaves the old one in place. */
  load(source: TemplateSource, options?: LoadOptions): Promise<void> {
    this.#isSrcPending = false;
    return optionalToAwait(this.#host.templates.load(source, options));
  }

  /** Runs a named or inline action. Resolves `'halted'` once it is known that it never will finish. */
  run(action: string | Action, params?: ActionParams): Promise<ActionOutcome> {
    this.#loadSrc();
    return this.#host.templates.run(action, params);
  }

  /** The user is leaving: fires the `back` triggers, and then `scene-navigate`. */
  back(): void {
    this.#host.templates.back();
    this.dispatchEvent(sceneEvent('scene-navigate', { name: null, kind: 'exit', to: 'back' }));
  }

  /** The variables of its actions. A new template clears them. */
  get variables(): SceneVariables {
    const { variables } = this.#host.templates;
    return {
      get: (name) => variables.get(name),
      set: (name, value) => {
        variables.set(name, value);
        this.#host.scene.edited();
      },
    };
  }

  /** The score so far. */
  get score(): ActivityScore {
    return this.#host.scene.score.detail;
  }

  /** The scene as a native template: as it stands, or with `authored`, as it was written. */
  toJSON(options?: LayerOptions): NativeTemplate {
    // JSON.stringify passes a key.
    const authored = options?.authored === true;
    const valueOf = (name: StageProp): unknown =>
      authored
        ? (this.#values.writtenValue(PLAYER_PROPS.get(name)!, this.getAttribute(name)) ??
          this.#host.templates.stage[name])
        : this.#stageValue(name);
    return this.#host.toTemplate(
      Object.fromEntries(STAGE_PROPS.map((name) => [name, valueOf(name)])),
      authored,
    );
  }

  /** Takes away all that play has changed, as Replay does, and resolves when the fresh start is drawn. */
  async reset(): Promise<void> {
    this.#host.reset();
    this.dispatchEvent(sceneEvent('scene-reset', { name: null }));
    await this.#host.templates.begin();
    await this.settled();
  }

  /** All that is needed to go on from this instant, as JSON. */
  getState(): SceneState {
    return this.#host.getState();
  }

  /** Brings back what `getState()` gave. It may be called before the scene has loaded. */
  async setState(state: SceneState | string): Promise<void> {
    this.#loadSrc();
    await this.#host.resuming.setState(state);
    await this.settled();
  }

  /** @internal For packs: loads what checks and stores states. The scene stands still until `wait` has settled. */
  [Symbol.for('scene-player.stateTools')](wait?: Promise<unknown>): Promise<StateTools> {
    return this.#host.resuming.use(async (resumer) => (await wait, resumer.tools));
  }

  /** Reads a DOM event in a `for await` loop, in order and with none dropped. */
  events<Type extends keyof HTMLElementEventMap>(
    type: Type,
    options?: { signal?: AbortSignal },
  ): AsyncIterableIterator<HTMLElementEventMap[Type]>;
  events(type: string, options?: { signal?: AbortSignal }): AsyncIterableIterator<Event>;
  events(type: string, options?: { signal?: AbortSignal }): AsyncIterableIterator<Event> {
    return iterateEvents(this, type, options?.signal);
  }

  /** Moves the focus to the top of the scene, from where Tab leads to its first control. */
  override focus(options?: FocusOptions): void {
    if (this.hasAttribute('tabindex')) super.focus(options);
    else this.#host.interaction.tree.root.focus(options);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    if (!this.isConnected) return;
    this.#applyStage();
    this.#host.enterPage();
    this.#values.restyle(true);
    queueMicrotask(() => this.#host.style.check());
    this.#queueSrc();
    // A template or a state may have been given while it was out of the page.
    if (this.#isStarted) queueMicrotask(() => void optionalToAwait(this.#host.templates.begin()));
    if (!this.#isStarted) void this.#start();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    // A move disconnects and reconnects in one go, and must not blank the canvas.
    queueMicrotask(() => {
      if (this.isConnected) return;
      this.#host.resuming.leave();
      this.#host.scene.sound.stopAll();
      this.#host.leavePage();
    });
  }

  override attributeChangedCallback(name: string, _old: string | null, text: string | null): void {
    if (!this.#overruled?.delete(name)) this.#values.assignAttribute(BY_ATTRIBUTE.get(name)!, text);
  }

  protected override createRenderRoot(): ShadowRoot {
    return this.#root;
  }

  protected override render(): TemplateResult {
    return this.#controls.render();
  }

  protected override updated(): void {
    this.#host.reviewBar();
  }

  /** The player's own value, or else the template's, or else the default. */
  #stageValue<Name extends StageProp>(name: Name): ScenePlayerElement[Name] {
    const asked = Object.hasOwn(this.#values.values, name) ? undefined : this.#host.templates.stage[name];
    return (readProp(PLAYER_PROPS.get(name)!, asked) as ScenePlayerElement[Name] | undefined) ?? this[name];
  }

  #stageSettings(): StageSettings {
    const [width, height] = [this.#stageValue('width'), this.#stageValue('height')];
    return { width, height, fit: this.#stageValue('fit'), maxResolution: this.maxResolution };
  }

  #applyStage(): void {
    const { scene, sheets, view, viewport } = this.#host;
    const background = this.#stageValue('background');
    if (background !== view.background) scene.changed();
    view.background = background;
    sheets.setSize(this.#stageValue('width'), this.#stageValue('height'));
    if (view.isInPage) viewport.measure();
  }

  #onPropChange(name: string, hasNewValue: boolean): void {
    const { frame, scene, templates } = this.#host;
    if (name === 'src' && (hasNewValue || templates.hasFailed)) {
      this.#isSrcPending = true;
      this.#queueSrc();
    } else if (name === 'paused') {
      scene.clock.hold('paused', this.paused);
      this.#controls.isHeld &&= this.paused;
    } else if (SOUND_PROPS.includes(name)) applySoundProps(scene, this);
    else if (name === 'seed') scene.random.seed(this.seed?.toString());
    else if (name === 'essential') scene.clock.setMotion({ isEssential: this.essential });
    else if (name === 'persist' && this.#isStarted) void this.#host.resuming.catchUp();
    else if (name === 'label')
      Object.assign(frame, { role: this.label ? 'group' : null, ariaLabel: this.label || null });
    else if (name === 'actions' || name === 'triggers') templates.markupActions.check();
    else if ([...STAGE_PROPS, 'maxResolution'].includes(name)) this.#applyStage();
    this.requestUpdate();
  }

  #loadSrc(): void {
    if (!this.#isSrcPending || !this.isConnected) return;
    this.#isSrcPending = false;
    if (this.src) this.#srcLoad = this.load(this.src);
    else this.#host.templates.clear();
  }

  async #start(): Promise<void> {
    this.#isStarted = true;
    const { faults, view } = this.#host;
    try {
      // Children that the parser has not reached yet are part of the first scene.
      await whenParsed(this.ownerDocument);
      for (const complaint of this.getAttributeNames().map((name) => speller.complaintAbout(name))) {
        if (complaint) this.#host.report('bad-value', complaint);
      }
      this.#host.tree.checkSurroundings();
      // Tags load while the renderer starts.
      void this.#host.tree.tagsLoaded();
      // Saved work comes back before the first frame.
      void this.#host.resuming.catchUp();
      await startRenderer();
      // A script that was inserted together with the player runs a moment later.
      afterPageScripts(this.ownerDocument, () => setTimeout(() => faults.open(), SCRIPT_PATIENCE));
      const notice = takeFallbackNotice();
      if (notice) this.#host.report('renderer', notice);
      await this.settled();
      if (!view.isInPage) return void (this.#isStarted = false);
      await this.#host.templates.begin();
      await this.#enter('drawn');
      await this.#srcLoad?.catch((error: Error) => (isAbort(error) ? undefined : Promise.reject(error)));
      afterPageScripts(this.ownerDocument, () => faults.open());
      this.#settleReady(Promise.resolve());
      this.dispatchEvent(sceneEvent('scene-ready', { name: null }));
    } catch (error) {
      if (isSceneError(error) && error.code === 'renderer') {
        // Whatever else has gone wrong follows from this.
        faults.replaceAll(this, error.code, error.message);
        await this.#enter('undrawable');
      }
      faults.flush();
      const reason = error as Error;
      this.#settleReady(Promise.reject(reason));
    }
  }

  #enter(phase: PlayerControls['phase']): Promise<unknown> {
    this.#controls.phase = phase;
    this.requestUpdate();
    return this.updateComplete;
  }
}

export interface LoadProgressDetail extends ObjectEventDetail {
  /** Files that have loaded or failed, and all that were asked for, since the player was last idle. */
  loaded: number;
  total: number;
  /** From 0 to 1. */
  progress: number;
}

declare global {
  interface HTMLElementTagNameMap {
    'scene-player': ScenePlayerElement;
  }

  interface GlobalEventHandlersEventMap {
    'scene-ready': CustomEvent<ObjectEventDetail>;
    'scene-reset': CustomEvent<ObjectEventDetail>;
    'scene-state-change': CustomEvent<ObjectEventDetail>;
    'scene-replay': CustomEvent<ObjectEventDetail>;
    'scene-files': CustomEvent<FilesDetail>;
    'scene-load-progress': CustomEvent<LoadProgressDetail>;
  }
}
