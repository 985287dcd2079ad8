import type { LoadOptions, ScenePlayerElement } from '../../sdk/standalone.js';
import { nameOf } from './addresses.js';
import { FORMAT, type CourseState } from './course-state.js';
import { Preloader } from './preloader.js';
import { Records, type Play } from './records.js';
import type { SceneRouteElement } from './route.js';

export interface CourseHost {
  routes(): SceneRouteElement[];
  find(pathOrName: string): SceneRouteElement | undefined;
  srcOf(route: SceneRouteElement): string;
  /** A new scene is drawn. */
  changed(route: SceneRouteElement, previous: SceneRouteElement | null): void;
  report(code: 'missing-reference' | 'bad-value', text: string): void;
}

export type Outcome = 'shown' | 'failed' | 'overtaken';

interface Visit {
  route: SceneRouteElement;
  src: string;
  /** The play as it was when Back was pressed, since the `back` triggers may end it. */
  atBack?: Play;
  /** Whether one of its own actions has asked for the scene that is on its way. */
  hasLedOn?: boolean;
}

/** Moves one player from scene to scene. It knows nothing of the address. */
export class Course {
  readonly player: ScenePlayerElement;
  /** The scene in the player. Each arrival makes a new object. */
  current: Visit | undefined;
  /** A saved course, which takes the place of this one when the next scene arrives. */
  restoring: CourseState | undefined;
  /** Whether a scene that was left in mid-play goes on from there. It does once the course is saved or restored. */
  resumesScenes = false;

  readonly #host: CourseHost;
  readonly #preloader = new Preloader();
  /** The routes that led here, without loops, and then the current one. */
  #trail: SceneRouteElement[] = [];
  #records = new Records();
  /** The player's own, from the first arrival on. */
  #progress = new Map<string, unknown>();
  #pending: (AbortController & { route: SceneRouteElement }) | undefined;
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

  /** While a scene is on its way, the learner counts as being there already. */
  getState(): CourseState {
    if (this.restoring) return this.restoring;
    const records = new Records(this.#records.toJSON());
    const [visit, next] = [this.current, this.#pending?.route];
    const route = next ?? visit?.route;
    if (visit) this.#record(visit, records, Boolean(next));
    const trail = route ? this.#trailTo(route).slice(0, -1).map(nameOf) : [];
    const progress = Object.fromEntries(this.#progress);
    return { format: FORMAT, route: route ? nameOf(route) : null, trail, progress, ...records.toJSON() };
  }

  /** The scene has asked for another one. */
  ledOn(): void {
    if (this.current && this.isLoading) this.current.hasLedOn = !this.current.atBack;
  }

  /** `onArrival` is called as the new scene replaces the old, so that the address never disagrees with it. */
  async show(route: SceneRouteElement, onArrival: () => void): Promise<Outcome> {
    this.#pending?.abort();
    this.#pending = undefined;
    this.#isStopped = false;
    const [src, previous] = [this.#host.srcOf(route), this.current?.route ?? null];
    if (route === previous && src === this.current?.src && !this.restoring) {
      this.#stay();
      onArrival();
      return 'shown';
    }

    const { player } = this;
    const pending = (this.#pending = Object.assign(new AbortController(), { route }));
    const { signal } = pending;
    const visit: Visit = { route, src };
    const [name, given, saved] = [nameOf(route), player.progress, this.restoring];
    let [hasArrived, text] = [false, ''];
    const options: LoadOptions = {
      route: name,
      // The player's own values are to start with. Given again, they would undo what was earned since.
      progress: {
        ...(given !== this.#appliedProgress && !saved && given),
        ...(previous && !saved && { 'last-location': nameOf(previous) }),
      },
      beforeBack: () => {
        visit.atBack = this.#play();
        setTimeout(() => this.isLoading || this.#stay());
      },
      beforeShow: (progress) => {
        signal.throwIfAborted();
        hasArrived = true;
        this.#pending = undefined;
        this.#appliedProgress = given;
        this.#progress = progress;
        if (saved) this.#restore(saved, name, given);
        else if (this.current) this.#record(this.current, this.#records, true);
        const now = new Map([...progress, ...Object.entries(options.progress!)]);
        const hasNewSrc = !saved && route === previous;
        if (name === saved?.route || !(hasNewSrc || this.#records.isOutdated(name, text, now)))
          this.#resume(name);
        this.#arrive(visit);
        onArrival();
      },
    };
    const cancelled = new Promise((_, reject) =>
      signal.addEventListener('abort', () => reject(signal.reason as Error)),
    );
    const read = async (): Promise<Response | string> => {
      const response = this.#preloader.source(src);
      if (this.resumesScenes) text = await this.#preloader.text(src);
      return response;
    };
    const source = Promise.race([read(), cancelled]);
    source.catch(() => undefined);
    const error = await player.load(source, options).catch((reason: Error) => reason);

    if (this.#pending === pending) this.#pending = undefined;
    if (this.current === visit && !this.#isStopped) {
      if (previous && !saved) player.focus({ preventScroll: true });
      void this.preload();
      if (!saved || route !== previous) this.#host.changed(route, previous);
      return 'shown';
    }
    if (hasArrived || signal.aborted || error?.name === 'AbortError') return 'overtaken';
    this.#preloader.forget(src);
    this.#stay();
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

  #play(): Play {
    return { state: this.player.getState(), score: this.player.score };
  }

  #record(visit: Visit, records: Records, isLeaving: boolean): void {
    const name = nameOf(visit.route);
    records.note(name, visit.atBack ?? this.#play());
    if (isLeaving) records.leave(name, visit.hasLedOn);
  }

  /** The current scene is not left after all. */
  #stay(): void {
    if (this.current) this.current.atBack = this.current.hasLedOn = undefined;
  }

  /** Takes over a saved course, at its own route or at another one that the address names. */
  #restore(saved: CourseState, name: string, given: LoadOptions['progress']): void {
    const routes = this.#host.routes();
    const left = saved.route === name ? null : saved.route;
    const progress = { ...given, ...saved.progress, ...(left !== null && { 'last-location': left }) };
    if (this.restoring === saved) this.restoring = undefined;
    this.#records = new Records(saved);
    if (left !== null) this.#records.leave(left);
    this.#trail = [...saved.trail, left].flatMap((each) => routes.find((one) => nameOf(one) === each) ?? []);
    this.#progress.clear();
    for (const [key, value] of Object.entries(progress)) this.#progress.set(key, value);
  }

  #resume(name: string): void {
    const state = this.resumesScenes && this.#records.stateOf(name);
    if (!state) return;
    // The player applies it once the scene is there, and before that begins.
    this.player.setState(state).catch((error: Error) => {
      this.#host.report('bad-value', `"${name}" starts anew: ${error.message.replace('setState: ', '')}`);
    });
  }

  #trailTo(route: SceneRouteElement): SceneRouteElement[] {
    const index = this.#trail.indexOf(route);
    return [...(index < 0 ? this.#trail : this.#trail.slice(0, index)), route];
  }

  #arrive(visit: Visit): void {
    const { route } = visit;
    if (this.current) this.player.announce(route.label || nameOf(route) || (this.player.label ?? ''));
    this.current = visit;
    this.#trail = this.#trailTo(route);
  }
}
