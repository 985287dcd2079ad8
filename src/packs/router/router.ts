import { sceneEvent, type ScenePlayerElement, type WithAttributes } from '../../sdk/standalone.js';
import { nameOf, pathOf } from './addresses.js';
import { BaseElement, adoptEarlyProperties, reflect } from './element.js';
import { SceneRouteElement } from './route.js';
import { Routing } from './routing.js';

export type RouterMode = 'history' | 'hash' | 'memory';

export interface RouteChangeDetail {
  /** The route's name, or else its path without the first slash. */
  name: string;
  path: string;
  route: SceneRouteElement;
  /** `null` for the first scene. */
  previous: SceneRouteElement | null;
}

const ATTRIBUTES = ['for', 'base', 'mode'];
const MODES = ['history', 'hash', 'memory'];
/** How long a missing player gets to appear before it is reported, in ms. */
const PLAYER_PATIENCE = 1000;

// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging
export interface SceneRouterElement extends WithAttributes<{ for: string; base: string; mode: RouterMode }> {
  for: string;
  base: string;
  mode: RouterMode | '';
}

/**
 * Joins templates into a course, with a `<scene-route>` for each. It needs `scene-player/router`.
 *
 * @tag scene-router
 * @attr {string} for - The `id` of its player. Without it, the player around it or inside it.
 * @attr {string} base - What comes before each route's path in the address.
 * @attr {'history' | 'hash' | 'memory'} [mode=history] - Where the route is kept: in the address's path, in its fragment, or nowhere.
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
  #page: string | undefined;
  #routing: Routing | undefined;
  /** The mode and base with which routing is running. */
  #settings: string | undefined;
  #listening: AbortController | undefined;
  #playerTimer: ReturnType<typeof setTimeout> | undefined;

  constructor() {
    super();
    adoptEarlyProperties(this, ATTRIBUTES);
  }

  /** The route whose scene is shown, or `null` before the first. */
  get currentRoute(): SceneRouteElement | null {
    return this.#routing?.course.current?.route ?? null;
  }

  /** Goes to a route. Resolves `true` when it is drawn, and `false` if it is unknown, fails or is overtaken. */
  async navigate(pathOrName: string): Promise<boolean> {
    if (!customElements.get('scene-player')) await customElements.whenDefined('scene-player');
    this.#update();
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
    this.#routing.review();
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
      routes: () =>
        [...this.querySelectorAll('scene-route')].filter((route) => route.closest('scene-router') === this),
      changed: (route, previous) => {
        const detail = { name: nameOf(route), path: pathOf(route) || '/', route, previous };
        this.dispatchEvent(sceneEvent<RouteChangeDetail>('scene-route-change', detail));
      },
      report: (code, text) => this.#report(code, text),
    });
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
