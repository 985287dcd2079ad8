import type { Box, Point } from '../values/numbers.js';

/** A line from one point to another, along which two boxes are aligned. */
export type Guide = [from: Point, to: Point];

interface Line {
  at: number;
  box: Box;
}

const linesOf = (start: number, length: number): number[] => [start, start + length / 2, start + length];

/** The line that is nearest to any of the places, and how far off it is. */
function nearest(lines: Line[], places: number[], reach: number): { line: Line; by: number } | undefined {
  let best: { line: Line; by: number } | undefined;
  for (const place of places) {
    let [low, high] = [0, lines.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (lines[middle].at < place) low = middle + 1;
      else high = middle;
    }
    for (const line of lines.slice(Math.max(0, low - 1), low + 1))
      if (Math.abs(line.at - place) < Math.abs(best?.by ?? reach)) best = { line, by: line.at - place };
  }
  return best;
}

/** The edges and middles of boxes, sorted once, so that a step of a drag does not grow with their number. */
export class Guides {
  readonly #across: Line[];
  readonly #down: Line[];

  constructor(boxes: Box[]) {
    const sorted = (places: (box: Box) => number[]): Line[] =>
      boxes.flatMap((box) => places(box).map((at) => ({ at, box }))).sort((a, b) => a.at - b.at);
    this.#across = sorted(({ x, width }) => linesOf(x, width));
    this.#down = sorted(({ y, height }) => linesOf(y, height));
  }

  /** How far a box must go to meet a line that is within `reach` on each axis, and the guides that show it. */
  snap({ x, y, width, height }: Box, reach: Point): Point & { guides: Guide[] } {
    const across = nearest(this.#across, linesOf(x, width), reach.x);
    const down = nearest(this.#down, linesOf(y, height), reach.y);
    const guides: Guide[] = [];
    if (across) {
      const { at, box } = across.line;
      guides.push([
        { x: at, y: Math.min(y, box.y) },
        { x: at, y: Math.max(y + height, box.y + box.height) },
      ]);
    }
    if (down) {
      const { at, box } = down.line;
      guides.push([
        { x: Math.min(x, box.x), y: at },
        { x: Math.max(x + width, box.x + box.width), y: at },
      ]);
    }
    return { x: across?.by ?? 0, y: down?.by ?? 0, guides };
  }
}
