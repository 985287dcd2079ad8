import type { ActionOutcome } from '../engine/scene/actions.js';
import type { ResumeTools, TemplateIdentity } from '../engine/scene/resume-tools.js';
import type { LoadOptions, TemplateHost } from '../engine/scene/template-host.js';
import { Guide } from './guide.js';
import { Bindings } from './objects/bindings.js';
import { Members } from './objects/members.js';
import { TemplateParts } from './objects/template-parts.js';
import { loadTypes } from './objects/types.js';
import { ActionTable } from './run/action-table.js';
import { Presence } from './run/presence.js';
import type { SceneParts, Services } from './run/services.js';
import { createServices } from './run/services.js';
import { phraseOf } from './run/sounds.js';
import { Variables } from './run/variables.js';
import { checkActivityState, type ActivityState } from './state/activity-state.js';
import { References } from './state/references.js';
import { resumeFlows, saveFlows } from './state/saved-flows.js';
import type { SavedMembers } from './state/saved-members.js';
import { restoreMembers, saveMembers } from './state/saved-members.js';
import type { Template } from './template.js';
import { isMap, listOf, own, textOf, type Data } from './values.js';

/** One run of one template, or of a player's markup alone. It makes the parts, and only the player knows it. */
export class Activity {
  readonly template: Template;
  readonly options: LoadOptions;
  /** The template's elements, until the player shows them. */
  readonly elements = document.createDocumentFragment();
  readonly parts: TemplateParts;
  hasBegun = false;

  readonly #life = new AbortController();
  readonly #scene: SceneParts;
  readonly #bindings: Bindings;
  readonly #references: References;
  /** Applying a state ends what is running, and makes these anew. */
  #run = new AbortController();
  #services: Services;
  #hasRendered = false;
  #showsSkipButton = false;
  #identity: TemplateIdentity | undefined;
  #hasPhrases: boolean | undefined;

  constructor(
    template: Template,
    options: LoadOptions,
    playerHost: TemplateHost,
    progress: Map<string, unknown>,
  ) {
    this.template = template;
    this.options = options;
    const showSkipButton = (isShown: boolean): void =>
      playerHost.showSkipButton((this.#showsSkipButton = isShown));
    const host = { ...playerHost, showSkipButton };
    const services = (): Services => this.#services;
    const actions = new ActionTable(template, host.markup);
    const [members, variables] = [new Members(template, host), new Variables(host)];
    const trigger = (on: string): void => this.trigger(on);
    const bindings = (this.#bindings = new Bindings({
      host,
      signal: this.#life.signal,
      members,
      variables,
      services,
      trigger,
    }));
    this.#scene = {
      ...{ host, template, options, actions, variables, members, progress },
      presence: new Presence(),
      pointer: bindings.pointer,
      guide: new Guide(template, host, services),
      microphone: {},
      fire: (member, on, payload) => bindings.fire(member, on, payload),
    };
    this.#services = createServices(this.#scene, this.#run.signal);
    this.#references = new References(
      () => ({ actions: actions.all(), objects: template.objects, data: options.data }),
      host.hashOf,
    );
    // Now, since the first state may be taken while the page closes.
    if (options.data) this.#references.index();
    this.parts = new TemplateParts(template, members, host);
    members.onElement = (member) => {
      bindings.attach(member);
      for (const [motion, moved] of this.#services.motions)
        if (moved === member) motion.retarget(member.element);
    };
    members.build(template.sceneObjects, this.elements);
  }

  get identity(): TemplateIdentity {
    const { objects, actions, metadata } = this.template;
    return (this.#identity ??= {
      names: Object.keys({ ...objects, ...actions }),
      hash: this.#scene.host.hashOf([objects, actions]),
      id: metadata.id == null ? undefined : textOf(metadata.id),
    });
  }

  /** Whether any of its speech, or of its lesson data's, has words for the captions. */
  get hasPhrases(): boolean {
    if (this.#hasPhrases !== undefined) return this.#hasPhrases;
    const parts = new Set<unknown>([this.#scene.actions.all(), this.options.data]);
    for (const part of parts) {
      if (phraseOf(part)) return (this.#hasPhrases = true);
      for (const inner of Object.values(part ?? {})) if (typeof inner === 'object') parts.add(inner);
    }
    return (this.#hasPhrases = false);
  }

  /** Aborts when the scene ends, or a state is applied. */
  get signal(): AbortSignal {
    return this.#run.signal;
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
    sounds.enterPage();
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
    const { members, guide } = this.#scene;
    this.leavePage();
    this.#life.abort();
    this.stop();
    for (const element of members.made) element.remove();
    guide.remove();
  }

  /** Ends all that is running, with no last word. */
  stop(): void {
    const { host, tasks } = this.#services;
    this.#run.abort();
    for (const task of tasks) task.end();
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

  /** Fires the `render` triggers, unless the saved play has. */
  render(): void {
    const { guide } = this.#scene;
    if (this.#hasRendered) return;
    this.#hasRendered = true;
    if (guide.showsAtFirst) guide.change('show');
    this.trigger('render');
  }

  trigger(on: string): void {
    if (on === 'start') this.hasBegun = true;
    if (this.hasTrigger(on)) this.#services.interpreter.later({ do: 'trigger', on });
  }

  run(action: unknown, params: Data = {}): Promise<ActionOutcome> {
    return new Promise((resolve) => this.#services.interpreter.startRoot(action, { params }, resolve));
  }

  getState(): ActivityState {
    const { host, members, gate, grading, guide, sounds, handedOut, progress } = this.#services;
    return {
      hasRendered: this.#hasRendered,
      hasBegun: this.hasBegun,
      isFinished: gate.isFinished || undefined,
      isMusicMuted: sounds.isMusicMuted || undefined,
      showsGuide: guide.isShown,
      showsSkipButton: this.#showsSkipButton || undefined,
      grading: grading.state,
      handedOut: Object.fromEntries(handedOut),
      progress: Object.fromEntries(progress),
      variables: this.#references.packLarge(host.variables),
      members: this.#references.pack(saveMembers(members, host)) as SavedMembers | undefined,
      running: saveFlows(this.#services, this.#references),
    };
  }

  /** Throws if its part of a state is damaged. */
  checkState(saved: object, checkShape: ResumeTools['checkShape']): void {
    checkActivityState(saved, checkShape, this.#references);
  }

  /** The first half of applying a state, after `stop()`: the objects that it has props for. */
  restoreObjects(saved: object = {}): void {
    const { members } = this.#unpack({ members: (saved as ActivityState).members });
    restoreMembers(members ?? {}, this.#scene);
  }

  /** The second half, once the objects are as they were saved. */
  resume(saved: object | undefined, tools: ResumeTools): void {
    const state = this.#unpack({ ...saved, members: undefined });
    const services = (this.#services = createServices(
      this.#scene,
      (this.#run = new AbortController()).signal,
    ));
    const { host, gate, grading, guide, sounds, handedOut, progress } = services;
    const [hadBegun, hadRendered] = [this.hasBegun, this.#hasRendered];
    this.hasBegun = state.hasBegun ?? hadBegun;
    this.#hasRendered = state.hasRendered ?? (this.hasBegun || hadRendered);
    for (const [name, value] of Object.entries(state.variables ?? {})) host.variables.set(name, value);
    gate.isFinished = state.isFinished ?? false;
    sounds.isMusicMuted = state.isMusicMuted ?? false;
    if (state.grading) grading.state = structuredClone(state.grading);
    for (const [id, ids] of Object.entries(state.handedOut ?? {})) handedOut.set(id, ids);
    if (state.progress) progress.clear();
    this.addProgress({ progress: this.options.progress });
    this.addProgress(state);
    host.showSkipButton(state.showsSkipButton ?? false);
    const showsGuide = state.showsGuide ?? guide.showsAtFirst;
    if (showsGuide !== guide.isShown) guide.change(showsGuide ? 'show' : 'hide');
    if (state.running) resumeFlows(state.running, services, tools);
  }

  /** Takes only the progress of a state. */
  addProgress(saved: ActivityState | undefined): void {
    for (const [key, value] of Object.entries(saved?.progress ?? {})) this.#scene.progress.set(key, value);
  }

  #unpack(saved: ActivityState): ActivityState {
    const onMissing = (what: string): void =>
      this.#scene.host.report(
        'missing-reference',
        `setState: the ${what} has changed, and what was saved of it is left out.`,
      );
    const { members, running, variables } = saved;
    return {
      ...saved,
      ...(this.#references.unpack({ members, running, variables }, onMissing) as ActivityState),
    };
  }
}
