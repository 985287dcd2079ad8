import { loadError, messageOf, type ComponentContext } from '../../sdk/index.js';
import { keyOf, readMap, suitability, type Dictionary } from './dictionary.js';
import type { StringsProps } from './strings/component.js';
import { readStrings } from './strings/files.js';

/** The player's `lang`, or else that of what is around it, also beyond shadow roots. */
export const languageOf = (element: Element | undefined): string =>
  element
    ? (element.closest('[lang]')?.getAttribute('lang') ??
      languageOf((element.getRootNode() as ShadowRoot).host))
    : '';

/** The translations that one player uses now. */
export class Language {
  lang = '';
  #wanted = '';
  /** The best first. Those of `es` fill in for `es-MX`. */
  #dictionaries: Dictionary[] = [];
  /** By URL or by map. They are kept, so that Replay and switching back need no wait. */
  readonly #known = new Map<unknown, Dictionary>();
  readonly #loading = new Map<string, ComponentContext>();
  readonly #failed = new Set<unknown>();
  readonly #onLoad: () => void;

  constructor(onLoad: () => void) {
    this.#onLoad = onLoad;
  }

  get isLoading(): boolean {
    return [...this.#loading.values()].some(({ signal }) => !signal.aborted);
  }

  get isTranslating(): boolean {
    return this.#dictionaries.length > 0;
  }

  readonly translate = (text: string): string => {
    const key = keyOf(text);
    return this.#dictionaries.find((dictionary) => dictionary.has(key))?.get(key) ?? text;
  };

  /** Picks among the `<scene-strings>`. Until their files are here, the last language stays. True if it has changed. */
  choose(lang: string, members: ComponentContext[]): boolean {
    // Coming back to a language tries its file again.
    if (lang !== this.#wanted) this.#failed.clear();
    this.#wanted = lang;
    const dictionaries = members
      .map((context) => {
        const { element } = context;
        return {
          context,
          rank: suitability((element as unknown as StringsProps).language ?? element.lang, lang),
        };
      })
      .filter(({ rank }) => rank)
      .reverse()
      .sort((a, b) => b.rank - a.rank)
      .flatMap(({ context }) => this.#dictionariesOf(context));
    if (this.isLoading) return false;
    const before = this.#dictionaries;
    const isSame =
      lang === this.lang &&
      dictionaries.length === before.length &&
      dictionaries.every((each, i) => each === before[i]);
    [this.lang, this.#dictionaries] = [lang, dictionaries];
    return !isSame;
  }

  #dictionariesOf(context: ComponentContext): Dictionary[] {
    const { src, strings } = context.element as unknown as StringsProps;
    const url = src && context.assets.resolve(src);
    const isNew = (key: unknown): boolean => Boolean(key) && !this.#known.has(key) && !this.#failed.has(key);
    if (isNew(strings))
      this.#read(
        strings,
        () => readMap(strings),
        (cause) => context.report('bad-value', `strings: ${cause}`),
      );
    if (url && isNew(url) && this.#loading.get(url)?.signal.aborted !== false) this.#load(url, context);
    return [strings, url].flatMap((key) => this.#known.get(key) ?? []);
  }

  #read(key: unknown, read: () => Dictionary, refuse: (cause: string) => void): void {
    try {
      this.#known.set(key, read());
    } catch (error) {
      this.#failed.add(key);
      refuse(messageOf(error));
    }
  }

  #load(url: string, context: ComponentContext): void {
    const { assets, report } = context;
    this.#loading.set(url, context);
    const done = assets.text(url).then(
      (text) =>
        this.#read(
          url,
          () => readStrings(text),
          (cause) => report('asset', loadError(url, cause).message),
        ),
      () => this.#failed.add(url),
    );
    void assets.track(
      done.then(() => {
        this.#loading.delete(url);
        this.#onLoad();
      }),
    );
  }
}
