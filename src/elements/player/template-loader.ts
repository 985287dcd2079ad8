import type { Activity } from '../../activity/index.js';
import { holdPicture, resolveUrl } from '../../engine/assets/pictures.js';
import type { ElementProps, SceneObjectElement } from '../../engine/props/element-types.js';
import type { View } from '../../engine/render/view.js';
import type { Action, ActionOutcome, ActionParams } from '../../engine/scene/actions.js';
import { sceneEvent } from '../../engine/scene/events.js';
import { imports } from '../../engine/scene/imports.js';
import type { TemplateIdentity } from '../../engine/scene/resume-tools.js';
import type { Scene } from '../../engine/scene/scene.js';
import {
  templateTools,
  type LoadOptions,
  type TemplateHost,
  type TemplateSource,
} from '../../engine/scene/template-host.js';
import { isAbort, isSceneError, messageOf, optionalToAwait, sceneError } from '../../engine/values/errors.js';
import { isRecord } from '../../engine/values/numbers.js';
import { withAssetBase } from '../../engine/values/urls.js';
import { templateObjects } from '../objects/template-objects.js';
import type { Resuming } from '../state/resuming.js';
import type { StateWatch } from '../state/state-watch.js';
import { MarkupActions } from './markup-actions.js';
import type { playerProps } from './props.js';

type Player = HTMLElement & { requestUpdate(): void } & ElementProps<typeof playerProps>;

/** What the loader needs of its player. */
interface Owner {
  view: View;
  /** Where the template's elements go. */
  root: HTMLElement;
  /** A promise while tags of the markup are being loaded. */
  tagsLoaded(): Promise<unknown> | undefined;
  find(name: string): Element | null;
  announce(this: void, text: string): void;
  translate: TemplateHost['translate'];
  showControl: TemplateHost['showControl'];
  resuming: Pick<Resuming, 'catchUp' | 'leave'>;
  stateWatch: Pick<StateWatch, 'skip'>;
}

export const importActivity = (): Promise<typeof import('../../activity/index.js')> =>
  import('../../activity/index.js').catch((error: unknown) => {
    throw sceneError('asset', `Could not load the kit's template reader: ${messageOf(error)}`, error);
  });

/** Loads a player's templates, keeps their objects in its shadow root, and starts their actions. */
export class TemplateLoader {
  readonly variables = new Map<string, unknown>();
  readonly markupActions: MarkupActions;
  activity: Activity | undefined;
  /** Whether the last load failed, so that asking for the same one again is a retry. */
  hasFailed = false;
  /** Whether a template, or the files that it starts with, is on its way. */
  isLoading = false;
  showsSkipButton = false;
  /** The words that the template is speaking. */
  phrase = '';
  /** Called when what the player shows of all this has changed. */
  onChange = (): void => undefined;

  readonly #owner: Owner;
  readonly #scene: Scene;
  readonly #player: Player;
  readonly #progress = new Map<string, unknown>();
  #url: string | undefined;
  #loading: AbortController | undefined;
  /** The template or the interpreter that is on its way. */
  #arriving: Promise<unknown> | undefined;
  /** An activity that is shown, and waits for the player to be in a page. */
  #unbegun: Activity | undefined;
  /** What the current template was loaded with, if there is one. */
  #given: LoadOptions | undefined;
  /** The player's `progress` when it was last applied, and a copy of it. */
  #applied: [object | undefined, LoadOptions['progress']] = [undefined, {}];

  constructor(owner: Owner) {
    this.#owner = owner;
    this.#scene = owner.view.scene;
    this.#player = this.#scene.host.player as Player;
    this.markupActions = new MarkupActions(
      this.#player,
      this.#scene.host,
      () => void optionalToAwait(this.ensureActivity().then((activity) => this.#typesLoaded(activity))),
    );
  }

  /** How the template asks for the stage to be. The player's own attributes overrule it. */
  get stage(): Record<string, unknown> {
    const { stage, 'stage-size': size } = this.activity?.template.metadata ?? {};
    return { ...(size === 'cover' && { fit: size }), ...(isRecord(stage) && stage) };
  }

  /** What a state knows the template by. Markup has none. */
  get identity(): TemplateIdentity | undefined {
    const [given, identity] = [this.#given, this.activity?.identity];
    return (
      given && {
        ...identity!,
        url: /^https?:/.test(this.#url ?? '') ? this.#url : undefined,
        route: given.route,
      }
    );
  }

  resolveUrl(url: string): string {
    const { baseURI, assetBase } = this.#player;
    const based = withAssetBase(url, assetBase);
    return based ? resolveUrl(based, baseURI) : resolveUrl(url, this.#url ?? baseURI);
  }

  /** Replaces the template, and resolves when it is drawn. A failure leaves the old one in place. */
  async load(source: TemplateSource, options: LoadOptions = {}): Promise<void> {
    const signal = this.#overtake();
    this.isLoading = true;
    try {
      await this.#arrive(this.#show(source, options, signal));
      await this.begin();
      signal.throwIfAborted();
    } finally {
      if (!signal.aborted) this.isLoading = false;
      this.onChange();
    }
  }

  /** Ends the current activity, calls `between`, and opens the same template anew. */
  restart(between: () => void): void {
    const { activity } = this;
    this.#replace(undefined);
    between();
    this.variables.clear();
    if (!activity) return;
    this.#addProgress(activity.options.progress);
    this.#replace(activity.again());
  }

  clear(): void {
    this.#overtake();
    if (this.#given) this.#owner.resuming.leave();
    this.#replace(undefined);
    this.#url = this.#given = undefined;
    this.onChange();
    this.markupActions.check();
  }

  async run(action: string | Action, params?: ActionParams): Promise<ActionOutcome> {
    // With the interpreter here, it starts at once, so that actions run in the order of the calls.
    const activity = this.activity && !this.#arriving ? this.activity : await this.ensureActivity();
    const loading = this.#typesLoaded(activity, action);
    if (loading) await loading;
    return activity.run(action, params);
  }

  /** Fires the `back` triggers. */
  back(): void {
    this.#given?.beforeBack?.();
    this.activity?.trigger('back');
  }

  /** Resolves when no template or interpreter is on its way. */
  async arrived(): Promise<void> {
    while (this.#arriving) await this.#arriving.catch(() => undefined);
  }

  /** Fires the first triggers of a scene that has been shown, once the player is in a page. */
  async begin(): Promise<void> {
    const { view } = this.#owner;
    const loading = this.#typesLoaded(this.activity);
    if (loading) await loading;
    const resuming = this.#owner.resuming.catchUp();
    if (resuming) await resuming;
    const activity = view.isInPage ? this.#unbegun : undefined;
    if (activity) this.#unbegun = undefined;
    activity?.render();
    await view.settle();
    if (!activity || activity.hasBegun || activity.signal.aborted) return;

    const { signal } = activity;
    const start = (): void => void (activity.hasBegun || signal.aborted || activity.trigger('start'));
    const startsAtOnce = this.#player.autostart ?? activity.template.metadata.autostart === true;
    if (startsAtOnce || !activity.hasTrigger('start')) start();
    else void this.#scene.startGate.request(signal).then(start);
    await view.settle();
  }

  /** A state from before the start has been applied. */
  beginAgain(): void {
    if (this.#unbegun) return;
    this.#unbegun = this.activity;
    void optionalToAwait(this.begin());
  }

  /** A promise while types are being loaded that the markup, its actions or `action` name. */
  #typesLoaded(activity: Activity | undefined, action?: unknown): Promise<unknown> | undefined {
    if (imports.load) activity?.loadTypes([action, this.markupActions.read()]);
    return this.#owner.tagsLoaded();
  }

  async #arrive(work: Promise<unknown>): Promise<void> {
    this.#scene.loads.track(work);
    try {
      await (this.#arriving = work);
    } finally {
      if (this.#arriving === work) this.#arriving = undefined;
    }
  }

  async ensureActivity(): Promise<Activity> {
    while (this.#arriving) await this.#arriving.catch(() => undefined);
    if (this.activity) return this.activity;
    const open = async (): Promise<void> => {
      const { openMarkup } = await importActivity();
      if (this.activity) return;
      this.#addProgress();
      this.#replace(
        openMarkup(this.#options({}), this.#hostFor(new AbortController().signal), this.#progress),
      );
    };
    await this.#arrive(open());
    void optionalToAwait(this.begin());
    return this.activity!;
  }

  #overtake(): AbortSignal {
    this.#loading?.abort(new DOMException('A newer template has replaced this one.', 'AbortError'));
    this.hasFailed = this.isLoading = false;
    return (this.#loading = new AbortController()).signal;
  }

  /** What a call gives, or else the player's properties as they are when they are needed. */
  #options(given: LoadOptions): LoadOptions {
    const keys = ['data', 'fragments', 'progress', 'user'] as const;
    return Object.defineProperties(
      {},
      Object.fromEntries(keys.map((key) => [key, { get: () => given[key] ?? this.#player[key] }])),
    );
  }

  /** The player's own values are to start with. Given again, they would undo what was earned since. */
  #addProgress(given?: LoadOptions['progress']): void {
    const [own, [last, copy]] = [this.#player.progress, this.#applied];
    for (const [key, value] of Object.entries(given ?? own ?? {}))
      if (given || own !== last || value !== copy![key]) this.#progress.set(key, value);
    if (!given) this.#applied = [own, { ...own }];
  }

  #replace(activity: Activity | undefined): void {
    if (this.activity) {
      this.activity.end();
      this.variables.clear();
      this.#scene.score.restart();
      this.#scene.random.restart();
    }
    this.activity = this.#unbegun = activity;
    this.#owner.root.replaceChildren(...(activity ? [activity.elements] : []));
    activity?.open();
    if (this.#owner.view.isInPage) activity?.enterPage();
    if (activity) this.onChange();
  }

  async #show(source: TemplateSource, options: LoadOptions, signal: AbortSignal): Promise<void> {
    try {
      const { openTemplate } = await importActivity();
      const { activity, url } = await openTemplate(
        source,
        this.#options(options),
        this.#hostFor(signal),
        this.#progress,
      );
      signal.throwIfAborted();
      this.#owner.resuming.leave();
      options.beforeShow?.(this.#progress);
      [this.#url, this.#given] = [url, options];
      this.#addProgress(options.progress);
      this.#replace(activity);
      this.#owner.stateWatch.skip();
    } catch (error) {
      signal.throwIfAborted();
      if (isAbort(error)) throw error;
      const fault = isSceneError(error)
        ? error
        : sceneError('bad-template', `The template is unusable: ${messageOf(error)}`, error);
      this.hasFailed = true;
      this.#scene.host.report(fault.code, fault.message);
      throw fault;
    }
  }

  #hostFor(signal: AbortSignal): TemplateHost {
    const [owner, player] = [this.#owner, this.#player];
    const { view, root, announce, translate, showControl } = owner;
    const { scene } = view;
    return {
      ...templateTools,
      ...templateObjects(scene.clock),
      page: player.ownerDocument,
      player,
      signal,
      root,
      score: scene.score,
      random: scene.random,
      clock: scene.clock,
      sound: scene.sound,
      variables: this.variables,
      markup: () => this.markupActions.read(),
      getObject: (name) => owner.find(name) as SceneObjectElement | null,
      resolveUrl: (url) => this.resolveUrl(url),
      preloadPicture: (url, until) => {
        const picture = holdPicture(this.resolveUrl(url));
        until.addEventListener('abort', () => picture.release());
        scene.loads.track(picture.loaded);
      },
      track: (work) => scene.loads.track(work),
      toBlob: () => view.toBlob({}),
      announce,
      translate,
      showControl,
      edited: scene.edited,
      showPhrase: (text) => {
        this.phrase = text;
        player.requestUpdate();
      },
      allows: (feature) =>
        (player.allow ?? '')
          .toLowerCase()
          .split(/[\s,;]+/)
          .includes(feature),
      showSkipButton: (isShown) => {
        if (isShown === this.showsSkipButton) return;
        this.showsSkipButton = isShown;
        this.onChange();
      },
      emit: (type, detail, cancelable) =>
        player.dispatchEvent(sceneEvent(type, { name: null, ...detail }, cancelable)),
      report: (code, message) => scene.host.report(code, message),
    };
  }
}
