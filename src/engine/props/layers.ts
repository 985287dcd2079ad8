/**
 * Who has written a value, lowest first. The last four are what users know as "animated": a timeline, a running
 * tween, a layout, and a drag with its glide. In that order, a layout wins over a tween and a hand over all.
 */
export const LAYERS = ['authored', 'adapted', 'live', 'timed', 'tweened', 'placed', 'held'] as const;

export type Layer = (typeof LAYERS)[number];

/** What a layer holds while nobody has written to it. `undefined` is a value: it asks for the default. */
export const EMPTY = Symbol();

/** The layers that a write empties. A tween or a drag that still runs writes its value again. */
export const OVERRIDDEN_BY: Partial<Record<Layer, readonly Layer[]>> = {
  authored: ['live', 'tweened', 'held'],
  live: ['tweened', 'held'],
};

/** The layers of a prop that has more than its authored value. Most props never need one. */
export class LayerStack {
  /** The layer that shows. Its value is kept by the owner, so that a change of it does not come here. */
  top: Layer = 'authored';
  authored: unknown = EMPTY;
  adapted: unknown = EMPTY;
  live: unknown = EMPTY;
  timed: unknown = EMPTY;
  tweened: unknown = EMPTY;
  placed: unknown = EMPTY;
  /** Never covered. */
  declare held: unknown;

  covers(layer: Layer): boolean {
    return LAYERS.indexOf(layer) < LAYERS.indexOf(this.top);
  }

  /** Makes a higher layer the top, and keeps the value that has shown until now. */
  raise(layer: Layer, shown: unknown): void {
    this[this.top] = shown;
    this.top = layer;
  }

  /** The highest layer with a value, beneath one that is at most the top. */
  beneath(layer: Layer): Layer {
    // A timeline asks this of each of its tracks on each frame.
    if (layer === 'timed' && this.live === EMPTY && this.adapted === EMPTY) return 'authored';
    return LAYERS.slice(0, LAYERS.indexOf(layer)).findLast((each) => this[each] !== EMPTY)!;
  }

  /** Drops the top layer, and gives the value that then shows. */
  lower(): unknown {
    this.top = this.beneath(this.top);
    const value = this[this.top];
    this[this.top] = EMPTY;
    return value;
  }
}
