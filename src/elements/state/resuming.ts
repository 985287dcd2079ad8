import { readProp } from '../../engine/props/definitions.js';
import { asPlay } from '../../engine/scene/authoring.js';
import { clearLive } from '../../engine/scene/prop-maps.js';
import { nodeOf } from '../../engine/scene/node-of.js';
import { readEasing } from '../../engine/time/easing.js';
import { hasOpeningTweens, playTween, tweensOf } from '../../engine/time/tween.js';
import { messageOf, quote, sceneError } from '../../engine/values/errors.js';
import { isRecord } from '../../engine/values/numbers.js';
import { isPathData } from '../../engine/values/path.js';
import type { Resumer } from '../../resume/index.js';
import type { Interaction } from '../input/interaction.js';
import { boundsOf, positionFor } from '../input/zones.js';
import { importActivity, type TemplateLoader } from '../player/template-loader.js';
import { markOf, ObjectKeys } from './object-keys.js';
import type { SavedScene, SceneState } from './saved-state.js';
import type { StateWatch } from './state-watch.js';

/** What the code that applies a state uses of the kit. It is handed over for the same reason as `templateTools`. */
const resumeKit = {
  ObjectKeys,
  asPlay,
  boundsOf,
  clearLive,
  hasOpeningTweens,
  importActivity,
  isPathData,
  markOf,
  messageOf,
  nodeOf,
  playTween,
  positionFor,
  quote,
  readEasing,
  readProp,
  sceneError,
  tweensOf,
};

export type ResumeKit = typeof resumeKit;

/** What a resume needs of its player. */
export interface ResumedPlayer extends SavedScene {
  player: HTMLElement & { persist?: string };
  templates: SavedScene['templates'] &
    Pick<TemplateLoader, 'arrived' | 'beginAgain' | 'ensureActivity' | 'hasFailed'>;
  interaction: Pick<Interaction, 'collisions' | 'drags'>;
  stateWatch: StateWatch;
  getState(): SceneState;
}

/** Loads the code that applies and stores states, which most pages never need, and holds time until it is done. */
export class Resuming {
  readonly #host: ResumedPlayer;
  #loading: Promise<Resumer> | undefined;
  #resumer: Resumer | undefined;
  /** The last state that was given, until the resumer has it. */
  #given: SceneState | undefined;
  #jobs = 0;

  constructor(host: ResumedPlayer) {
    this.#host = host;
  }

  /** A state that is still to be applied. Until then, it is the player's state. */
  get pending(): SceneState | undefined {
    return this.#given ?? this.#resumer?.pending;
  }

  async setState(input: unknown): Promise<void> {
    let state = input;
    try {
      state = JSON.parse(typeof input === 'string' ? input : JSON.stringify(input));
    } catch {
      // The resumer says what is wrong with it.
    }
    if (isRecord(state) && state.format) this.#given = state as unknown as SceneState;
    try {
      await this.use((resumer) => resumer.setState(state));
    } finally {
      if (this.#given === state) this.#given = undefined;
    }
  }

  /** A scene is about to begin. Gives a promise if there may be a state for it. */
  catchUp(): Promise<unknown> | undefined {
    if (!this.#host.player.persist && !this.#loading) return undefined;
    return this.use((resumer) => resumer.catchUp()).catch((error: unknown) =>
      this.#host.scene.host.report('asset', messageOf(error)),
    );
  }

  /** The scene is about to go, or to leave the page. */
  leave(): void {
    this.#host.stateWatch.flush();
    this.#resumer?.leave();
  }

  /** Drops a state that has not been applied. */
  cancel(): void {
    this.#given = undefined;
    void this.#loading?.then(
      (resumer) => resumer.cancel(),
      () => undefined,
    );
  }

  use<Result>(work: (resumer: Resumer) => Result | Promise<Result>): Promise<Result> {
    const { clock, loads } = this.#host.scene;
    const hold = `resume ${this.#jobs++}`;
    this.#loading ??= import('../../resume/index.js').then(
      ({ Resumer }) => (this.#resumer = new Resumer(this.#host, resumeKit)),
      (error: unknown) => {
        this.#loading = undefined;
        throw sceneError('asset', `Could not load a part of the kit: ${messageOf(error)}`, error);
      },
    );
    const done = this.#loading.then(work);
    // Until the files are here too, so that a sound and what waits for it go on together.
    const release = (): unknown => loads.idle().then(() => clock.hold(hold, false));
    clock.hold(hold, true);
    loads.track(done);
    done.then(release, release);
    return done;
  }
}
