import { quote } from '../../engine/values/errors.js';
import type { Scene } from '../../engine/scene/scene.js';

interface Probe {
  readonly element: HTMLElement;
  readonly characters: Set<string>;
  /** The width of those characters when text was last laid out with the font. */
  width?: number;
  hasFailed?: boolean;
}

const MAX_CHARACTERS = 2000;

/**
 * Notices when a web font that the scene uses arrives. No event covers every way of adding one, so
 * hidden text in each font makes the browser load it, and changes size when it does.
 */
export class FontWatch {
  readonly element = Object.assign(document.createElement('div'), {
    className: 'font-probes',
    ariaHidden: 'true',
  });
  readonly #scene: Scene;
  readonly #probes = new Map<string, Probe>();
  #ruler: CanvasRenderingContext2D | null | undefined;
  #sizes: ResizeObserver | undefined;

  constructor(scene: Scene) {
    this.#scene = scene;
  }

  use(font: string, text: string): void {
    let probe = this.#probes.get(font);
    if (!probe) {
      probe = { element: document.createElement('div'), characters: new Set() };
      probe.element.style.font = font;
      this.element.append(probe.element);
      this.#probes.set(font, probe);
      this.#sizes?.observe(probe.element);
    }
    const known = probe.characters.size;
    for (const character of text) if (probe.characters.size < MAX_CHARACTERS) probe.characters.add(character);
    if (probe.characters.size === known) return;
    const isStale = probe.width !== undefined && probe.width !== this.#measure(font, probe);
    probe.element.textContent = [...probe.characters].join('');
    probe.width = isStale ? NaN : this.#measure(font, probe);
    this.#load(font, probe);
  }

  /** Restyles the scene if any of its fonts has changed. */
  check(force = false): void {
    let hasChanged = force && this.#probes.size > 0;
    for (const [font, probe] of this.#probes) {
      this.#load(font, probe);
      const width = this.#measure(font, probe);
      hasChanged ||= width !== probe.width;
      probe.width = width;
    }
    if (hasChanged) this.#scene.restyle();
  }

  watch(signal: AbortSignal): void {
    this.#ruler = undefined;
    const sizes = (this.#sizes = new ResizeObserver(() => this.check()));
    for (const { element } of this.#probes.values()) sizes.observe(element);
    this.element.ownerDocument.fonts.addEventListener('loadingdone', () => this.check(true), { signal });
    signal.addEventListener('abort', () => {
      sizes.disconnect();
      this.#sizes = undefined;
    });
  }

  #measure(font: string, probe: Probe): number {
    this.#ruler ??= this.element.ownerDocument.createElement('canvas').getContext('2d');
    // Without a canvas nothing is drawn, and the player says why.
    if (!this.#ruler) return 0;
    // WebKit ignores a font that is already set, even if its file has arrived since.
    this.#ruler.font = '1px serif';
    this.#ruler.font = font;
    return this.#ruler.measureText(probe.element.textContent).width;
  }

  #load(font: string, probe: Probe): void {
    const { fonts } = this.element.ownerDocument;
    const text = probe.element.textContent;
    if (probe.hasFailed || !probe.element.style.font || fonts.check(font, text)) return;
    const loaded = fonts.load(font, text).then(
      () => this.#scene.restyle(),
      () => {
        if (probe.hasFailed) return;
        probe.hasFailed = true;
        const family = quote(probe.element.style.fontFamily);
        this.#scene.host.report(
          'asset',
          `Could not load the font ${family}. Check its @font-face URL. Using a fallback.`,
        );
      },
    );
    this.#scene.loads.track(loaded);
  }
}
