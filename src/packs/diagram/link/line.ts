import type { ColorValue, Point } from '../../../sdk/index.js';
import { heading, lengthOf, sliceLine, step } from '../geometry.js';
import { ellipseIn, roundCorners, type Shape } from '../shapes.js';
import { own } from '../values.js';
import type { Route } from '../routing/plain.js';

export const ARROWS = ['none', 'arrow', 'open', 'triangle', 'diamond', 'circle'] as const;

export interface LineStyle {
  route: Route;
  stroke: ColorValue;
  width: number;
  dash?: readonly number[];
  startArrow: string;
  endArrow: string;
}

const ELBOW_RADIUS = 8;
const pairs = (...list: [number, number][]): Point[] => list.map(([x, y]) => ({ x, y }));

/** The tip is at 0, 0 and the line comes from the right. `inset` is how far short of the tip the line stops. */
const HEADS: Readonly<Record<string, { points: Point[]; inset: number; look: 'solid' | 'hollow' | 'open' }>> =
  {
    arrow: { points: pairs([0, 0], [1, -0.45], [0.85, 0], [1, 0.45]), inset: 0.7, look: 'solid' },
    open: { points: pairs([1, -0.5], [0.1, 0], [1, 0.5]), inset: 0.1, look: 'open' },
    triangle: { points: pairs([0.1, 0], [1.3, -0.6], [1.3, 0.6]), inset: 1.3, look: 'hollow' },
    diamond: { points: pairs([0, 0], [0.8, -0.45], [1.6, 0], [0.8, 0.45]), inset: 1.4, look: 'solid' },
    circle: { points: ellipseIn({ x: 0, y: -0.4, width: 0.8, height: 0.8 }, 20), inset: 0.6, look: 'solid' },
  };

/** A line along a route, and its arrowheads. */
export function shapesOfLine(route: readonly Point[], style: LineStyle): Shape[] {
  const { stroke, width: strokeWidth, dash } = style;
  const line = style.route === 'curve' ? route : roundCorners(route, ELBOW_RADIUS, false);
  const [length, size] = [lengthOf(line), 7 + 2.5 * strokeWidth];
  if (!length) return [];
  const [start, end] = [own(HEADS, style.startArrow), own(HEADS, style.endArrow)];
  const points = sliceLine(line, (start?.inset ?? 0) * size, length - (end?.inset ?? 0) * size);

  const headOn = (way: readonly Point[], head: typeof start): Shape[] => {
    if (!head) return [];
    const along = heading(way[0], sliceLine(way, 0, size).at(-1)!);
    const across = { x: -along.y, y: along.x };
    const paint = head.look === 'solid' ? { fill: stroke } : { stroke, strokeWidth };
    const corners = head.points.map(({ x, y }) => step(step(way[0], along, x * size), across, y * size));
    return [{ points: corners, closed: head.look !== 'open', ...paint }];
  };
  return [
    { points, closed: false, stroke, strokeWidth, dash },
    ...headOn(line, start),
    ...headOn([...line].reverse(), end),
  ];
}
