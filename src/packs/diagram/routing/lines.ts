// What routing asks of a line: its corners, the area that it takes, and what it runs into.
import type { Box, Point } from '../../../sdk/index.js';
import { boxAround, distance, grow, heading } from '../geometry.js';

/** A long slanted line is cut into pieces, since one box around it would be mostly empty. */
const [PIECE, MOST_PIECES] = [400, 32];

/** 1 for straight on, 0 for a right angle, -1 for straight back. */
export function turnAt(line: readonly Point[], i: number): number {
  const [before, after] = [heading(line[i - 1], line[i]), heading(line[i], line[i + 1])];
  return before.x * after.x + before.y * after.y;
}

/** Leaves out the points that are not corners. A turn back counts as one. */
export function cornersIn(line: readonly Point[]): Point[] {
  const points = line.filter((point, i) => !i || distance(line[i - 1], point) > 1e-6);
  return points.filter((_, i) => !i || i === points.length - 1 || turnAt(points, i) < 0.999999);
}

export const isSameLine = (a: readonly Point[], b: readonly Point[]): boolean =>
  a.length === b.length && a.every(({ x, y }, i) => x === b[i].x && y === b[i].y);

/** Boxes that cover a line, and all that is within `reach` of it. */
export function areaAlong(line: readonly Point[], reach: number): Box[] {
  const boxes: Box[] = [];
  const stride = line.length > 16 ? 8 : 1;
  for (let i = 0; i < line.length - 1; i += stride) {
    const [a, b, box] = [line[i], line[i + 1], boxAround(line.slice(i, i + stride + 1))];
    const count =
      stride > 1 ? 1 : Math.min(MOST_PIECES, Math.ceil(Math.min(box.width, box.height) / PIECE) || 1);
    const at = (n: number): Point => ({
      x: a.x + ((b.x - a.x) * n) / count,
      y: a.y + ((b.y - a.y) * n) / count,
    });
    for (let n = 0; n < count; n++) boxes.push(grow(count > 1 ? boxAround([at(n), at(n + 1)]) : box, reach));
  }
  return boxes;
}

function segmentMeets(a: Point, b: Point, { x, y, width, height }: Box): boolean {
  if (Math.max(a.x, b.x) <= x || Math.min(a.x, b.x) >= x + width) return false;
  if (Math.max(a.y, b.y) <= y || Math.min(a.y, b.y) >= y + height) return false;
  // The corners of the box must lie on both sides of the line.
  const [across, down] = [b.x - a.x, b.y - a.y];
  const aside = Math.abs(across * (y + height / 2 - a.y) - down * (x + width / 2 - a.x));
  return aside <= (Math.abs(across) * height + Math.abs(down) * width) / 2;
}

export const runsInto = (line: readonly Point[], box: Box): boolean =>
  line.some((point, i) => i > 0 && segmentMeets(line[i - 1], point, box));
