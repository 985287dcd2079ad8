import type { ObjectKeys } from '../elements/state/object-keys.js';
import type { ResumeKit } from '../elements/state/resuming.js';
import type { SavedScene } from '../elements/state/saved-state.js';
import type { SceneNode } from '../engine/scene/node.js';

const UNNAMED = /^(.*)>(\S+) (\d+)\/(\d+) (\w+)$/s;

/** Finds the objects that a state's keys stand for, in a scene that may have been edited since. */
export class Finder {
  readonly keys: ObjectKeys;
  readonly #markOf: ResumeKit['markOf'];
  readonly #found = new Map<string, SceneNode | undefined>();
  readonly #taken = new Set<SceneNode | undefined>();
  /** The children of each parent, by type. */
  readonly #families = new Map<SceneNode | null, Map<string, SceneNode[]>>();
  readonly #byMark = new Map<SceneNode[], Map<string, SceneNode[]>>();

  constructor({ scene, tree }: SavedScene, { ObjectKeys, markOf }: ResumeKit) {
    this.keys = new ObjectKeys(scene, tree);
    this.#markOf = markOf;
    for (const [node, { parent, siblings }] of this.keys.places) {
      const family = this.#families.get(parent) ?? new Map<string, SceneNode[]>();
      this.#families.set(parent, family.set(node.component.type, siblings));
    }
  }

  find(key: string): SceneNode | undefined {
    if (!this.#found.has(key)) {
      const node = this.keys.named.get(key) ?? this.#findUnnamed(key);
      this.#found.set(key, node);
      this.#taken.add(node);
    }
    return this.#found.get(key);
  }

  /** One that was written the same, or else the one in its place if none has come or gone. */
  #findUnnamed(key: string): SceneNode | undefined {
    const [, parentKey, type, index, count, mark] = UNNAMED.exec(key) ?? [];
    const parent = parentKey ? this.find(parentKey) : null;
    const siblings = parent === undefined ? undefined : this.#families.get(parent)?.get(type);
    if (!siblings) return undefined;
    const isFree = (node: SceneNode): boolean => !this.#taken.has(node);
    const inPlace = [siblings[+index]].find((node) => node && isFree(node));
    if (inPlace && this.#markOf(inPlace) === mark) return inPlace;
    const same = this.#marked(siblings).get(mark)?.find(isFree);
    const isUnnamed = inPlace && this.keys.named.get(inPlace.name) !== inPlace;
    return same ?? (siblings.length === +count && isUnnamed ? inPlace : undefined);
  }

  #marked(siblings: SceneNode[]): Map<string, SceneNode[]> {
    if (!this.#byMark.has(siblings)) {
      const groups = new Map<string, SceneNode[]>();
      for (const node of siblings) {
        const mark = this.#markOf(node);
        (groups.get(mark) ?? groups.set(mark, []).get(mark)!).push(node);
      }
      this.#byMark.set(siblings, groups);
    }
    return this.#byMark.get(siblings)!;
  }
}

/** What a message calls the object with a key. */
export function describeKey(key: string): string {
  const [, parentKey, type] = UNNAMED.exec(key) ?? [];
  if (!type) return `object "${key}"`;
  return `unnamed ${type} like the saved one${parentKey && !UNNAMED.test(parentKey) ? ` in "${parentKey}"` : ''}`;
}
