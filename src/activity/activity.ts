import type { ActionOutcome } from '../engine/scene/actions.js';
import type { SceneClock } from '../engine/time/clock.js';
import type { SceneObjectElement } from '../engine/props/element-types.js';
import type { LoadOptions, TemplateHost } from '../engine/scene/template-host.js';
import { builtInActions } from './actions/index.js';
import { Bindings } from './objects/bindings.js';
import { Members } from './objects/members.js';
import { evaluate } from './run/expressions.js';
import { Gate } from './run/gate.js';
import { Interpreter } from './run/interpreter.js';
import { scopedClock } from './run/scoped-clock.js';
import { Sounds } from './run/sounds.js';
import { NATIVE_FORMAT, type Template } from './template.js';
import { isMap, listOf, mapOf, own, textOf, type Data } from './values.js';

const newScore = (): Record<'correct' | 'incorrect' | 'mistake', number> & { isFirstAttempt: boolean } => ({
  correct: 0,
  incorrect: 0,
  mistake: 0,
  isFirstAttempt: false,
});

/** What an activity adds to the player's saved state. */
export interface ActivityState {
  /** Whether its `start` trigger has fired. */
  hasBegun: boolean;
  /** Milliseconds since `start-activity`, or `null` if it is not started. */
  time: number | null;
  score: ReturnType<typeof newScore>;
  handedOut: Record<string, string[]>;
  progress: Data;
  /** The definitions of the objects whose type has changed. */
  retyped: Record<string, Data>;
}

/** One run of one template, or of a player's markup alone. */
export class Activity {
  readonly template: Template;
  readonly host: TemplateHost;
  readonly options: LoadOptions;
  /** The template's elements, until the player shows them. */
  readonly objects = document.createDocumentFragment();
  readonly members: Members;
  readonly bindings: Bindings;
  readonly interpreter: Interpreter;
  readonly gate = new Gate(this);
  readonly sounds = new Sounds(this);
  /** The player's clock. What is started through it stops when the scene ends. */
  readonly clock: SceneClock;
  readonly progress: Map<string, unknown>;
  /** Intervals and timeout counters, by id. */
  readonly timers = new Map<string, { cancel(): void; bump?: () => void }>();
  /** What stops each transition, by its tag. */
  readonly transitions = new Map<string, () => void>();
  /** The ids that each provider has handed out. */
  handedOut = new Map<string, string[]>();
  score = newScore();
  /** The scene time of `start-activity`. */
  startedAt: number | undefined;
  hasBegun = false;
  recorder: MediaRecorder | undefined;

  readonly #life = new AbortController();
  #inPage: AbortController | undefined;

  constructor(template: Template, options: LoadOptions, host: TemplateHost, progress: Map<string, unknown>) {
    this.template = template;
    this.options = options;
    this.host = host;
    this.progress = progress;
    this.clock = scopedClock(host, this.signal, () => this.interpreter.timePassed());
    this.interpreter = new Interpreter(this, builtInActions(host));
    this.members = new Members(template, host);
    this.bindings = new Bindings(this);
    this.members.onElement = (member) => this.bindings.attach(member);
    this.members.build(template.sceneObjects, this.objects);
  }

  /** Aborts when the scene ends. */
  get signal(): AbortSignal {
    return this.#life.signal;
  }

  /** Aborts when the scene ends or its player leaves the page: whatever holds a file or a device goes by it. */
  get whileInPage(): AbortSignal {
    return this.#inPage?.signal ?? AbortSignal.abort();
  }

  /** It has become the player's scene. */
  open(): void {
    const { template, host } = this;
    const initial = Object.entries({ status: null, ...template.variables });
    for (const [name, value] of initial) if (!host.variables.has(name)) host.variables.set(name, value);
    this.bindings.start();
  }

  enterPage(): void {
    if (this.#inPage) return;
    const { template, host } = this;
    const { signal } = (this.#inPage = new AbortController());
    this.sounds.resume();
    for (const asset of [
      ...template.assets,
      ...listOf(template.metadata.resources),
      ...Object.values(template.audio),
    ]) {
      const url = textOf(isMap(asset) ? asset.url : asset);
      if (own(asset, 'type') === 'audio' || /\.(mp3|m4a|wav|ogg)$/i.test(url)) void this.sounds.preload(url);
      else if (own(asset, 'type') === 'image' || /\.(png|jpe?g|svg|webp)$/i.test(url))
        host.preloadPicture(url, signal);
    }
  }

  leavePage(): void {
    this.#inPage?.abort();
    this.#inPage = undefined;
  }

  end(): void {
    this.leavePage();
    this.#life.abort();
    this.host.showSkipButton(false);
  }

  hasTrigger(on: string): boolean {
    return this.#triggers(on).length > 0;
  }

  trigger(on: string): void {
    if (on === 'start') this.hasBegun = true;
    this.interpreter.later(() =>
      this.#triggers(on).forEach(({ action }) => this.interpreter.startRoot(action)),
    );
  }

  run(action: unknown, params: Data = {}): Promise<ActionOutcome> {
    return new Promise((resolve) => this.interpreter.startRoot(action, { params }, resolve));
  }

  runUserEvent(action: unknown, params: Data, onEnd?: () => void): void {
    const written = isMap(action) ? action : this.action(textOf(action));
    if (this.gate.isBlocked && own(written, 'unique-tag') !== 'question-action') return onEnd?.();
    this.gate.restartReminder();
    this.interpreter.startRoot(action, { params }, onEnd);
  }

  action(name: string): unknown {
    return own(this.host.markup().actions, name) ?? own(this.template.actions, name);
  }

  allActions(): Data {
    return { ...this.template.actions, ...this.host.markup().actions };
  }

  variable(name: unknown): unknown {
    return this.host.variables.get(textOf(name)) ?? null;
  }

  setVariable(name: unknown, value: unknown): void {
    this.host.variables.set(textOf(name), value ?? null);
  }

  clearVariables(): void {
    this.host.variables.clear();
    this.handedOut.clear();
    this.score = newScore();
  }

  evaluate(expression: unknown, params: Data): unknown {
    const lookup = {
      variable: (name: string) => this.variable(name),
      param: (name: string) => own(params, name),
    };
    return evaluate(expression, lookup, (operator, known) =>
      this.host.report('bad-value', `"${textOf(operator)}" is not an operator. Try ${known.join(' ')}.`),
    );
  }

  skip(): void {
    this.interpreter.flows.forceFinish('skip', true);
    this.host.showSkipButton(false);
  }

  stopTimer(id: string): void {
    this.timers.get(id)?.cancel();
    this.timers.delete(id);
  }

  scoreDetail(): Record<'correct' | 'incorrect' | 'mistake' | 'percentage', number> {
    const { correct, incorrect, mistake } = this.score;
    return {
      correct,
      incorrect,
      mistake,
      percentage: correct ? Math.round((100 * (correct - incorrect)) / correct) : 100,
    };
  }

  /** What `toJSON()` keeps of the template. The old format's actions would mean something else in a native one. */
  nativeParts(): Data {
    const { isNative, actions, triggers, variables, audio, views, metadata, assets } = this.template;
    return isNative
      ? { format: NATIVE_FORMAT, actions, triggers, variables, audio, views, metadata, assets }
      : {};
  }

  nativePartsOf(element: SceneObjectElement): Data {
    const { isNative, data } = this.members.memberOf(element);
    const keys = isNative ? ['actions', 'states', 'states-aliases', 'transition', 'var-name'] : [];
    return Object.fromEntries(keys.filter((key) => data[key] != null).map((key) => [key, data[key]]));
  }

  getState(): ActivityState {
    const retyped = this.members
      .all()
      .filter(({ name, data }) => data.type !== (own(own(this.template.objects, name), 'type') ?? data.type));
    return {
      hasBegun: this.hasBegun,
      time: this.startedAt === undefined ? null : Math.round(this.clock.now - this.startedAt),
      score: { ...this.score },
      handedOut: Object.fromEntries(this.handedOut),
      progress: Object.fromEntries(this.progress),
      retyped: Object.fromEntries(retyped.map(({ name, data }) => [name, data])),
    };
  }

  setState(state: Partial<ActivityState>): void {
    this.hasBegun ||= state.hasBegun === true;
    this.startedAt = typeof state.time === 'number' ? this.clock.now - state.time : undefined;
    this.score = { ...newScore(), ...state.score };
    this.handedOut = new Map(
      Object.entries(mapOf(state.handedOut)).map(([id, ids]) => [id, listOf(ids).map(textOf)]),
    );
    for (const [key, value] of Object.entries(mapOf(state.progress))) this.progress.set(key, value);
    for (const [name, data] of Object.entries(mapOf(state.retyped))) {
      const member = this.members.find(name);
      if (member) this.members.patch(member, mapOf(data));
    }
  }

  #triggers(on: string): Data[] {
    const all = [...Object.values(this.template.triggers), ...Object.values(this.host.markup().triggers)];
    return all.filter(isMap).filter((trigger) => trigger.on === on);
  }
}
