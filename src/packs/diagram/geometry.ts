import type { Container, Matrix } from 'pixi.js';
import { pixi, type Box, type Point } from '../../sdk/index.js';

export const distance = (a: Point, b: Point): number => Math.sqrt((b.x - a.x) ** 2 + (b.y - a.y) ** 2);

/** The point that lies `times` steps from another. */
export const step = (from: Point, by: Point, times: number): Point => ({
  x: from.x + by.x * times,
  y: from.y + by.y * times,
});

/** A step of length 1 from one point towards another. */
export function heading(from: Point, to: Point): Point {
  const length = distance(from, to);
  return length ? { x: (to.x - from.x) / length, y: (to.y - from.y) / length } : { x: 1, y: 0 };
}

export const cornersOf = ({ x, y, width, height }: Box): Point[] => [
  { x, y },
  { x: x + width, y },
  { x: x + width, y: y + height },
  { x, y: y + height },
];

export const grow = ({ x, y, width, height }: Box, by: number): Box => ({
  x: x - by,
  y: y - by,
  width: width + 2 * by,
  height: height + 2 * by,
});

export const overlap = (a: Box, b: Box): boolean =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

export function boxAround(points: readonly Point[]): Box {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y } of points) {
    left = Math.min(left, x);
    right = Math.max(right, x);
    top = Math.min(top, y);
    bottom = Math.max(bottom, y);
  }
  return points.length
    ? { x: left, y: top, width: right - left, height: bottom - top }
    : { x: 0, y: 0, width: 0, height: 0 };
}

/** Drops the error that a matrix leaves in a position, which would be saved with it. */
export const tidy = (value: number): number => Math.round(value * 1e6) / 1e6;

export const snap = (value: number, grid: number): number =>
  (grid ? Math.round(value / grid) * grid : value) + 0;

/** From an object's own units to those of another, or of the stage. */
export function matrixBetween(from: Container, to?: Container): Matrix {
  const matrix = from.getGlobalTransform(new pixi.Matrix(), false);
  return to ? matrix.prepend(to.getGlobalTransform(new pixi.Matrix(), false).invert()) : matrix;
}

export const transform = ({ a, b, c, d, tx, ty }: Matrix, { x, y }: Point): Point => ({
  x: a * x + c * y + tx,
  y: b * x + d * y + ty,
});

export function isInside(outline: readonly Point[], { x, y }: Point): boolean {
  let isIn = false;
  outline.forEach((a, i) => {
    const b = outline.at(i - 1)!;
    if (a.y > y !== b.y > y && x < a.x + ((b.x - a.x) * (y - a.y)) / (b.y - a.y)) isIn = !isIn;
  });
  return isIn;
}

/** Where a ray leaves an outline for good; its start, if it never meets it. */
export function exitOf(outline: readonly Point[], start: Point, direction: Point): Point {
  let reach = 0;
  outline.forEach((a, i) => {
    const b = outline.at(i - 1)!;
    const across = direction.x * (b.y - a.y) - direction.y * (b.x - a.x);
    if (!across) return;
    const share = ((a.x - start.x) * direction.y - (a.y - start.y) * direction.x) / across;
    if (share < -1e-9 || share > 1 + 1e-9) return;
    reach = Math.max(reach, ((a.x - start.x) * (b.y - a.y) - (a.y - start.y) * (b.x - a.x)) / across);
  });
  return step(start, direction, reach);
}

export function distanceToLine(line: readonly Point[], point: Point): number {
  let nearest = Infinity;
  for (let i = 1; i < line.length; i++) {
    const [a, way] = [line[i - 1], heading(line[i - 1], line[i])];
    const along = (point.x - a.x) * way.x + (point.y - a.y) * way.y;
    nearest = Math.min(
      nearest,
      distance(point, step(a, way, Math.max(0, Math.min(along, distance(a, line[i]))))),
    );
  }
  return nearest;
}

export const lengthOf = (line: readonly Point[]): number =>
  line.reduce((sum, point, i) => (i ? sum + distance(line[i - 1], point) : 0), 0);

/** The part of a line between two distances along it. */
export function sliceLine(line: readonly Point[], from: number, to: number): Point[] {
  const points: Point[] = [];
  for (let i = 1, done = 0; i < line.length && done <= to; i++) {
    const [length, way] = [distance(line[i - 1], line[i]), heading(line[i - 1], line[i])];
    if (done + length >= from) {
      if (!points.length) points.push(step(line[i - 1], way, Math.max(0, from - done)));
      points.push(step(line[i - 1], way, Math.min(length, to - done)));
    }
    done += length;
  }
  return points;
}
