// Everything that a node or a link draws is a list of these, so the screen and the exports agree.
import type { Graphics } from 'pixi.js';
import type { Box, ColorValue, Point } from '../../sdk/index.js';
import { cornersOf, distance, heading, lengthOf, sliceLine, step } from './geometry.js';

/** A polygon or a line. */
export interface Shape<Color = ColorValue> {
  points: readonly Point[];
  closed: boolean;
  fill?: Color;
  stroke?: Color;
  strokeWidth?: number;
  /** The lengths of dashes and gaps, in turn. */
  dash?: readonly number[];
}

/** Gives the corners of an outline for a size. */
export type Outline = (width: number, height: number) => readonly Point[];

const MAX_DASHES = 2000;
const NOTE_FOLD = 16;

export function ellipseIn({ x, y, width, height }: Box, steps = 72): Point[] {
  return Array.from({ length: steps }, (_, i) => ({
    x: x + (width / 2) * (1 + Math.cos((2 * Math.PI * i) / steps)),
    y: y + (height / 2) * (1 + Math.sin((2 * Math.PI * i) / steps)),
  }));
}

const polygon = (...pairs: [number, number][]): Point[] => pairs.map(([x, y]) => ({ x, y }));
const foldOf = (width: number, height: number): number => Math.min(NOTE_FOLD, width / 2, height / 2);

export const OUTLINES: Readonly<Record<string, Outline>> = {
  box: (width, height) => cornersOf({ x: 0, y: 0, width, height }),
  ellipse: (width, height) => ellipseIn({ x: 0, y: 0, width, height }),
  diamond: (w, h) => polygon([w / 2, 0], [w, h / 2], [w / 2, h], [0, h / 2]),
  note: (w, h) => polygon([0, 0], [w - foldOf(w, h), 0], [w, foldOf(w, h)], [w, h], [0, h]),
  line: (w, h) => polygon([0, 0], [w, h]),
};

/** The turned-down corner of a note. */
export const noteFold: Outline = (w, h) =>
  polygon([w - foldOf(w, h), 0], [w, foldOf(w, h)], [w - foldOf(w, h), foldOf(w, h)]);

/** Replaces each corner with a curve that is a quarter circle at a right angle. */
export function roundCorners(points: readonly Point[], radius: number, closed: boolean): readonly Point[] {
  if (!(radius > 0) || points.length > 32) return points;
  return points.flatMap((corner, i) => {
    if (!closed && (!i || i === points.length - 1)) return corner;
    const [before, after] = [points.at(i - 1)!, points[(i + 1) % points.length]];
    const cut = Math.min(radius, distance(before, corner) / 2, distance(corner, after) / 2);
    const steps = Math.max(1, Math.ceil(2 * Math.sqrt(cut)));
    return Array.from({ length: steps + 1 }, (_, n) => {
      const angle = (Math.PI / 2) * (n / steps);
      const back = step(corner, heading(corner, before), cut * (1 - Math.sin(angle)));
      return step(back, heading(corner, after), cut * (1 - Math.cos(angle)));
    });
  });
}

function dashesOf({ points, closed, dash = [] }: Shape): (readonly Point[])[] | undefined {
  const line = closed ? [...points, points[0]] : points;
  const pattern = dash.length % 2 ? [...dash, ...dash] : dash;
  const [length, period] = [lengthOf(line), pattern.reduce((sum, each) => sum + each, 0)];
  if (!period || (length / period) * pattern.length > MAX_DASHES) return undefined;
  const dashes = [];
  for (let i = 0, at = 0; at < length; at += pattern[i++ % pattern.length])
    if (i % 2 === 0) dashes.push(sliceLine(line, at, at + pattern[i % pattern.length]));
  return dashes;
}

/** Pixi's strokes break at a point that is given twice. */
const distinct = (points: readonly Point[]): Point[] =>
  points.filter((point, i) => !i || distance(points[i - 1], point) > 1e-4);

export function isSameDrawing(a: readonly Shape[], b: readonly Shape[]): boolean {
  const styleOf = (shape: Shape): string => JSON.stringify({ ...shape, points: shape.points.length });
  const isSame = (shape: Shape, other: Shape): boolean =>
    styleOf(shape) === styleOf(other) && shape.points.every((point, i) => !distance(point, other.points[i]));
  return a.length === b.length && a.every((shape, i) => isSame(shape, b[i]));
}

export function drawShapes(graphics: Graphics, shapes: readonly Shape[]): void {
  graphics.clear();
  // Pixi would give a shape with many points a draw call of its own.
  graphics.context.batchMode = 'batch';
  for (const shape of shapes) {
    const { closed, fill, stroke: color, strokeWidth: width = 1 } = shape;
    const points = distinct(shape.points);
    if (points.length < 2) continue;
    if (fill !== undefined && points.length > 2) graphics.poly(points).fill({ color: fill });
    if (color === undefined || !width) continue;
    const dashes = dashesOf(shape)
      ?.map(distinct)
      .filter((dash) => dash.length > 1);
    for (const line of dashes ?? [points]) graphics.poly(line, closed && !dashes);
    graphics.stroke({ color, width, join: 'miter', miterLimit: 3 });
  }
}
