import type { LoadOptions, ScenePlayerElement } from '../../sdk/standalone.js';
import { nameOf } from './addresses.js';
import { Preloader } from './preloader.js';
import type { SceneRouteElement } from './route.js';

export interface CourseHost {
  routes(): SceneRouteElement[];
  find(pathOrName: string): SceneRouteElement | undefined;
  srcOf(route: SceneRouteElement): string;
  /** A new scene is drawn. */
  changed(route: SceneRouteElement, previous: SceneRouteElement | null): void;
}

export type Outcome = 'shown' | 'failed' | 'overtaken';

/** Moves one player from scene to scene. It knows nothing of the address. */
export class Course {
  readonly player: ScenePlayerElement;
  /** The scene in the player. Each arrival makes a new object. */
  current: { route: SceneRouteElement; src: string } | undefined;

  readonly #host: CourseHost;
  readonly #preloader = new Preloader();
  /** The routes that led here, without loops, and then the current one. */
  #trail: SceneRouteElement[] = [];
  #pending: AbortController | undefined;
  #appliedProgress: unknown;
  #isStopped = false;

  constructor(player: ScenePlayerElement, host: CourseHost) {
    this.player = player;
    this.#host = host;
  }

  get isLoading(): boolean {
    return this.#pending !== undefined;
  }

  get cameFrom(): SceneRouteElement | undefined {
    return this.#trail.slice(0, -1).findLast((route) => route.isConnected);
  }

  /** `onArrival` is called as the new scene replaces the old, so that the address never disagrees with it. */
  async show(route: SceneRouteElement, onArrival: () => void): Promise<Outcome> {
    this.#pending?.abort();
    this.#pending = undefined;
    this.#isStopped = false;
    const [src, previous] = [this.#host.srcOf(route), this.current?.route ?? null];
    if (route === previous && src === this.current?.src) {
      onArrival();
      return 'shown';
    }

    const { player } = this;
    const pending = (this.#pending = new AbortController());
    const { signal } = pending;
    const visit = { route, src };
    const given = player.progress;
    let hasArrived = false;
    const options: LoadOptions = {
      // The player's own values are to start with. Given again, they would undo what was earned since.
      progress: {
        ...(given !== this.#appliedProgress && given),
        ...(previous && { 'last-location': nameOf(previous) }),
      },
      beforeShow: () => {
        signal.throwIfAborted();
        hasArrived = true;
        this.#pending = undefined;
        this.#appliedProgress = given;
        this.#arrive(visit);
        onArrival();
      },
    };
    const cancelled = new Promise((_, reject) =>
      signal.addEventListener('abort', () => reject(signal.reason as Error)),
    );
    const source = Promise.race([this.#preloader.source(src), cancelled]);
    source.catch(() => undefined);
    const error = await player.load(source, options).catch((reason: Error) => reason);

    if (this.#pending === pending) this.#pending = undefined;
    if (this.current === visit && !this.#isStopped) {
      if (previous) player.focus({ preventScroll: true });
      void this.preload();
      this.#host.changed(route, previous);
      return 'shown';
    }
    if (hasArrived || signal.aborted || error?.name === 'AbortError') return 'overtaken';
    this.#preloader.forget(src);
    return 'failed';
  }

  /** Loads the scenes that this one names, the one after it, and the one that led here. */
  async preload(): Promise<void> {
    const [visit, host] = [this.current, this.#host];
    if (!visit || this.isLoading) return;
    const names = await this.#preloader.destinations(visit.src);
    if (visit !== this.current || this.isLoading || this.#isStopped) return;
    const routes = host.routes();
    const next = [
      ...names.map((name) => host.find(name)),
      routes[routes.indexOf(visit.route) + 1],
      this.cameFrom,
    ];
    const urls = next.flatMap((route) => (route?.src ? host.srcOf(route) : []));
    this.#preloader.preload(visit.src, urls, this.player.assetBase ?? '');
  }

  /** Drops what is on its way. The scene stays. */
  stop(): void {
    this.#isStopped = true;
    this.#pending?.abort();
    this.#pending = undefined;
    this.#preloader.clear();
  }

  #arrive(visit: NonNullable<Course['current']>): void {
    const { route } = visit;
    if (this.current) this.player.announce(route.label || nameOf(route) || (this.player.label ?? ''));
    this.current = visit;
    const index = this.#trail.indexOf(route);
    this.#trail = [...(index < 0 ? this.#trail : this.#trail.slice(0, index)), route];
  }
}
