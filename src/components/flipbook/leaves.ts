import type { Graphics } from 'pixi.js';

/** A page that shows: its left edge is at `x`, and it is seen between `from` and `to`. */
export interface Leaf {
  index: number;
  x: number;
  from: number;
  to: number;
}

/** The pages in view when `turn`, from 0 to 1, of the way from a spread to the next. None overlaps another. */
export function leavesAt(spread: number, turn: number, page: number, isBackward = false): Leaf[] {
  const edge = 2 * page * (1 - turn);
  const fold = page * (2 - turn);
  const leaves = [
    { index: -1, x: 0, from: 0, to: Math.min(page, edge) },
    { index: 0, x: page, from: page, to: edge },
    { index: 1, x: edge, from: edge, to: fold },
    { index: 2, x: page, from: fold, to: 2 * page },
  ];
  return leaves
    .filter(({ from, to }) => to > from)
    .map(({ index, x, from, to }) =>
      isBackward
        ? { index: 2 * spread - 1 - index, x: page - x, from: 2 * page - to, to: 2 * page - from }
        : { index: 2 * spread + index, x, from, to },
    );
}

/** Shades a page towards the crease and where it bends, and lines its outer edge. */
export function decorate(art: Graphics, { index, x, from, to }: Leaf, page: number, height: number): void {
  const band = (start: number, length: number, alpha: number): void => {
    const left = Math.max(from, Math.min(start, start + length));
    const right = Math.min(to, Math.max(start, start + length));
    if (right > left) art.rect(left, 0, right - left, height).fill({ color: 0x1c1530, alpha });
  };
  const outward = index % 2 ? -1 : 1;
  const crease = index % 2 ? x + page : x;
  const unit = page / 300;
  for (let step = 1; step <= 14; step++) {
    const reach = (step * step * unit) / 7;
    band(crease, outward * reach, 0.014);
    if (from > x + 0.01) band(from, reach, 0.022);
    if (to < x + page - 0.01) band(to, -reach, 0.022);
  }
  for (let line = 0; line < 3; line++) {
    band(crease + outward * (page - line * 3 * unit), -outward * unit, 0.2 - line * 0.06);
  }
}
