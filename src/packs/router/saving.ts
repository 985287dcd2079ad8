import type { StateTools } from '../../sdk/internal.js';
import { nameOf } from './addresses.js';
import { checkCourse, parseCourse, stateToolsOf, type CourseState } from './course-state.js';
import type { Routing, RoutingHost } from './routing.js';

type Saver = ReturnType<StateTools['createSaver']>;

export interface SavingHost extends Pick<RoutingHost, 'routes' | 'report'> {
  router: HTMLElement;
  /** Nothing is being read any more, so routing may go on. */
  onIdle(): void;
}

/** Brings a course back, from `setState()` and from the storage of `persist`, one reading at a time. */
export class Saving {
  /** A state from `setState()` that the course has not been given yet. */
  given: CourseState | undefined;

  readonly #host: SavingHost;
  #turn: Promise<unknown> = Promise.resolve();
  #readings = 0;
  #isServing = false;
  #open: { key: string; routing: Routing; saver?: Saver; isClosed?: boolean } | undefined;

  constructor(host: SavingHost) {
    this.#host = host;
  }

  /** Whether a scene that began now might be replaced at once by a saved one. */
  get isReading(): boolean {
    return this.#readings > 0;
  }

  async idle(): Promise<void> {
    while (this.isReading) await this.#turn;
  }

  /** Saves under a key from now on, or nowhere if it is empty. What is stored there is applied first. */
  keep(routing: Routing, key: string): void {
    if (key !== this.#open?.key || routing !== this.#open.routing) {
      this.close();
      this.#open = { key, routing, isClosed: true };
    }
    const open = this.#open;
    if (!key || !open.isClosed) return;
    open.isClosed = false;
    routing.course.resumesScenes = true;
    this.#inTurn(async () => {
      open.saver ??= await this.#createSaver(routing, key);
      if (!open.isClosed) await open.saver.open();
    }).catch((error: Error) => this.#host.report('bad-value', `persist="${key}": ${error.message}`));
  }

  close(): void {
    if (this.#open) this.#open.isClosed = true;
    this.#open?.saver?.close();
  }

  /** Applies the given state. Rejects if it is refused. */
  async serve(routing: Routing): Promise<void> {
    const state = this.given;
    if (!state) return;
    this.#isServing = true;
    await this.#inTurn(async () => {
      try {
        await this.#check(routing, state);
        if (this.given === state) await routing.restore(state, false);
        this.#open?.saver?.save();
      } finally {
        if (this.given === state) [this.given, this.#isServing] = [undefined, false];
      }
    });
  }

  /** Applies a state that was given before the router had its player and its routes. */
  serveEarly(routing: Routing): void {
    if (!this.#isServing)
      this.serve(routing).catch((error: Error) => this.#host.report('bad-value', error.message));
  }

  #check(routing: Routing, state: CourseState): Promise<void> {
    return checkCourse(state, this.#host.routes().map(nameOf), routing.course.player);
  }

  async #createSaver(routing: Routing, key: string): Promise<Saver> {
    const tools = await stateToolsOf(routing.course.player);
    return tools.createSaver(`scene-player-course:${key}`, {
      element: this.#host.router,
      getState: () => routing.course.getState(),
      report: (message) => this.#host.report('bad-value', `persist="${key}": ${message}`),
      setState: async (text) => {
        const state = parseCourse(text);
        await this.#check(routing, state);
        await routing.restore(state, true);
      },
    });
  }

  #inTurn(work: () => Promise<void>): Promise<void> {
    this.#readings++;
    const done = this.#turn.then(work).finally(() => --this.#readings || this.#host.onIdle());
    this.#turn = done.catch(() => undefined);
    return done;
  }
}
