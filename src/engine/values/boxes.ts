import type { Matrix } from 'pixi.js';
import type { Box, Point } from './numbers.js';

export const centreOf = ({ x, y, width, height }: Box): Point => ({ x: x + width / 2, y: y + height / 2 });

/** The smallest upright box around a box that a matrix has moved. */
export function transformBox(box: Box, matrix: Matrix): Box {
  const { a, b, c, d } = matrix;
  const corner = matrix.apply(box);
  const [across, down] = [box.width, box.height];
  return {
    x: corner.x + Math.min(0, a * across) + Math.min(0, c * down),
    y: corner.y + Math.min(0, b * across) + Math.min(0, d * down),
    width: Math.abs(a * across) + Math.abs(c * down),
    height: Math.abs(b * across) + Math.abs(d * down),
  };
}

export function boxContains(box: Box, { x, y }: Point): boolean {
  return x >= box.x && y >= box.y && x < box.x + box.width && y < box.y + box.height;
}

/** The part that two boxes share. It has no width or height if they do not overlap. */
export function intersectBoxes(a: Box, b: Box): Box {
  const x = Math.max(a.x, b.x);
  const y = Math.max(a.y, b.y);
  return {
    x,
    y,
    width: Math.max(0, Math.min(a.x + a.width, b.x + b.width) - x),
    height: Math.max(0, Math.min(a.y + a.height, b.y + b.height) - y),
  };
}

/** The smallest box around all of them; an empty box at 0, 0 for none. */
export function uniteBoxes(boxes: Iterable<Box>): Box {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const box of boxes) {
    left = Math.min(left, box.x);
    top = Math.min(top, box.y);
    right = Math.max(right, box.x + box.width);
    bottom = Math.max(bottom, box.y + box.height);
  }
  if (left > right) return { x: 0, y: 0, width: 0, height: 0 };
  return { x: left, y: top, width: right - left, height: bottom - top };
}
