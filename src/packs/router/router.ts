import {
  sceneEvent,
  type ActivityScore,
  type ScenePlayerElement,
  type WithAttributes,
} from '../../sdk/standalone.js';
import { nameOf, pathOf } from './addresses.js';
import { FORMAT, parseCourse, type CourseState } from './course-state.js';
import { BaseElement, adoptEarlyProperties, reflect } from '../../sdk/standalone.js';
import { Records } from './records.js';
import { SceneRouteElement } from './route.js';
import { Routing } from './routing.js';
import { Saving } from './saving.js';

export type RouterMode = 'history' | 'hash' | 'memory';

export interface RouteChangeDetail {
  /** The route's name, or else its path without the first slash. */
  name: string;
  path: string;
  route: SceneRouteElement;
  /** `null` for the first scene. */
  previous: SceneRouteElement | null;
}

const ATTRIBUTES = ['for', 'base', 'mode', 'persist'];
const MODES = ['history', 'hash', 'memory'];
/** How long a missing player gets to appear before it is reported, in ms. */
const PLAYER_PATIENCE = 1000;

// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging
export interface SceneRouterElement extends WithAttributes<{
  for: string;
  base: string;
  mode: RouterMode;
  persist: string;
}> {
  for: string;
  base: string;
  mode: RouterMode | '';
  persist: string;
}

/**
 * Joins templates into a course, with a `<scene-route>` for each. It needs `scene-player/router`.
 *
 * @tag scene-router
 * @attr {string} for - The `id` of its player. Without it, the player around it or inside it.
 * @attr {string} base - What comes before each route's path in the address.
 * @attr {'history' | 'hash' | 'memory'} [mode=history] - Where the route is kept: in the address's path, in its fragment, or nowhere.
 * @attr {string} persist - A key under which the course saves itself in the browser, and from which it resumes.
 * @fires scene-state-change - There is something new to save.
 * @fires scene-route-change - A route's scene is drawn. `detail` has `name`, `path`, `route` and `previous`.
 */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging
export class SceneRouterElement extends BaseElement {
  static readonly observedAttributes = ATTRIBUTES;

  static {
    reflect(this.prototype, ATTRIBUTES);
  }

  readonly #observer = new MutationObserver(() => this.#update());
  readonly #warned = new Set<string>();
  readonly #saving = new Saving({
    router: this,
    routes: () => this.#routes(),
    report: (code, text) => this.#report(code, text),
    onIdle: () => this.#update(),
  });
  #page: string | undefined;
  #routing: Routing | undefined;
  /** The mode and base with which routing is running. */
  #settings: string | undefined;
  #listening: AbortController | undefined;
  /** Calls of `setState()` that wait to hear of a refusal. */
  #askers = 0;
  #playerTimer: ReturnType<typeof setTimeout> | undefined;

  constructor() {
    super();
    adoptEarlyProperties(this, ATTRIBUTES);
  }

  /** The route whose scene is shown, or `null` before the first. */
  get currentRoute(): SceneRouteElement | null {
    return this.#routing?.course.current?.route ?? null;
  }

  /** The sum of its scenes' scores. */
  get score(): ActivityScore {
    return new Records(this.getState()).total(this.#routes().map(nameOf));
  }

  /** The whole course as JSON: its route, its progress, and each scene's own state and score. */
  getState(): CourseState {
    const empty = { format: FORMAT, route: null, trail: [], progress: {}, scenes: {}, scores: {} };
    const state = this.#saving.given ?? this.#routing?.course.getState() ?? empty;
    return JSON.parse(JSON.stringify(state)) as CourseState;
  }

  /** Brings back what `getState()` gave. Without a player or routes, the state waits for them. */
  async setState(state: CourseState | string): Promise<void> {
    const given = (this.#saving.given = parseCourse(state));
    this.#askers++;
    try {
      await customElements.whenDefined('scene-player');
      const page = this.ownerDocument;
      if (page.readyState === 'loading')
        await new Promise((resolve) => page.addEventListener('readystatechange', resolve, { once: true }));
      this.#update();
      if (this.#settings === undefined || !this.#routes().length || this.#saving.given !== given) return;
      await this.#saving.serve(this.#routing!);
    } finally {
      this.#askers--;
    }
  }

  /** Goes to a route. Resolves `true` when it is drawn, and `false` if it is unknown, fails or is overtaken. */
  async navigate(pathOrName: string): Promise<boolean> {
    if (!customElements.get('scene-player')) await customElements.whenDefined('scene-player');
    this.#update();
    if (this.#saving.isReading) await this.#saving.idle();
    if (this.#settings !== undefined) return this.#routing!.navigate(String(pathOrName));
    this.#report(
      'missing-reference',
      `It cannot go to "${pathOrName}" until it is in a page with its player.`,
    );
    return false;
  }

  connectedCallback(): void {
    this.#page ??= this.baseURI;
    this.#listening?.abort();
    const { signal } = (this.#listening = new AbortController());
    // Not on the player, so that a listener there can stop the event first.
    this.getRootNode().addEventListener('scene-navigate', (event) => this.#onNavigate(event), { signal });
    this.getRootNode().addEventListener('scene-state-change', (event) => this.#relay(event), { signal });
    this.ownerDocument.addEventListener('readystatechange', () => this.#update(), { signal });
    this.#queueUpdate();
  }

  disconnectedCallback(): void {
    // A move disconnects and reconnects in one go, and must not drop a scene that is on its way.
    queueMicrotask(() => {
      if (this.isConnected) return;
      this.#listening?.abort();
      this.#stop();
    });
  }

  attributeChangedCallback(): void {
    this.#queueUpdate();
  }

  #queueUpdate(): void {
    void customElements.whenDefined('scene-player').then(() => this.#update());
  }

  #stop(): void {
    this.#observer.disconnect();
    this.#saving.close();
    this.#routing?.stop();
    clearTimeout(this.#playerTimer);
    this.#settings = this.#playerTimer = undefined;
  }

  #findPlayer(): ScenePlayerElement | undefined {
    const element = this.for
      ? (this.getRootNode() as Document | ShadowRoot).getElementById(this.for)
      : (this.closest('scene-player') ?? this.querySelector('scene-player'));
    return element?.localName === 'scene-player' ? (element as ScenePlayerElement) : undefined;
  }

  #update(): void {
    const isReady = this.ownerDocument.readyState !== 'loading' && customElements.get('scene-player');
    if (!this.isConnected || !isReady) return;
    const player = this.#findPlayer();
    if (!player) return this.#awaitPlayer();
    if (player !== this.#routing?.course.player) {
      this.#stop();
      this.#routing = this.#routingFor(player);
    }

    const mode = this.mode.trim().toLowerCase() || 'history';
    if (this.#settings !== `${mode} ${this.base}`) {
      this.#stop();
      this.#settings = `${mode} ${this.base}`;
      if (!MODES.includes(mode))
        this.#report('bad-value', `mode="${this.mode}" is not history, hash or memory. Using history.`);
      this.#routing.start(mode, this.base.trim());
      const attributeFilter = SceneRouteElement.observedAttributes;
      // A framework may replace the player.
      this.#observer.observe(player.parentNode!, { childList: true });
      this.#observer.observe(this, { childList: true, subtree: true, attributeFilter });
    }
    if (this.#routes().length) {
      this.#saving.keep(this.#routing, (this.persist || (player.persist ?? '')).trim());
      if (!this.#askers) this.#saving.serveEarly(this.#routing);
    }
    if (!this.#saving.isReading && !this.#saving.given) this.#routing.review();
  }

  #routes(): SceneRouteElement[] {
    return [...this.querySelectorAll('scene-route')].filter(
      (route) => route.closest('scene-router') === this,
    );
  }

  #awaitPlayer(): void {
    if (this.#playerTimer) return;
    this.#stop();
    this.#observer.observe(this.getRootNode(), { childList: true, subtree: true, attributeFilter: ['id'] });
    const text = this.for
      ? `There is no <scene-player id="${this.for}">.`
      : "It has no player. Set `for` to a <scene-player>'s id.";
    this.#playerTimer = setTimeout(() => this.#report('missing-reference', text), PLAYER_PATIENCE);
  }

  #routingFor(player: ScenePlayerElement): Routing {
    return new Routing(player, this.#page!, {
      routes: () => this.#routes(),
      changed: (route, previous) => {
        const detail = { name: nameOf(route), path: pathOf(route) || '/', route, previous };
        this.dispatchEvent(sceneEvent<RouteChangeDetail>('scene-route-change', detail));
        this.#tellOfNews();
      },
      report: (code, text) => this.#report(code, text),
    });
  }

  /** The event of a player inside it has passed through it already. */
  #relay({ target }: Event): void {
    const player = this.#routing?.course.player;
    if (target === player && !this.contains(player)) this.#tellOfNews();
  }

  #tellOfNews(): void {
    this.dispatchEvent(sceneEvent('scene-state-change', { name: null }));
  }

  #onNavigate(event: Event): void {
    if (this.#settings === undefined || event.target !== this.#routing?.course.player) return;
    const { kind, to } = (event as CustomEvent<{ kind: string; to: string | null }>).detail;
    this.#routing.follow(kind, to);
  }

  /** On the player, where a failed load is reported too. */
  #report(code: string, text: string): void {
    const message = `<scene-router>: ${text}`;
    if (!this.#warned.has(message)) console.warn(message);
    this.#warned.add(message);
    const target = (this.isConnected && this.#findPlayer()) || this;
    target.dispatchEvent(sceneEvent('scene-error', { code, message, name: null }));
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'scene-router': SceneRouterElement;
  }

  interface GlobalEventHandlersEventMap {
    'scene-route-change': CustomEvent<RouteChangeDetail>;
  }
}
