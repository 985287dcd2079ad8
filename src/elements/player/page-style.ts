import type { StyleSource } from '../../engine/values/css-text.js';
import { oncePerTick } from '../../engine/time/tasks.js';
import { watchLanguage } from './language-watch.js';

const COLOR_SCHEME = 'is dark';

/** The page's style as one player sees it. Remembers what was read, to tell when that changes. */
export class PageStyle implements StyleSource {
  readonly #player: HTMLElement;
  readonly #onChange: () => void;
  readonly #known = new Map<string, string>();
  /** What was read in this tick. Reading computed style for each of many objects is slow. */
  readonly #fresh = new Set<string>();
  readonly #expire = oncePerTick(() => this.#fresh.clear());
  readonly #queueCheck = oncePerTick(() => this.check());
  #hasChanged = false;

  constructor(player: HTMLElement, onChange: () => void) {
    this.#player = player;
    this.#onChange = onChange;
  }

  get isDark(): boolean {
    return this.get(COLOR_SCHEME) === 'true';
  }

  get(property: string): string {
    if (!this.#fresh.has(property)) {
      this.#refresh(property);
      if (this.#hasChanged) this.#queueCheck();
    }
    return this.#known.get(property)!;
  }

  /** Restyles if anything that was read has changed, or if `force` is given. */
  check(force = false): void {
    if (!this.#player.isConnected) return;
    for (const property of this.#known.keys()) this.#refresh(property);
    if (!this.#hasChanged && !force) return;
    this.#hasChanged = false;
    this.#onChange();
  }

  /** Follows the usual ways to switch a theme or a direction. Others need `invalidate()`. */
  watch(signal: AbortSignal): void {
    const page = this.#player.ownerDocument;
    const themes = new MutationObserver(() => this.check());
    for (const element of [page.documentElement, page.body, this.#player]) {
      if (element) themes.observe(element, { attributes: true });
    }
    for (const root of new Set([page, this.#player.getRootNode()]))
      watchLanguage(root, () => this.check(true), signal);
    this.#darkQuery()?.addEventListener('change', () => this.check(), { signal });
    signal.addEventListener('abort', () => themes.disconnect());
  }

  #darkQuery(): MediaQueryList | undefined {
    return this.#player.ownerDocument.defaultView?.matchMedia('(prefers-color-scheme: dark)');
  }

  #refresh(property: string): void {
    const style = getComputedStyle(this.#player);
    const scheme = property === COLOR_SCHEME ? style.colorScheme : undefined;
    const value =
      scheme === undefined
        ? style.getPropertyValue(property).trim()
        : String(scheme.includes('dark') && (!scheme.includes('light') || this.#darkQuery()?.matches));
    this.#hasChanged ||= this.#known.has(property) && this.#known.get(property) !== value;
    this.#known.set(property, value);
    this.#fresh.add(property);
    this.#expire();
  }
}
