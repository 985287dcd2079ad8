import type { TemplateTools } from '../../engine/scene/template-host.js';
import type { PathTrack } from '../../engine/time/tracks.js';
import type { Point } from '../../engine/values/numbers.js';
import { listOf, numberOf, own } from '../values.js';

/** A way through the parent, followed at an even speed. */
export interface Route {
  /** The distance that `speed` goes by. */
  length: number;
  track: PathTrack;
}

export const pointOf = (value: unknown, fallback = 0): Point => ({
  x: numberOf(own(value, 'x')) ?? fallback,
  y: numberOf(own(value, 'y')) ?? fallback,
});

const lengthOf = (points: Point[]): number =>
  points.slice(1).reduce((sum, { x, y }, i) => sum + Math.hypot(x - points[i].x, y - points[i].y), 0);
const pair = ({ x, y }: Point): string => `${x} ${y}`;

/** A smooth curve from `start` through every point, or a true Bézier for `{type: "cubic", values}`. */
export function curveRoute(bezier: unknown, start: Point): Route {
  const isCubic = own(bezier, 'type') === 'cubic';
  const given = listOf(isCubic ? own(bezier, 'values') : (own(bezier, 'values') ?? bezier)).map((point) =>
    pointOf(point),
  );
  const points = isCubic && given.length ? given : [start, ...given];
  let data = `M${pair(points[0])}`;
  if (isCubic)
    for (let i = 3; i < points.length; i += 3)
      data += `C${points
        .slice(i - 2, i + 1)
        .map(pair)
        .join(' ')}`;
  else {
    const handle = (i: number, side: number): Point => {
      const [before, after] = [points[i - 1] ?? points[i], points[i + 1] ?? points[i]];
      return {
        x: points[i].x + (side * (after.x - before.x)) / 6,
        y: points[i].y + (side * (after.y - before.y)) / 6,
      };
    };
    for (let i = 1; i < points.length; i++)
      data += `C${[handle(i - 1, 1), handle(i, -1), points[i]].map(pair).join(' ')}`;
  }
  const end = isCubic ? points[points.length - 1 - ((points.length - 1) % 3)] : points.at(-1)!;
  return { length: lengthOf(points), track: { path: data, end } };
}

/** SVG path data, scaled and then moved to `origin`. Its moves are travelled too, the first from `origin`. */
export function pathRoute(data: string, origin: Point, scale: Point, { samplePath }: TemplateTools): Route {
  const path = `M0 0${data.replaceAll('M', 'L').replaceAll('m', 'l')}`;
  const sample = samplePath(path);
  const points = Array.from({ length: 101 }, (_, i) => sample(i / 100));
  return {
    length: lengthOf(points.map(({ x, y }) => ({ x: x * scale.x, y: y * scale.y }))),
    track: { path, origin, scale },
  };
}

/** The nodes on the way with the fewest hops, both ends included. */
export function shortestWay(graph: unknown, from: unknown, to: unknown): unknown[] | undefined {
  const ways = new Map<unknown, unknown[]>([[from, [from]]]);
  for (const [node, way] of ways) {
    if (node === to) return way;
    for (const link of listOf(own(own(graph, node), 'links')))
      if (!ways.has(link)) ways.set(link, [...way, link]);
  }
  return undefined;
}
