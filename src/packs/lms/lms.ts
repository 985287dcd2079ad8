import {
  BaseElement,
  adoptEarlyProperties,
  reflect,
  readNumber,
  sceneEvent,
  type SceneErrorCode,
  type ScenePlayerElement,
  type WithAttributes,
} from '../../sdk/standalone.js';
import { findCmi5 } from './cmi5.js';
import type { Connection, Platform } from './platform.js';
import { findScorm } from './scorm.js';
import { Session } from './session.js';

const ATTRIBUTES = ['for', 'pass'];
const DEFAULT_PASS = 0.6;
/** How long a missing player gets to appear before it is reported, in ms. */
const PLAYER_PATIENCE = 1000;

// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging
export interface SceneLmsElement extends WithAttributes<{ for: string; pass: string | number }> {
  for: string;
  pass: string;
}

/**
 * Reports a player's work to a learning platform, and brings it back. It needs `scene-player/lms`.
 *
 * @tag scene-lms
 * @attr {string} for - The `id` of its player. Without it, the player around it, or else the page's first.
 * @attr {string} [pass=0.6] - The share that passes, where neither the platform nor a lesson says.
 */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging
export class SceneLmsElement extends BaseElement {
  static readonly observedAttributes = ATTRIBUTES;

  static {
    reflect(this.prototype, ATTRIBUTES);
  }

  readonly #observer = new MutationObserver(() => this.#connect());
  readonly #warned = new Set<string>();
  #platform: Platform | undefined;
  #session: Session | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #settle!: (outcome?: Promise<void>) => void;
  readonly #ready = new Promise<void>((resolve) => (this.#settle = resolve));

  constructor() {
    super();
    adoptEarlyProperties(this, ATTRIBUTES);
  }

  /** The standard that the platform speaks: `scorm2004`, `scorm12`, `cmi5`, or `none` if there is no platform. */
  get connection(): Connection {
    return this.#platform?.connection ?? 'none';
  }

  /** Resolves when the saved work is back, or when it is known that there is none to be had. */
  get ready(): Promise<void> {
    return this.#ready;
  }

  /** Reports it as complete, with the player's score. For a scene that does not finish by itself. */
  finish(): void {
    this.#session?.finish();
  }

  /** Saves and ends the visit, and goes back to the platform if that has given an address. */
  async exit(): Promise<void> {
    await this.#session?.exit();
  }

  connectedCallback(): void {
    const win = this.ownerDocument.defaultView;
    if (!win || this.#session) return;
    this.#platform ??= findCmi5(win) ?? findScorm(win);
    if (customElements.get('scene-player')) this.#connect();
    else void customElements.whenDefined('scene-player').then(() => this.#connect());
  }

  attributeChangedCallback(name: string): void {
    // While it has no player, it may have been given one.
    if (name === 'for' && this.#timer !== undefined) this.#connect();
  }

  disconnectedCallback(): void {
    // A move disconnects and reconnects in one go, and must not end the visit.
    queueMicrotask(() => {
      if (this.isConnected) return;
      this.#observer.disconnect();
      clearTimeout(this.#timer);
      void this.#session?.close();
    });
  }

  #findPlayer(): ScenePlayerElement | undefined {
    const root = this.getRootNode() as Document | ShadowRoot;
    const element = this.for
      ? root.getElementById(this.for)
      : (this.closest('scene-player') ?? root.querySelector('scene-player'));
    return element?.localName === 'scene-player' ? (element as ScenePlayerElement) : undefined;
  }

  #connect(): void {
    if (!this.isConnected || this.#session) return;
    const player = this.#findPlayer();
    if (!player) {
      this.#observer.observe(this.getRootNode(), { childList: true, subtree: true, attributeFilter: ['id'] });
      this.#timer ??= setTimeout(() => {
        this.#report('missing-reference', `There is no <scene-player${this.for && ` id="${this.for}"`}>.`);
        this.#settle();
      }, PLAYER_PATIENCE);
      return;
    }
    this.#observer.disconnect();
    clearTimeout(this.#timer);
    customElements.upgrade(player);
    if (this.pass && this.#passMark === undefined)
      this.#report(
        'bad-value',
        `pass="${this.pass}" is not a pass mark. Try "0.7" or "70%". Using ${DEFAULT_PASS}.`,
      );
    const host = { pass: () => this.#passMark ?? DEFAULT_PASS, report: this.#report };
    if (this.#platform) this.#session = new Session(this.#platform, player, host);
    this.#settle(this.#session?.ready);
  }

  get #passMark(): number | undefined {
    const mark = readNumber(this.pass, { '%': 0.01 }) ?? -1;
    return mark < 0 || mark > 100 ? undefined : mark > 1 ? mark / 100 : mark;
  }

  /** On the player, where the page listens for errors. */
  readonly #report = (code: SceneErrorCode, text: string): void => {
    const message = `<scene-lms>: ${text}`;
    if (this.#warned.has(message)) return;
    this.#warned.add(message);
    console.warn(message);
    const tell = (): unknown =>
      (this.#findPlayer() ?? this).dispatchEvent(sceneEvent('scene-error', { code, message, name: null }));
    // The page's scripts may have yet to listen.
    if (this.ownerDocument.readyState === 'complete') queueMicrotask(tell);
    else this.ownerDocument.defaultView?.addEventListener('load', tell, { once: true });
  };
}

declare global {
  interface HTMLElementTagNameMap {
    'scene-lms': SceneLmsElement;
  }
}
