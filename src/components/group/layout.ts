import type { Size } from '../../engine/render/fit.js';
import { readNumbers, type Point } from '../../engine/values/numbers.js';
import type { ValueType } from '../../engine/values/types.js';
import type { GroupProps } from './component.js';

const SHARES: Record<string, number | undefined> = { center: 0.5, end: 1 };

/** One length or more, as CSS lists them. */
export function lengths(most: number, expects: string): ValueType<readonly number[], number | string> {
  return {
    read(input) {
      const list = readNumbers(input);
      return list?.length && list.length <= most ? list : undefined;
    },
    expects,
  };
}

/** The columns or the rows of a grid. */
class Tracks {
  readonly lengths: number[] = [];
  /** Of the whole, with the room that is given. */
  length = 0;
  #first = 0;
  #step = 0;
  /** Each track's start without the gaps, as far as they have been needed. */
  readonly #sums = [0];
  #total = 0;

  set(index: number, length: number): void {
    this.#total += length - (this.lengths[index] ?? 0);
    this.lengths[index] = length;
    this.#sums.length = Math.min(this.#sums.length, index + 1);
  }

  spaceOut(gap: number, room: number | undefined, how: string): void {
    const count = this.lengths.length;
    const used = this.#total + gap * Math.max(0, count - 1);
    const free = (room ?? used) - used;
    const edge = { 'space-between': 0, 'space-around': 0.5, 'space-evenly': 1 }[how];
    const extra = edge === undefined ? 0 : Math.max(0, free) / (count - 1 + 2 * edge || 1);
    this.#first = edge === undefined ? free * (SHARES[how] ?? 0) : extra * edge;
    [this.#step, this.length] = [gap + extra, used + free];
  }

  startOf(index: number): number {
    const sums = this.#sums;
    while (sums.length <= index) sums.push(sums.at(-1)! + this.lengths[sums.length - 1]);
    return this.#first + sums[index] + index * this.#step;
  }
}

/** Finds the corner for each size. Rows and columns are thin grids. */
export class Grid {
  size!: Size;
  readonly #sizes: Size[];
  readonly #props: GroupProps;
  readonly #columns: number;
  readonly #tracks = { width: new Tracks(), height: new Tracks() };
  #inset!: Point;

  constructor(sizes: Size[], props: GroupProps) {
    const { layout, columns = Math.ceil(Math.sqrt(sizes.length)) } = props;
    [this.#sizes, this.#props] = [sizes, props];
    this.#columns = layout === 'column' ? 1 : layout === 'row' ? sizes.length : Math.floor(columns);
    sizes.forEach((size, i) => {
      for (const [side, track] of this.#cellOf(i))
        this.#tracks[side].set(track, Math.max(this.#tracks[side].lengths[track] ?? 0, size[side]));
    });
    this.#spaceOut();
  }

  /** Takes no longer in a large grid than in a small one, unless this was the one largest of its track. */
  resize(index: number, size: Size): void {
    const [sizes, columns] = [this.#sizes, this.#columns];
    const before = sizes[index];
    sizes[index] = size;
    for (const [side, track] of this.#cellOf(index)) {
      const widest = this.#tracks[side].lengths[track];
      let length = Math.max(size[side], before[side] < widest ? widest : 0);
      const [first, stride, end] =
        side === 'width' ? [track, columns, sizes.length] : [track * columns, 1, (track + 1) * columns];
      // From the end, where those are that a loop has not come to yet.
      const last = first + Math.floor((Math.min(end, sizes.length) - 1 - first) / stride) * stride;
      for (let i = last; i >= first && length < widest; i -= stride)
        length = Math.max(length, sizes[i][side]);
      if (length !== widest) this.#tracks[side].set(track, length);
    }
    this.#spaceOut();
  }

  cornerOf(index: number): Point {
    const [x, y] = this.#cellOf(index).map(([side, track]) => {
      const tracks = this.#tracks[side];
      const spare = tracks.lengths[track] - this.#sizes[index][side];
      return tracks.startOf(track) + spare * (SHARES[this.#props.align] ?? 0);
    });
    return { x: this.#inset.x + x, y: this.#inset.y + y };
  }

  #cellOf(index: number): [keyof Size, number][] {
    return [
      ['width', index % this.#columns],
      ['height', Math.floor(index / this.#columns)],
    ];
  }

  #spaceOut(): void {
    const [props, { width, height }] = [this.#props, this.#tracks];
    const [across, down] =
      props.layout === 'column' ? [props.align, props.justify] : [props.justify, props.align];
    const [rowGap = 0, columnGap = rowGap] = props.gap ?? [];
    const [top = 0, right = top, bottom = top, left = right] = props.padding ?? [];
    width.spaceOut(columnGap, props.width ? props.width - left - right : undefined, across);
    height.spaceOut(rowGap, props.height ? props.height - top - bottom : undefined, down);
    this.#inset = { x: left, y: top };
    this.size = { width: left + width.length + right, height: top + height.length + bottom };
  }
}
