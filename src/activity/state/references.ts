// A state names the parts of its template in place of holding them. That keeps it small, and lets it follow edits.
import type { TemplateTools } from '../../engine/scene/template-host.js';
import type { Data } from '../values.js';
import { isMap, own, textOf } from '../values.js';

/** Anything shorter is held as it is. */
const SHORTEST = 60;
const MAX_DEPTH = 100;

type Key = string | number;

const isPart = (value: unknown): value is object => typeof value === 'object' && value !== null;
const isPlain = (value: object): boolean =>
  [Object.prototype, null].includes(Object.getPrototypeOf(value) as object | null);

export class References {
  readonly #roots: () => { actions: Data; objects: Data };
  readonly #hashOf: TemplateTools['hashOf'];
  readonly #places = new WeakMap<object, [holder: object | undefined, ...keys: Key[]]>();
  /** `''` for a part that is too short to be worth a reference. */
  readonly #hashes = new WeakMap<object, string>();

  constructor(roots: () => { actions: Data; objects: Data }, hashOf: TemplateTools['hashOf']) {
    this.#roots = roots;
    this.#hashOf = hashOf;
  }

  /** Plain JSON, with `{$: path, hash}` for each part of the template. What is not data becomes `null`. */
  pack(value: unknown): unknown {
    const { actions, objects } = this.#roots();
    for (const [section, entries] of Object.entries({ actions, objects }))
      for (const name in entries) this.#index(entries[name], section, name);
    return this.#pack(value, new Set());
  }

  /** `onMissing` gets the name of each action or object that no longer has a part that the state names. */
  unpack(value: unknown, onMissing: (what: string) => void): unknown {
    const roots = this.#roots();
    const unpack = (inner: unknown, depth: number): unknown => {
      if (depth > 2 * MAX_DEPTH) throw new Error('it is nested too deeply');
      if (Array.isArray(inner)) return inner.map((item) => unpack(item, depth + 1));
      if (!isMap(inner)) return inner;
      const { $: path, hash, isList } = inner;
      if (!Array.isArray(path))
        return Object.fromEntries(
          Object.entries(inner).map(([key, item]) => [key.replace(/^\$/, ''), unpack(item, depth + 1)]),
        );
      const found = this.#find(roots, path, hash);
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

  #hash(part: object): string {
    if (!this.#hashes.has(part)) {
      try {
        this.#hashes.set(part, JSON.stringify(part).length < SHORTEST ? '' : this.#hashOf(part));
      } catch {
        // An action that was built in code may hold a cycle.
        this.#hashes.set(part, '?');
      }
    }
    return this.#hashes.get(part)!;
  }

  #pack(value: unknown, around: Set<object>): unknown {
    if (!isPart(value)) return typeof value === 'function' ? null : value;
    const isList = Array.isArray(value);
    if (this.#places.has(value) && this.#hash(value)) {
      const path: Key[] = [];
      for (let part: object | undefined = value; part;) {
        const [holder, ...keys]: [object | undefined, ...Key[]] = this.#places.get(part)!;
        path.unshift(...keys);
        part = holder;
      }
      return { $: path, hash: this.#hash(value), isList: isList || undefined };
    }
    if (around.has(value) || around.size > MAX_DEPTH || !(isList || isPlain(value))) return null;
    around.add(value);
    const packed = isList
      ? value.map((item) => this.#pack(item, around))
      : Object.fromEntries(
          Object.entries(value).map(([key, item]) => [key.replace(/^\$/, '$$$&'), this.#pack(item, around)]),
        );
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
