import type { ActionOutcome } from '../engine/scene/actions.js';
import type { Score } from '../engine/scene/score.js';
import type { LoadOptions, TemplateHost } from '../engine/scene/template-host.js';
import { builtInActions } from './actions/index.js';
import { Bindings } from './objects/bindings.js';
import { Members } from './objects/members.js';
import { TemplateParts } from './objects/template-parts.js';
import { loadTypes } from './objects/types.js';
import { ActionTable } from './run/action-table.js';
import { Gate } from './run/gate.js';
import { intercept } from './run/interceptors.js';
import { Interpreter } from './run/interpreter.js';
import { Presence } from './run/presence.js';
import { scopedClock } from './run/scoped-clock.js';
import type { Services } from './run/services.js';
import { Sounds } from './run/sounds.js';
import { Step } from './run/step.js';
import { Variables } from './run/variables.js';
import type { Template } from './template.js';
import { isMap, listOf, mapOf, own, textOf, type Data } from './values.js';

/** What an activity adds to the player's saved state. */
export interface ActivityState {
  /** Whether its `start` trigger has fired. */
  hasBegun: boolean;
  /** Milliseconds since `start-activity`, or `null` if it is not started. */
  time: number | null;
  score: Score['counts'];
  handedOut: Record<string, string[]>;
  progress: Data;
  /** The definitions of the objects whose type has changed. */
  retyped: Record<string, Data>;
}

/** One run of one template, or of a player's markup alone. It makes the parts, and only the player knows it. */
export class Activity {
  readonly template: Template;
  readonly options: LoadOptions;
  /** The template's elements, until the player shows them. */
  readonly elements = document.createDocumentFragment();
  readonly parts: TemplateParts;
  hasBegun = false;

  readonly #life = new AbortController();
  readonly #services: Services;
  readonly #bindings: Bindings;

  constructor(template: Template, options: LoadOptions, host: TemplateHost, progress: Map<string, unknown>) {
    this.template = template;
    this.options = options;
    const { signal } = this;
    const clock = scopedClock(host, signal, () => interpreter.timePassed());
    const actions = new ActionTable(template, host.markup);
    const [members, variables, presence] = [new Members(template, host), new Variables(host), new Presence()];
    const interpreter: Interpreter = new Interpreter({
      host,
      signal,
      actions,
      builtIn: builtInActions(host),
      intercept: (action) => intercept(action, { variables, members, progress }),
      stepIn: (scope) => new Step(this.#services, scope),
    });
    const gate = new Gate({ clock, actions, interpreter });
    const trigger = (on: string): void => this.trigger(on);
    this.#bindings = new Bindings({ host, signal, members, variables, gate, trigger });
    this.#services = {
      ...{ host, template, options, signal, clock, presence, actions, variables, members, interpreter, gate },
      progress,
      pointer: this.#bindings.pointer,
      sounds: new Sounds({ host, template, clock, presence }),
      timers: new Map(),
      transitions: new Map(),
      motions: new Map(),
      handedOut: new Map(),
      microphone: {},
    };
    this.parts = new TemplateParts(template, members, host);
    members.onElement = (member) => {
      this.#bindings.attach(member);
      for (const [motion, moved] of this.#services.motions)
        if (moved === member) motion.retarget(member.element);
    };
    members.build(template.sceneObjects, this.elements);
  }

  /** Aborts when the scene ends. */
  get signal(): AbortSignal {
    return this.#life.signal;
  }

  /** Another run of the same template. */
  again(): Activity {
    const { host, progress } = this.#services;
    return new Activity(this.template, this.options, host, progress);
  }

  /** It has become the player's scene. */
  open(): void {
    const { variables } = this.#services.host;
    const initial = Object.entries({ status: null, ...this.template.variables });
    for (const [name, value] of initial) if (!variables.has(name)) variables.set(name, value);
    this.#bindings.start();
  }

  enterPage(): void {
    const { template, host, presence, sounds } = this.#services;
    if (!presence.enter()) return;
    sounds.resume();
    for (const asset of [
      ...template.assets,
      ...listOf(template.metadata.resources),
      ...Object.values(template.audio),
    ]) {
      const url = textOf(isMap(asset) ? asset.url : asset);
      if (own(asset, 'type') === 'audio' || /\.(mp3|m4a|wav|ogg)$/i.test(url)) void sounds.preload(url);
      else if (own(asset, 'type') === 'image' || /\.(png|jpe?g|svg|webp)$/i.test(url))
        host.preloadPicture(url, presence.signal);
    }
  }

  leavePage(): void {
    this.#services.presence.leave();
  }

  end(): void {
    const { host, motions, members } = this.#services;
    this.leavePage();
    this.#life.abort();
    for (const motion of motions.keys()) motion.stop();
    for (const element of members.made) element.remove();
    host.showSkipButton(false);
  }

  /** Starts to load the types that these actions may make. */
  loadTypes(actions: unknown): void {
    const { host } = this.#services;
    loadTypes(actions, host).catch((error: unknown) => host.report('asset', host.messageOf(error)));
  }

  hasTrigger(on: string): boolean {
    return this.#services.actions.triggeredBy(on).length > 0;
  }

  trigger(on: string): void {
    const { interpreter, actions } = this.#services;
    if (on === 'start') this.hasBegun = true;
    interpreter.later(() => actions.triggeredBy(on).forEach((action) => interpreter.startRoot(action)));
  }

  run(action: unknown, params: Data = {}): Promise<ActionOutcome> {
    return new Promise((resolve) => this.#services.interpreter.startRoot(action, { params }, resolve));
  }

  getState(): ActivityState {
    const { host, members, clock, handedOut, progress } = this.#services;
    const { startedAt, counts } = host.score;
    const retyped = members
      .all()
      .filter(({ name, data }) => data.type !== (own(own(this.template.objects, name), 'type') ?? data.type));
    return {
      hasBegun: this.hasBegun,
      time: startedAt === undefined ? null : Math.round(clock.now - startedAt),
      score: { ...counts },
      handedOut: Object.fromEntries(handedOut),
      progress: Object.fromEntries(progress),
      retyped: Object.fromEntries(retyped.map(({ name, data }) => [name, data])),
    };
  }

  setState(state: Partial<ActivityState>): void {
    const { host, members, clock, handedOut, progress } = this.#services;
    const { score } = host;
    this.hasBegun ||= state.hasBegun === true;
    score.startedAt = typeof state.time === 'number' ? clock.now - state.time : undefined;
    score.clear();
    Object.assign(score.counts, state.score);
    handedOut.clear();
    for (const [id, ids] of Object.entries(mapOf(state.handedOut)))
      handedOut.set(id, listOf(ids).map(textOf));
    for (const [key, value] of Object.entries(mapOf(state.progress))) progress.set(key, value);
    for (const [name, data] of Object.entries(mapOf(state.retyped))) {
      const member = members.find(name);
      if (member) members.patch(member, mapOf(data));
    }
  }
}
