import type { Container, Matrix } from 'pixi.js';
import {
  isShown,
  pixi,
  type ComponentContext,
  type SceneObjectElement,
  type Size,
} from '../../../sdk/index.js';
import { make, size } from './dom.js';
import { STYLES } from './styles.js';
import { dress } from './theme.js';
import { Tile } from './tile.js';
import type { Ruler } from './tracing.js';

/** HTML that scrolls, and the place on the stage that moves with it. */
export interface Mount {
  node: HTMLElement;
  /** From the pixels of `node` to the stage. */
  matrix(): Matrix;
}

/** By step. A panel inside a step goes into its lesson's HTML, to scroll with it and to come before Next. */
export const mounts = new WeakMap<Element, Mount>();

const sheets = new WeakMap<Document, Map<string, CSSStyleSheet>>();

export const matrixOf = (object: Container, unit = 1): Matrix =>
  object.getGlobalTransform(new pixi.Matrix(), false).append(new pixi.Matrix(unit, 0, 0, unit));

/**
 * Invisible HTML above an object. The browser lays it out, scrolls it, takes input and speaks it, and tiles
 * paint it on the stage, so that it is in pictures and among the other objects.
 */
export class Panel {
  readonly context: ComponentContext;
  readonly node = make('div', 'panel');
  /** The object's units for each pixel. */
  unit = 1;

  readonly #host = make('div');
  readonly #root = this.#host.attachShadow({ mode: 'open' });
  readonly #object: Container;
  readonly #layOut: () => void;
  readonly #tiles = new Set<Tile>();
  readonly #stops: (() => void)[];
  readonly #listening = new AbortController();
  readonly #overlay: Element | null;
  readonly #styles = new Set([STYLES]);
  #isStale = true;
  #isBusy = false;
  #key = '';

  /** `layOut` runs after any change in the scene, while the object is shown. */
  constructor(context: ComponentContext, object: Container, layOut: () => void) {
    this.context = context;
    [this.#object, this.#layOut] = [object, layOut];
    this.#root.append(this.node);
    const repaint = (): void => {
      for (const tile of this.#tiles) tile.repaint();
      this.invalidate();
    };
    this.#stops = [
      context.addOverlay(this.#host),
      context.onStyleChange(repaint),
      context.onLayout(() => this.follow()),
      context.onBeforeDraw(({ resolution, scale }) => {
        // Steps of √2 spare a repaint on most frames of a zoom.
        const step = 2 ** (Math.ceil(2 * Math.log2(Math.max(scale, 1 / 16)) - 0.01) / 2);
        for (const tile of this.#tiles) tile.draw(resolution * step * this.unit);
      }),
    ];
    this.#overlay = this.#host.parentElement;
    const options = this.#listening;
    context.player.addEventListener('scene-language-change', this.invalidate, options);
    for (const query of ['prefers-color-scheme: dark', 'forced-colors: active'])
      matchMedia(`(${query})`).addEventListener('change', this.invalidate, options);
    for (const type of ['focusin', 'focusout']) this.node.addEventListener(type, this.invalidate);
    // The tags fire these themselves, so that a listener further up hears each once.
    for (const type of ['click', 'input'])
      this.node.addEventListener(type, (event) => event.stopPropagation());
  }

  get focused(): HTMLElement | null {
    return this.#root.activeElement as HTMLElement | null;
  }

  /** Whether a variable of the theme, or anything in its HTML, may have changed. */
  readonly invalidate = (): void => {
    this.#isStale = true;
    this.context.invalidate();
  };

  addStyles(text: string): void {
    this.#styles.add(text);
    this.#adoptStyles();
  }

  addTile(node: HTMLElement, parent: Container): Tile {
    const tile = new Tile(node, parent);
    this.#tiles.add(tile);
    return tile;
  }

  removeTile(tile: Tile): void {
    if (this.#tiles.delete(tile)) tile.destroy();
  }

  /** Takes a size in the object's units. True if it must be laid out again, also because `more` has changed. */
  resize({ width, height }: Size, unit: number, more?: unknown): boolean {
    const key = JSON.stringify([width, height, unit, more, this.context.stageView.background]);
    if ((key === this.#key && !this.#isStale) || !Number.isFinite(unit)) return false;
    [this.#key, this.unit, this.#isStale] = [key, unit, false];
    size(this.#host, { width: width / unit, height: height / unit });
    // A turned element cannot be measured.
    this.#host.style.transform = '';
    return true;
  }

  dress(): void {
    dress(this.node, this.context);
  }

  /** Measures from the corner of an element of the panel. It holds only while the panel is laid out. */
  rulerAt(origin: Element): Ruler {
    const ratio = this.#host.getBoundingClientRect().width / parseFloat(this.#host.style.width) || Infinity;
    const corner = origin.getBoundingClientRect();
    return ({ x, y, width, height }) => ({
      x: (x - corner.x) / ratio,
      y: (y - corner.y) / ratio,
      width: width / ratio,
      height: height / ratio,
    });
  }

  readTiles(origin: Element): void {
    const measure = this.rulerAt(origin);
    for (const tile of this.#tiles) tile.read(measure);
  }

  destroy(): void {
    this.#listening.abort();
    for (const stop of this.#stops) stop();
    for (const tile of this.#tiles) this.removeTile(tile);
  }

  /** Lays it out, and puts it above its object. */
  follow(): void {
    const [host, { element, stageView }] = [this.#host, this.context];
    // Measuring another object runs all layouts again.
    if (this.#isBusy) return;
    host.hidden = !isShown(this.#object) || !stageView.scale;
    if (host.hidden) return;
    const mount = mounts.get(element.closest('scene-step')!);
    const parent = mount?.node ?? this.#overlay;
    if (host.parentNode !== parent) parent?.append(host);
    this.#adoptStyles();
    this.#isBusy = true;
    try {
      this.#layOut();
    } finally {
      this.#isBusy = false;
    }
    const matrix = matrixOf(this.#object, this.unit);
    const { a, b, c, d, tx, ty } = mount ? matrix.prepend(mount.matrix().invert()) : matrix;
    host.style.transform = `matrix(${[a, b, c, d, tx, ty].join()})`;
    let level: Element | null = element;
    while (level && (level as SceneObjectElement).interactive !== false) level = level.parentElement;
    host.inert = level !== null;
  }

  /** A sheet belongs to one document, and is dropped when its element moves to another. */
  #adoptStyles(): void {
    const page = this.#host.ownerDocument;
    if (this.#root.adoptedStyleSheets.length === this.#styles.size || !page.defaultView) return;
    const known = sheets.get(page) ?? sheets.set(page, new Map()).get(page)!;
    this.#root.adoptedStyleSheets = [...this.#styles].map((text) => {
      if (!known.has(text))
        known.set(text, new page.defaultView!.CSSStyleSheet()).get(text)!.replaceSync(text);
      return known.get(text)!;
    });
  }
}
