// A state names the parts of its template and its lesson data in place of holding them. That keeps it small, and lets it follow edits.
import type { TemplateTools } from '../../engine/scene/template-host.js';
import type { Data } from '../values.js';
import { isMap, own, textOf } from '../values.js';

/** Anything shorter is held as it is. */
const SHORTEST = 60;
/** A variable holds its own value, unless that takes this many characters of lesson data. */
const LARGE = 1000;
const MAX_DEPTH = 100;

type Roots = Partial<Record<'actions' | 'objects' | 'data', Data>>;
type Key = string | number;

const isPart = (value: unknown): value is object => typeof value === 'object' && value !== null;
const isPlain = (value: object): boolean =>
  [Object.prototype, null].includes(Object.getPrototypeOf(value) as object | null);

export class References {
  readonly #roots: () => Roots;
  readonly #hashOf: TemplateTools['hashOf'];
  readonly #places = new WeakMap<object, [holder: object | undefined, ...keys: Key[]]>();
  readonly #marks = new WeakMap<object, { hash: string; length: number }>();
  readonly #indexed = new WeakSet<object>();
  /** How many characters of lesson data have been left out. */
  #saved = 0;

  constructor(roots: () => Roots, hashOf: TemplateTools['hashOf']) {
    this.#roots = roots;
    this.#hashOf = hashOf;
  }

  /** Plain JSON, with `{$: path, hash}` for each part of the template. What is not data becomes `null`. */
  pack(value: unknown): unknown {
    if (isPart(value)) this.index();
    return this.#pack(value, new Set());
  }

  /** Notes where each part is. Much lesson data makes the first time slow. */
  index(): void {
    for (const [section, entries] of Object.entries(this.#roots())) {
      // The markup may add actions at any time.
      if (!isPart(entries) || (section !== 'actions' && this.#indexed.has(entries))) continue;
      this.#indexed.add(entries);
      for (const name in entries) this.#index(entries[name], section, name);
    }
  }

  /** Those of the variables that hold much lesson data, packed. */
  packLarge(variables: Map<string, unknown>): Data | undefined {
    const entries = [...variables].flatMap(([name, value]) => {
      if (!isPart(value) || !this.#roots().data) return [];
      this.#saved = 0;
      const packed = this.pack(value);
      return this.#saved >= LARGE ? [[name, packed] as const] : [];
    });
    return entries.length ? Object.fromEntries(entries) : undefined;
  }

  /** `onMissing` gets the name of each action or object that no longer has a part that the state names. */
  unpack(value: unknown, onMissing: (what: string) => void): unknown {
    const roots = this.#roots();
    const unpack = (inner: unknown, depth: number): unknown => {
      if (depth > 2 * MAX_DEPTH) throw new Error('it is nested too deeply');
      if (Array.isArray(inner)) return inner.map((item) => unpack(item, depth + 1));
      if (!isMap(inner)) return inner;
      const { $: path, hash, isList, changes } = inner;
      if (!Array.isArray(path))
        return Object.fromEntries(
          Object.entries(inner).map(([key, item]) => [key.replace(/^\$/, ''), unpack(item, depth + 1)]),
        );
      const found = this.#find(roots, path, hash);
      if (isMap(found) && isMap(changes)) return { ...found, ...(unpack(changes, depth + 1) as Data) };
      if (isPart(found) && Array.isArray(found) === Boolean(isList)) return found;
      onMissing(`${textOf(path[0]).replace(/s$/, '')} "${textOf(path[1])}"`);
      return isList ? [] : {};
    };
    return unpack(value, 0);
  }

  #index(root: unknown, ...path: Key[]): void {
    if (!isPart(root) || this.#places.has(root)) return;
    this.#places.set(root, [undefined, ...path]);
    for (const left = [root]; left.length;) {
      const holder = left.pop() as Data;
      for (const key in holder) {
        const inner = holder[key];
        if (!isPart(inner) || this.#places.has(inner) || !(Array.isArray(inner) || isPlain(inner))) continue;
        this.#places.set(inner, [holder, Array.isArray(holder) ? +key : key]);
        left.push(inner);
      }
    }
  }

  #markOf(part: object): { hash: string; length: number } {
    if (!this.#marks.has(part)) {
      try {
        const { length } = JSON.stringify(part);
        this.#marks.set(part, { hash: length < SHORTEST ? '' : this.#hashOf(part), length });
      } catch {
        // An action that was built in code may hold a cycle.
        this.#marks.set(part, { hash: '?', length: 0 });
      }
    }
    return this.#marks.get(part)!;
  }

  /** `''` for a part that is too short to be worth a reference. */
  #hash(part: object): string {
    return this.#markOf(part).hash;
  }

  #pathOf(value: object): Key[] {
    const path: Key[] = [];
    for (let part: object | undefined = value; part;) {
      const [holder, ...keys]: [object | undefined, ...Key[]] = this.#places.get(part)!;
      path.unshift(...keys);
      part = holder;
    }
    return path;
  }

  #referenceTo(part: object): Data {
    const [path, { hash, length }] = [this.#pathOf(part), this.#markOf(part)];
    if (path[0] === 'data') this.#saved += length;
    return { $: path, hash, isList: Array.isArray(part) || undefined };
  }

  /** The item of lesson data that a map is a copy of, as providers make them. */
  #originalOf(copy: Data): Data | undefined {
    const inner = Object.values(copy).find((each) => isPart(each) && this.#places.has(each)) as
      object | undefined;
    const holder = inner && this.#places.get(inner)![0];
    const isItem =
      isMap(holder) && this.#pathOf(holder)[0] === 'data' && this.#markOf(holder).length >= LARGE;
    return isItem && Object.keys(holder).every((key) => key in copy) ? holder : undefined;
  }

  #pack(value: unknown, around: Set<object>): unknown {
    if (!isPart(value)) return typeof value === 'function' ? null : value;
    const isList = Array.isArray(value);
    if (this.#places.has(value) && this.#hash(value)) return this.#referenceTo(value);
    if (around.has(value) || around.size > MAX_DEPTH || !(isList || isPlain(value))) return null;
    around.add(value);
    const original = isList ? undefined : this.#originalOf(value as Data);
    const packMap = (): Data =>
      Object.fromEntries(
        Object.entries(value)
          .filter(([key, item]) => !original || original[key] !== item)
          .map(([key, item]) => [key.replace(/^\$/, '$$$&'), this.#pack(item, around)]),
      );
    const packed = isList
      ? value.map((item) => this.#pack(item, around))
      : original
        ? { ...this.#referenceTo(original), changes: packMap() }
        : packMap();
    around.delete(value);
    return packed;
  }

  /** The same part wherever it now is in its action or object, or else what is in its place. */
  #find(roots: object, path: unknown[], hash: unknown): unknown {
    const inPlace = path.reduce(own, roots);
    if (isPart(inPlace) && this.#hash(inPlace) === hash) return inPlace;
    const parts = new Set([path.slice(0, 2).reduce(own, roots)]);
    for (const part of parts) {
      if (!isPart(part)) continue;
      if (this.#hash(part) === hash) return part;
      for (const inner of Object.values(part)) parts.add(inner);
    }
    return inPlace;
  }
}
