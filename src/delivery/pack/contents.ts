import { dirname, join, relative, resolve } from 'pathe';
import { own } from '../../activity/values.js';
import { messageOf } from '../../engine/values/errors.js';
import { WORD_PROPS, keyOf } from '../../packs/adapt/dictionary.js';
import { disk, isFile, readBytes, readText } from '../disk.js';
import { allIn, readDataFile, tagsOfTemplate, textsIn } from '../page/tags.js';
import { readTranslations } from '../page/translations.js';
import { isRemote, looksLikeFile, pathOf, toUrl } from '../page/urls.js';
import { Kit, entryOf } from './kit.js';
import { toDataUrl } from './media-types.js';
import { mapImports } from './modules.js';

/** Where a URL stands: the folder that it is relative to, and the place that a message names. */
export interface Origin {
  folder: string;
  place: string;
}

/** Keys whose text is shown or stored, and so is no URL however it looks. */
const NOT_FILES = new Set([...WORD_PROPS, '$schema', 'value', 'phrase-text', 'description', 'name']);

/** The files of a package, found by following each URL. */
export class Contents {
  /** By path. Modules are apart, since one file cannot fetch them as it does the others. */
  readonly files = new Map<string, Uint8Array | string>();
  readonly modules = new Map<string, string>();
  readonly kit = new Kit();
  readonly problems = new Set<string>();
  readonly remote = new Set<string>();
  /** Where the kit goes. */
  readonly kitFolder: string;
  /** All the page's own code. */
  code = '';
  /** The page's own import map, for bare names. */
  importMap: Record<string, string> = {};
  canFinish = false;
  /** Without it, a file that it has not changed has no bytes in `files`, and is to be read from its path. */
  holdsBytes = true;

  readonly #folder: string;
  readonly #root: string;
  readonly #isSingle: boolean;
  readonly #urls = new Set<string>();
  readonly #translations: { path: string; name: string }[] = [];
  readonly #read = new Set<string>();

  constructor(folder: string, root: string, isSingle: boolean) {
    [this.#folder, this.#root, this.#isSingle] = [folder, root, isSingle];
    this.kitFolder = join(folder, 'scene-player');
  }

  /** Takes in the file of a URL. Gives its path, or nothing if it is not a local file or is missing. */
  add(url: string, { folder, place }: Origin, isOptional = false): string | undefined {
    const path = pathOf(url, folder, this.#root);
    if (isRemote(url) && !isOptional) this.remote.add(url);
    if (!path) return undefined;
    this.#urls.add(keyOf(url));
    if (!isFile(path)) return void (isOptional || this.problems.add(`${place}: "${url}" is missing.`));
    if (this.files.has(path)) return path;
    this.files.set(path, this.holdsBytes ? readBytes(path) : new Uint8Array());
    const origin = this.#originOf(path);
    if (path.endsWith('.atlas'))
      for (const line of readText(path)
        .split(/[\r\n]+/)
        .filter((each) => looksLikeFile(each.trim())))
        this.add(line, origin);
    return path;
  }

  addFolder(path: string): void {
    const origin = { folder: path, place: '--include' };
    const names = disk.namesIn(path);
    if (!names) return void this.add(toUrl(relative('.', path)), { ...origin, folder: '.' });
    for (const name of names)
      if (!/(^|[\\/])(\.|node_modules)/.test(name)) this.add(toUrl(name), origin, true);
  }

  /** A URL that works in the package, for one that the kit fetches. */
  relocate(url: string, origin: Origin): string {
    const path = pathOf(url, origin.folder, this.#root);
    return path && url.trim().startsWith('/')
      ? toUrl(relative(origin.folder, path)) + (/[?#].*/s.exec(url)?.[0] ?? '')
      : url;
  }

  /** The same for one that the browser fetches by itself. */
  embed(url: string, origin: Origin, isOptional = false): string {
    const path = this.add(url, origin, isOptional);
    if (path && /\.css$/i.test(path) && !this.#read.has(path)) {
      this.#read.add(path);
      this.files.set(path, this.style(readText(path), this.#originOf(path)));
    }
    if (!path || !this.#isSingle) return path ? this.relocate(url, origin) : url;
    return toDataUrl(path, this.files.get(path)!) + (/#.*/s.exec(url)?.[0] ?? '');
  }

  style(css: string, origin: Origin): string {
    return css.replace(
      /\/\*[^]*?\*\/|(url\(\s*|@import\s+(?=['"]))(?:"([^"]*)"|'([^']*)'|([^'"\s)]+))/gi,
      (whole, lead?: string, ...forms: string[]) => {
        const url = forms.slice(0, 3).find(Boolean);
        return lead && url && !url.startsWith('data:') ? `${lead}"${this.embed(url, origin)}"` : whole;
      },
    );
  }

  /** Gives a script's text with its imports as the package needs them. */
  script(code: string, origin: Origin, path = join(origin.folder, 'index.html')): string {
    this.code += `\n${code}`;
    const ownUrl = this.#isSingle
      ? `new URL(${JSON.stringify(toUrl(relative(this.#folder, path)))}, document.baseURI).href`
      : undefined;
    try {
      return mapImports(code, (specifier) => this.module(specifier, origin, true), ownUrl);
    } catch (error) {
      this.problems.add(`${origin.place}: the script cannot be read: ${messageOf(error)}`);
      return code;
    }
  }

  /** Takes in a module, and gives what to import for it. */
  module(specifier: string, origin: Origin, mayBeBare = false): string {
    const isBare = mayBeBare && !/^(\.{0,2}\/|[a-z]+:)/.test(specifier);
    const key = Object.keys(this.importMap).find(
      (each) => each === specifier || (each.endsWith('/') && specifier.startsWith(each)),
    );
    if (isBare && key && !entryOf(specifier, ''))
      return this.#specify(
        this.importMap[key] + specifier.slice(key.length),
        { ...origin, folder: this.#folder },
        origin,
      );
    if (!isBare || entryOf(specifier, '')) return this.#specify(specifier, origin, origin);
    this.problems.add(
      `${origin.place}: "${specifier}" is imported, but the page's import map does not have it.`,
    );
    return specifier;
  }

  /** What to import for a module of the package, from a folder. */
  specifierOf(path: string, folder: string): string {
    return this.#isSingle ? `@/${toUrl(relative(this.#folder, path))}` : `./${toUrl(relative(folder, path))}`;
  }

  /** Follows the URLs in a template, or in actions. */
  async data(data: unknown, origin: Origin): Promise<void> {
    for (const [key, text] of textsIn(data)) {
      if (key === 'type') this.kit.addType(text, false);
      this.canFinish ||= key === 'type' && /^(lesson|question|finish-activity)$/.test(text);
      if (!NOT_FILES.has(key) && looksLikeFile(text)) await this.follow(text, origin);
    }
    for (const { type, props } of allIn(tagsOfTemplate(data))) {
      if (type === 'strings' && props.src) this.translations(props.src, origin);
      // The old format finds a skeleton by its name.
      const skeleton = type === 'animation' && !props.src && join(this.#root, 'raw/anim', props.name ?? '');
      if (skeleton && this.add(`/raw/anim/${props.name}/skeleton.json`, origin)) this.addFolder(skeleton);
    }
  }

  /** Takes in a file, and the files that it names if it is a template, an atlas or a skeleton. */
  async follow(url: string, origin: Origin, isOptional = false): Promise<void> {
    const path = this.add(url, origin, isOptional);
    if (!path || !/\.(json|edn|skel)$/i.test(path) || this.#read.has(path)) return;
    this.#read.add(path);
    const inner = this.#originOf(path);
    this.add(url.replace(/\.\w+([?#].*)?$/, '.atlas'), origin, true);
    const data = await readDataFile(path).catch(() => undefined);
    const image = own(own(data, 'meta'), 'image');
    if (typeof image === 'string') this.add(image, inner);
    else if (own(data, 'objects') ?? own(data, 'actions')) await this.data(data, inner);
  }

  translations(url: string, origin: Origin): void {
    const path = this.add(url, origin);
    if (path) this.#translations.push({ path, name: url });
  }

  /** Call it last. It takes in the files that translations put in the place of others. */
  async followTranslations(): Promise<void> {
    const sources = [...this.#urls];
    for (const { path, name } of this.#translations) {
      try {
        const dictionary = readTranslations(path, name);
        const origin = { folder: this.#folder, place: name };
        const pairs = sources.flatMap((url) => (dictionary.has(url) ? [[url, dictionary.get(url)!]] : []));
        for (const [, url] of pairs) await this.follow(url, origin);
        const moved = pairs
          .filter((pair) => pair.some((url) => url.startsWith('/')))
          .map((pair) => pair.map((url) => this.relocate(url, origin)));
        if (moved.length) this.files.set(path, JSON.stringify(Object.fromEntries([...dictionary, ...moved])));
      } catch (error) {
        this.problems.add(messageOf(error));
      }
    }
  }

  #originOf(path: string): Origin {
    return { folder: dirname(path), place: relative(resolve('.'), path) };
  }

  #specify(url: string, origin: Origin, importer: Origin): string {
    const path = pathOf(url, origin.folder, this.#root);
    const text = path && isFile(path) ? readText(path) : undefined;
    const entry = entryOf(url, text);
    if (entry) return this.specifierOf(join(this.kitFolder, this.kit.addEntry(entry, true)), importer.folder);
    if (text === undefined) return (this.add(url, origin), url);
    if (!this.modules.has(path!))
      this.modules.set(path!, '').set(path!, this.script(text, this.#originOf(path!), path));
    return this.specifierOf(path!, importer.folder);
  }
}
