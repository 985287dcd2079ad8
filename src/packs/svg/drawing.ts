import {
  messageOf,
  nearestName,
  quote,
  sceneError,
  toCssColor,
  uniteBoxes,
  type Box,
  type ComponentContext,
  type SceneError,
  type Size,
} from '../../sdk/index.js';
import { sizeLike } from '../../sdk/internal.js';
import { cut, type Cuts, type Paints } from './cutting.js';
import { LIMITS, SvgFile } from './file.js';
import type { Holder } from './holder.js';
import { Layer, loadImage } from './layer.js';
import type { PartProps } from './part/component.js';

export interface Part {
  holder: Holder;
  props: PartProps;
  /** Around its ink, with that of the parts inside it. */
  box: Box;
}

export const drawings = new WeakMap<Element, Drawing>();
export const parts = new WeakMap<Element, Part>();

/** The one around a part, or else that of the question whose choice or target it is. */
export const svgOf = (part: Element): Element | null | undefined =>
  part.closest('scene-svg') ?? part.closest('scene-question')?.querySelector(':scope > scene-svg');

/** Layers lie beneath the other objects that a tag holds. */
const LOWEST = -1e6;

/** Keeps a file cut into layers for the parts that its tag has. */
export class Drawing {
  file: SvgFile | undefined;

  readonly #holder: Holder;
  readonly #context: ComponentContext;
  #given: Partial<Size> = {};
  #natural: Size | undefined;
  #url: string | undefined;
  #loading = new AbortController();
  /** By their source, so that a change of one part paints no other again. */
  #layers = new Map<string, Layer>();
  #shown: { cuts: Cuts; found: Map<Element, Part> } = { cuts: [], found: new Map() };
  #isWorking = false;
  #isStale = false;
  readonly #told = new WeakMap<Part, string>();

  constructor(holder: Holder) {
    [this.#holder, this.#context] = [holder, holder.context];
  }

  get size(): Size {
    return sizeLike(this.#given, this.#natural);
  }

  use(url: string | undefined, size: Partial<Size>): void {
    this.#given = size;
    this.#show();
    if (url === this.#url) return;
    this.#url = url;
    this.#loading.abort();
    const { signal } = (this.#loading = new AbortController());
    const read = (text?: string): void => {
      this.file = this.#natural = undefined;
      try {
        if (text !== undefined)
          this.file = new SvgFile(text, url!.startsWith('data:') ? 'The file' : `The file ${quote(url)}`);
      } catch (error) {
        this.#report(error);
      }
      this.changed();
    };
    if (url) this.#context.assets.text(url, { signal }).then(read, () => read());
    else read();
  }

  /** Its parts, their names or their colours have changed. */
  changed(): void {
    this.#isStale = true;
    const work = async (): Promise<void> => {
      await Promise.resolve();
      while (this.#isStale && !this.#context.signal.aborted)
        await this.#cutAgain().catch((error: unknown) => this.#report(error));
      this.#isWorking = false;
    };
    if (!this.#isWorking) void this.#context.assets.track(work());
    this.#isWorking = true;
  }

  destroy(): void {
    this.#holder.letGo();
    for (const { holder } of this.#shown.found.values()) holder.letGo();
    for (const layer of this.#layers.values()) layer.destroy();
  }

  #report(error: unknown): void {
    this.#context.report((error as SceneError).code === 'limit' ? 'limit' : 'asset', messageOf(error));
  }

  async #cutAgain(): Promise<void> {
    this.#isStale = false;
    const { file } = this;
    const found = file ? this.#findParts(file) : new Map<Element, Part>();
    const paintsOf = ({ props: { fill, stroke } }: Part): Paints => ({
      fill: fill === undefined ? undefined : toCssColor(fill),
      stroke: stroke === undefined ? undefined : toCssColor(stroke),
    });
    const cuts = file
      ? cut(file.root, new Map([...found].map(([element, part]) => [element, paintsOf(part)])))
      : [];
    const sources = new Set(cuts.flatMap((each) => ('source' in each ? each.source : [])));
    const missing = [...sources].filter((source) => !this.#layers.has(source));
    const images = await Promise.all(missing.map(loadImage));
    if (this.#context.signal.aborted || file !== this.file) return;
    if (images.length)
      this.#natural = { width: images[0].naturalWidth || 300, height: images[0].naturalHeight || 150 };
    missing.forEach((source, i) => this.#layers.set(source, new Layer(images[i], this.#natural!)));
    for (const { holder } of this.#shown.found.values()) holder.letGo();
    this.#holder.letGo();
    for (const [source, layer] of this.#layers)
      if (!sources.has(source) && this.#layers.delete(source)) layer.destroy();
    for (const part of this.#shown.found.values()) part.box = uniteBoxes([]);
    this.#shown = { cuts, found };
    this.#show();
  }

  #findParts(file: SvgFile): Map<Element, Part> {
    const { element } = this.#context;
    const own = [...(element.closest('scene-question') ?? element).querySelectorAll('scene-part')].flatMap(
      (tag) => (svgOf(tag) === element && parts.get(tag)) || [],
    );
    if (own.length > LIMITS.parts) throw sceneError('limit', `It takes at most ${LIMITS.parts} parts.`);
    const found = new Map<Element, Part>();
    const problems = new Map<Part, string>();
    for (const part of own) {
      const { name = part.holder.context.element.id } = part.props;
      const named = file.find(name.trim());
      if (named && !found.has(named)) found.set(named, part);
      else
        problems.set(
          part,
          named ? `Another part has ${quote(name)} already.` : missingName(name, file.names),
        );
    }
    // Outer ones first, since one that is left out changes what is around those inside it.
    for (const [named, part] of [...found].sort(([a], [b]) =>
      a.compareDocumentPosition(b) & a.DOCUMENT_POSITION_FOLLOWING ? -1 : 1,
    )) {
      let around = named.parentElement;
      while (around && !found.has(around)) around = around.parentElement;
      const outer = around && found.get(around)!;
      if (!outer || outer.holder.context.element.contains(part.holder.context.element)) continue;
      problems.set(
        part,
        `In the file it is inside ${quote(outer.props.name ?? around!.id)}, so put it inside that <scene-part>.`,
      );
      found.delete(named);
    }
    for (const [part, problem] of problems)
      if (this.#told.get(part) !== problem) part.holder.context.report('missing-reference', problem);
    for (const part of own) this.#told.set(part, problems.get(part) ?? '');
    return found;
  }

  /** Gives each holder its layers, in paint order. */
  #show(): void {
    const [{ cuts, found }, { size }] = [this.#shown, this];
    const inks = new Map([...found.keys()].map((element) => [element, [] as Box[]]));
    for (const holder of [this.#holder, ...[...found.values()].map((part) => part.holder)])
      holder.layers = [];
    cuts.forEach((each, i) => {
      const owner = 'source' in each ? each.owner : each;
      const holder = owner ? found.get(owner)!.holder : this.#holder;
      if (holder.context.signal.aborted) return;
      if (!('source' in each)) return void (holder.object.zIndex = LOWEST + i);
      const layer = Object.assign(this.#layers.get(each.source)!, { size });
      holder.layers.push(layer);
      holder.object.addChild(layer.object).zIndex = LOWEST + i;
      for (let level = owner ?? null; level && layer.box; level = level.parentElement)
        inks.get(level)?.push(layer.box);
    });
    for (const [element, part] of found) {
      const { x, y, width, height } = (part.box = uniteBoxes(inks.get(element)!));
      if (part.holder.context.signal.aborted) continue;
      part.holder.object.origin.set(x + width / 2, y + height / 2);
      part.holder.context.invalidate();
    }
  }
}

function missingName(name: string, names: string[]): string {
  const meant = nearestName(name, names);
  const list =
    names.slice(0, 30).map(quote).join(', ') + (names.length > 30 ? `, and ${names.length - 30} more` : '');
  return `The file has no part ${quote(name)}.${meant ? ` Did you mean ${quote(meant)}?` : ''} It has ${list || 'none with an id or a layer name'}.`;
}
