// The part of the kit that applies and stores states. It loads on first use.
import type { ResumedPlayer, ResumeKit } from '../elements/state/resuming.js';
import type { SceneState, WholeState } from '../elements/state/saved-state.js';
import type { StateShape } from '../engine/scene/resume-tools.js';
import { checkAgainstScene, Restore } from './apply.js';
import { readState, refusal, refuseDamage } from './formats.js';
import { looksForeign, whyForeign } from './identity.js';
import type { SaverTarget } from './saver.js';
import { Saver } from './saver.js';
import { checkShape } from './shapes.js';

/** What a router uses to keep a course. */
export interface StateTools {
  createSaver(key: string, target: SaverTarget): Saver;
  /** Throws, with the place, unless a value has a shape. */
  checkShape(value: unknown, shape: StateShape, path: string): void;
  /** Rejects if a scene's state is damaged, as far as that can be told without the scene. */
  checkState(state: unknown): Promise<void>;
}

interface Request {
  given: SceneState;
  state: WholeState;
  /** Whether a caller waits to hear of a refusal. Otherwise it is reported. */
  isAwaited: boolean;
  refusal?: unknown;
}

/** Brings one player's saved work back: from `setState()`, and from the storage of `persist`. */
export class Resumer {
  readonly #host: ResumedPlayer;
  readonly #kit: ResumeKit;
  #request: Request | undefined;
  #turn: Promise<unknown> = Promise.resolve();
  /** With the key and the template that it is for. */
  #saving: { saver: Saver; key: string; template: unknown } | undefined;
  #hasHadTemplate = false;

  constructor(host: ResumedPlayer, kit: ResumeKit) {
    this.#host = host;
    this.#kit = kit;
  }

  get pending(): SceneState | undefined {
    return this.#request?.given;
  }

  get tools(): StateTools {
    const kit = this.#kit;
    return {
      createSaver: (key, target) => new Saver(key, target),
      checkShape,
      async checkState(input) {
        const { activity } = readState(input, kit);
        const { checkActivityState } = await kit.importActivity();
        if (activity) refuseDamage(kit, () => checkActivityState(activity, checkShape));
      },
    };
  }

  /** If its scene is not there yet, the state waits for it. */
  async setState(input: unknown): Promise<void> {
    const before = this.#request;
    const request: Request = {
      given: input as SceneState,
      state: readState(input, this.#kit),
      isAwaited: true,
    };
    this.#request = request;
    await this.catchUp();
    request.isAwaited = false;
    if (!request.refusal) return;
    if (before && !before.refusal && !this.#request) {
      this.#request = before;
      await this.catchUp();
    }
    throw request.refusal as Error;
  }

  catchUp(): Promise<unknown> {
    const turn = this.#turn.then(async () => {
      await this.#sceneArrived();
      if (!this.#host.tree.isInPage) return;
      await this.#openSaver();
      await this.#serveRequest();
    });
    this.#turn = turn.catch(() => undefined);
    return turn;
  }

  cancel(): void {
    this.#request = undefined;
  }

  leave(): void {
    this.#saving?.saver.close();
  }

  async #sceneArrived(): Promise<void> {
    const { player, templates, tree } = this.#host;
    const page = player.ownerDocument;
    if (page.readyState === 'loading')
      await new Promise((resolve) => page.addEventListener('readystatechange', resolve, { once: true }));
    await templates.arrived();
    await tree.tagsLoaded();
  }

  async #serveRequest(): Promise<void> {
    const request = this.#request;
    if (!request) return;
    const { scene, templates, tree } = this.#host;
    const { state } = request;
    const isForTemplate = state.scene ? Boolean(state.scene.hash) : Boolean(state.activity);
    const mayStillCome = templates.hasFailed || (Boolean(state.scene) && !tree.childrenOf(null).length);
    if (isForTemplate && !templates.identity && mayStillCome) return;
    try {
      await this.#apply(state, () => this.#request === request);
    } catch (error) {
      // It may be for the template that has failed to replace this one.
      if (templates.hasFailed && this.#whyForeign(state)) return;
      request.refusal = error;
      if (!request.isAwaited) scene.host.report('bad-value', this.#kit.messageOf(error));
    }
    if (this.#request === request) this.#request = undefined;
    if (!request.refusal) void scene.loads.idle().then(() => this.#saving?.saver.save());
  }

  #whyForeign(state: WholeState): string | undefined {
    const { scene, tree, templates } = this.#host;
    return whyForeign(state, templates.identity, [...new this.#kit.ObjectKeys(scene, tree).named.keys()]);
  }

  async #apply(state: WholeState, isWanted = (): boolean => true): Promise<void> {
    const [host, kit] = [this.#host, this.#kit];
    const { templates, stateWatch } = host;
    const route = templates.identity?.route;
    const cause = this.#whyForeign(state);
    // A course's page may give its player the state of whichever scene was saved last, for the sake of the progress.
    const isOfOtherRoute =
      route !== undefined &&
      (state.scene
        ? cause && state.scene.route !== route
        : looksForeign(state, templates.activity!.template));
    if (cause && !isOfOtherRoute) throw refusal(kit, `the state is of another scene: ${cause}.`);
    if (state.activity) await templates.ensureActivity();
    if (!isWanted()) return;
    refuseDamage(kit, () => checkAgainstScene(state, host, kit));
    if (isOfOtherRoute) return templates.activity!.addProgress(state.activity);

    const placed = new Restore(state, host, kit).run();
    stateWatch.skip();
    if (templates.activity?.hasBegun === false) templates.beginAgain();
    placed.then(
      () => stateWatch.skip(),
      (error: unknown) => host.scene.host.report('component', `setState: ${kit.messageOf(error)}`),
    );
  }

  async #openSaver(): Promise<void> {
    const { player, scene, templates, tree } = this.#host;
    const { identity, activity } = templates;
    const isEmpty = !identity && (templates.hasFailed || !tree.childrenOf(null).length);
    // A router saves its course itself.
    const key = identity?.route !== undefined || isEmpty ? undefined : player.persist?.trim();
    const template = identity && activity!.template;
    if (key !== this.#saving?.key || template !== this.#saving?.template) {
      this.#saving?.saver.close();
      this.#saving = undefined;
    }
    if (!key) return;
    // Progress outlives a scene, so what the scene before has left is newer than what this one saved.
    const progress = this.#hasHadTemplate && !this.#saving ? activity?.getState() : undefined;
    this.#hasHadTemplate ||= Boolean(identity);
    this.#saving ??= {
      key,
      template,
      saver: new Saver(`scene-player:${key}`, {
        element: player,
        getState: () => this.#host.getState(),
        report: (message) => scene.host.report('bad-value', `persist="${key}": ${message}`),
        setState: async (text, isFirst) => {
          const state = readState(parse(text), this.#kit);
          // The page may be about to load that template.
          if (state.scene?.hash && !templates.identity) return false;
          await this.#apply(state);
          if (isFirst) templates.activity?.addProgress(progress);
          return true;
        },
      }),
    };
    await this.#saving.saver.open();
  }
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}
