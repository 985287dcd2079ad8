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

/** Where each track starts on one axis, and the length of the whole. */
function spaceOut(tracks: number[], gap: number, room: number | undefined, how: string): [number[], number] {
  const count = tracks.length;
  const used = tracks.reduce((sum, track) => sum + track, gap * Math.max(0, count - 1));
  const free = (room ?? used) - used;
  const edge = { 'space-between': 0, 'space-around': 0.5, 'space-evenly': 1 }[how];
  const extra = edge === undefined ? 0 : Math.max(0, free) / (count - 1 + 2 * edge || 1);
  let next = edge === undefined ? free * (SHARES[how] ?? 0) : extra * edge;
  const starts = tracks.map((track) => {
    const start = next;
    next += track + gap + extra;
    return start;
  });
  return [starts, used + free];
}

/** The top-left corner for each size, and the size of the group. Rows and columns are thin grids. */
export function arrange(sizes: readonly Size[], props: GroupProps): Size & { corners: Point[] } {
  const { layout, align, justify } = props;
  const [rowGap = 0, columnGap = rowGap] = props.gap ?? [];
  const [top = 0, right = top, bottom = top, left = right] = props.padding ?? [];
  const isColumn = layout === 'column';
  const columns = isColumn
    ? 1
    : layout === 'row'
      ? sizes.length
      : Math.floor(props.columns ?? Math.ceil(Math.sqrt(sizes.length)));
  const cellOf = (i: number): [number, number] => [i % columns, Math.floor(i / columns)];

  const [widths, heights]: number[][] = [[], []];
  sizes.forEach(({ width, height }, i) => {
    const [column, row] = cellOf(i);
    widths[column] = Math.max(widths[column] ?? 0, width);
    heights[row] = Math.max(heights[row] ?? 0, height);
  });
  const inside = (length: number | undefined, padding: number): number | undefined =>
    length ? length - padding : undefined;
  const [xs, width] = spaceOut(
    widths,
    columnGap,
    inside(props.width, left + right),
    isColumn ? align : justify,
  );
  const [ys, height] = spaceOut(
    heights,
    rowGap,
    inside(props.height, top + bottom),
    isColumn ? justify : align,
  );
  const share = SHARES[align] ?? 0;
  const corners = sizes.map((size, i) => {
    const [column, row] = cellOf(i);
    return {
      x: left + xs[column] + (widths[column] - size.width) * share,
      y: top + ys[row] + (heights[row] - size.height) * share,
    };
  });
  return { corners, width: left + width + right, height: top + height + bottom };
}
