import type { SceneNode } from './node.js';

/** Whether `a` is found before `b`: markup before a template's objects, then in document order. */
export type Precedence = (a: SceneNode, b: SceneNode) => boolean;

/** A scene's objects by name. A name is nearly always unique, so a set is made only when it is not. */
export class NameIndex {
  readonly #nodes = new Map<string, SceneNode | Set<SceneNode>>();
  readonly #precedes: Precedence;
  readonly #onChange: (name: string) => void;

  constructor(precedes: Precedence, onChange: (name: string) => void) {
    this.#onChange = onChange;
    this.#precedes = precedes;
  }

  add(node: SceneNode): void {
    if (!node.name) return;
    this.#onChange(node.name);
    const known = this.#nodes.get(node.name);
    if (known instanceof Set) known.add(node);
    else this.#nodes.set(node.name, known ? new Set([known, node]) : node);
  }

  remove(node: SceneNode): void {
    if (!node.name) return;
    this.#onChange(node.name);
    const known = this.#nodes.get(node.name);
    if (known instanceof Set) known.delete(node);
    if (known === node || (known instanceof Set && !known.size)) this.#nodes.delete(node.name);
  }

  find(name: string): SceneNode | undefined {
    const known = this.#nodes.get(name);
    if (!(known instanceof Set)) return known;
    return [...known].reduce((first, node) => (this.#precedes(node, first) ? node : first));
  }
}
