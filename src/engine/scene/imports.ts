// Types and tags that the page has not imported: which import brings each, and loading it where that is allowed.
import { messageOf, sceneError } from '../values/errors.js';
import { pageWide } from './page-wide.js';

interface Imports {
  /** The entry after `scene-player/`, by type and by tag without its `scene-`. */
  readonly entries: Map<string, string>;
  /** Only `scene-player/auto` gives one. */
  load?: (entry: string) => Promise<unknown>;
  /** The copy of the kit that `load` loads parts of. */
  copy?: object;
  /** What is on its way: entries by name, and a page whose own scripts must run first. */
  readonly loading: Map<string | Document, Promise<void>>;
}

export const imports = pageWide<Imports>('imports', { entries: new Map(), loading: new Map() });

const thisCopy = {};

/** False if another copy of the kit was first. */
export function allowLoading(load: Imports['load']): boolean {
  if (!imports.load) Object.assign(imports, { load, copy: thisCopy });
  return imports.load === load;
}

/** Then the built-in tags must come from that copy, which has another Pixi. */
export const isLoadedByAnotherCopy = (): boolean => imports.copy !== undefined && imports.copy !== thisCopy;

/** Starts to load an entry, if the page allows that. A failure is an `asset` error, and the next call tries again. */
export function loadEntry(entry: string | undefined): Promise<void> | undefined {
  const { load, loading } = imports;
  if (!load || !entry) return undefined;
  if (!loading.has(entry)) {
    const fail = (error: unknown): never => {
      throw sceneError('asset', `Could not load "scene-player/${entry}": ${messageOf(error)}`, error);
    };
    loading.set(
      entry,
      load(entry)
        .then(() => undefined, fail)
        .finally(() => loading.delete(entry)),
    );
  }
  return loading.get(entry);
}

/** Resolves when the entries that are on their way have arrived or failed. `undefined` if there are none. */
export const entriesLoaded = (): Promise<unknown> | undefined =>
  imports.loading.size ? Promise.allSettled(imports.loading.values()).then(entriesLoaded) : undefined;

/** A sentence on how to get a type or a tag that the kit has. */
export function importAdvice(name: string): string | undefined {
  const entry = imports.entries.get(name);
  return entry && `Import "scene-player/${entry}", or load ${entry.includes('/') ? 'auto' : entry}.js.`;
}
