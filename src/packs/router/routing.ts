import type { ScenePlayerElement } from '../../sdk/standalone.js';
import { AddressBar } from './address-bar.js';
import { Addresses, nameOf, pathOf, tidyPath } from './addresses.js';
import type { CourseState } from './course-state.js';
import { Course, type CourseHost } from './course.js';
import type { SceneRouteElement } from './route.js';

/** How long a route that the first address asks for gets to appear, in ms. */
const ROUTE_PATIENCE = 300;

export type RoutingHost = Pick<CourseHost, 'routes' | 'changed' | 'report'>;

/** Decides which route a player shows, and keeps the address in step with it. */
export class Routing {
  readonly course: Course;

  readonly #host: RoutingHost;
  /** The page's base URL before any route changed it. */
  readonly #page: string;
  #srcBase: string | undefined;
  /** There is none in memory mode. */
  #bar: AddressBar | undefined;
  #hasMoved = false;
  #hasJustMoved = false;
  /** What was last tried as the first scene, so that an unrelated change of markup does not try it again. */
  #opening: string | undefined;

  constructor(player: ScenePlayerElement, page: string, host: RoutingHost) {
    this.#host = host;
    this.#page = page;
    this.course = new Course(player, {
      ...host,
      find: (name) => this.#find(name),
      srcOf: (route) => this.#srcOf(route),
    });
  }

  start(mode: string, base: string): void {
    this.#bar?.stop();
    this.#bar = this.#opening = undefined;
    if (mode === 'memory') return;
    this.#bar = new AddressBar(new Addresses(mode === 'hash', base, this.#page), {
      routeAt: (path) => this.#routeAt(path),
      openLink: (route, url) => void this.#go(route, url),
      catchUp: () => this.#catchUp(),
    });
  }

  stop(): void {
    this.#bar?.stop();
    this.#bar = undefined;
    this.course.stop();
  }

  /** Shows the first scene, or looks again after the routes have changed. */
  review(): void {
    const { course } = this;
    if ((course.isLoading || !course.current) && course.restoring) return;
    if (course.isLoading && this.#hasMoved) return;
    const current = course.current?.route;
    const kept = current?.isConnected ? current : undefined;
    const route = this.#addressed() ?? (this.#hasMoved && current ? kept : this.#first());
    if (!route?.src) return;
    const opening = `${pathOf(route)} ${route.src}`;
    if (opening === this.#opening) return void course.preload();
    if (!this.#opening && !current && this.#bar?.isDeadEnd) this.#reportDeadEnd();
    this.#opening = opening;
    // A framework may make the same route anew, which must not restart its scene.
    if (course.current && !kept && course.current.src === this.#srcOf(route)) course.current.route = route;
    void course.show(route, () => this.#bar?.mark());
  }

  async navigate(pathOrName: string): Promise<boolean> {
    const route = this.#find(pathOrName);
    if (!route) this.#reportUnknown(pathOrName);
    return route ? this.#go(route) : false;
  }

  /** Goes on with a saved course. With `prefersAddress`, a route that the address names comes before the saved one. */
  async restore(state: CourseState, prefersAddress: boolean): Promise<void> {
    const { course } = this;
    const bar = this.#bar;
    const saved = this.#host.routes().find((route) => nameOf(route) === state.route);
    // The top of a site is where every visit begins, and so asks for nothing.
    const isAsked = bar?.addresses.isHash || bar?.path || course.current;
    const asked = this.#addressed() ?? (course.current && this.#entered());
    const route = (prefersAddress && isAsked && asked) || saved || asked || this.#first()!;
    if (state.route !== null && !saved)
      this.#host.report('missing-reference', `setState: there is no route "${state.route}" any more.`);
    course.restoring = state;
    course.resumesScenes = true;
    this.#hasMoved ||= route !== this.#first();
    this.#opening = `${pathOf(route)} ${route.src}`;
    const isThere = route === (this.#addressed() ?? this.#entered());
    const setAddress = course.current ? 'push' : 'replace';
    await this.#show(route, () => (isThere ? undefined : this.#bar?.[setAddress](route)));
    // A scene that is gone must not lock the learner out of the rest.
    const first = this.#first()!;
    if (course.restoring === state && !course.isLoading && route !== first)
      await this.#show(first, () => this.#bar?.[setAddress](first));
  }

  /** Follows a `scene-navigate`. */
  follow(kind: string, to: string | null): void {
    const isBack = kind === 'exit' && (to === null || to === 'back');
    if (!isBack) void this.navigate(String(to ?? ''));
    // Otherwise the scene's own `back` trigger has just chosen where to go.
    else if (!this.#hasJustMoved) {
      const route = this.#find('back') ?? this.course.cameFrom ?? this.#first();
      if (route) void this.#go(route);
    }
    this.course.ledOn();
  }

  async #go(route: SceneRouteElement, link?: URL): Promise<boolean> {
    this.#hasMoved = this.#hasJustMoved = true;
    queueMicrotask(() => (this.#hasJustMoved = false));
    const isThere = route === this.course.current?.route && route === (this.#addressed() ?? this.#entered());
    return this.#show(route, () => (isThere && !link?.search ? undefined : this.#bar?.push(route, link)));
  }

  async #show(route: SceneRouteElement, onArrival?: () => void): Promise<boolean> {
    if (!route.src) {
      this.#host.report('bad-value', `The route "${nameOf(route)}" has no src. Give it a template's URL.`);
      return false;
    }
    const outcome = await this.course.show(route, () => {
      onArrival?.();
      this.#bar?.mark();
    });
    const asked = this.#addressed() ?? this.#entered();
    if (outcome === 'failed' && asked && asked !== this.course.current?.route) this.#bar?.restore();
    return outcome === 'shown';
  }

  #catchUp(): void {
    const route = this.#addressed() ?? this.#entered();
    if (route) {
      this.#hasMoved = true;
      void this.#show(route);
    } else if (this.#bar?.addresses.isHash && this.#bar.isDeadEnd) {
      // An unknown path, unlike a fragment, cannot be typed without a reload: another script has made its entry.
      this.#reportUnknown(this.#bar.path!);
      this.#bar.restore();
    }
  }

  #first(): SceneRouteElement | undefined {
    const routes = this.#host.routes();
    return routes.find((route) => route.path && !pathOf(route)) ?? routes[0];
  }

  #routeAt(path: string): SceneRouteElement | undefined {
    return path ? this.#host.routes().find((route) => pathOf(route) === path) : this.#first();
  }

  #addressed(): SceneRouteElement | undefined {
    const path = this.#bar?.path;
    return path === undefined ? undefined : this.#routeAt(path);
  }

  #entered(): SceneRouteElement | undefined {
    return this.#bar?.isAtEntrance ? this.#first() : undefined;
  }

  #find(pathOrName: string): SceneRouteElement | undefined {
    if (!pathOrName) return undefined;
    return this.#host.routes().find(({ name }) => name === pathOrName) ?? this.#routeAt(tidyPath(pathOrName));
  }

  #srcOf({ src }: SceneRouteElement): string {
    // After a deep link, the page's own address is a route's, and says nothing of where its files are.
    const isDeepLink = (bar: AddressBar): boolean =>
      !bar.addresses.isHash &&
      !document.querySelector('base[href]') &&
      Boolean(this.#addressed() ?? bar.isDeadEnd);
    this.#srcBase ??= this.#bar && isDeepLink(this.#bar) ? this.#bar.addresses.urlOf('').href : this.#page;
    try {
      return new URL(src, this.#srcBase).href;
    } catch {
      // The player says what is wrong with it.
      return src;
    }
  }

  /** Not at once: a framework may be about to add the route. */
  #reportDeadEnd(): void {
    const bar = this.#bar;
    setTimeout(() => bar === this.#bar && bar?.isDeadEnd && this.#reportUnknown(bar.path!), ROUTE_PATIENCE);
  }

  #reportUnknown(asked: string): void {
    const known = this.#host.routes().map((route) => `"${route.name || route.path}"`);
    const advice = known.length ? `The routes are ${known.join(', ')}.` : 'Add a <scene-route>.';
    this.#host.report('missing-reference', `There is no route "${asked}". ${advice}`);
  }
}
