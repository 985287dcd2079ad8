import type { Prop } from '../props/definitions.js';
import type { Layer } from '../props/layers.js';
import type { PropValues } from '../props/prop-values.js';
import { declaredIn, type PropMap } from './prop-maps.js';

/** An object's props, or the player's. */
export type Receiver = PropValues & { readonly component: { readonly props: ReadonlyMap<string, Prop> } };

/** For each object, who has last written each prop of each layer. Only that one may take it back. */
const givers = new WeakMap<Receiver, Map<string, GivenValues>>();

/** The values that one component has given to other objects, on one layer. */
export class GivenValues {
  readonly #layer: Layer;
  readonly #given = new Map<Receiver, Prop[]>();

  constructor(layer: Layer) {
    this.#layer = layer;
  }

  /** Replaces what it has given to an object before. */
  give(node: Receiver, props: Readonly<PropMap>): void {
    const layer = this.#layer;
    const owners = givers.get(node) ?? new Map<string, GivenValues>();
    const values = new Map(declaredIn(node, props));
    givers.set(node, owners);
    for (const prop of this.#given.get(node) ?? []) {
      const key = layer + prop.name;
      if (!values.has(prop) && owners.get(key) === this && owners.delete(key)) node.clear(prop, layer);
    }
    if (values.size) this.#given.set(node, [...values.keys()]);
    else this.#given.delete(node);
    for (const [prop, input] of values) {
      owners.set(layer + prop.name, this);
      if (input !== node.entryAt(prop, layer)) node.assign(prop, input, layer);
    }
  }

  withdraw(): void {
    for (const node of this.#given.keys()) this.give(node, {});
  }
}
