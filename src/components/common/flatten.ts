// Measures path data that has no arcs. The browser takes a tenth of a millisecond for each point of a curve.
import { uniteBoxes } from '../../engine/values/boxes.js';
import type { Point } from '../../engine/values/numbers.js';
import { blendPoints } from '../../engine/values/types.js';
import { gap, type Stroke } from './strokes.js';

export const NUMBER = /[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?/gi;
/** How many numbers each command takes. */
const COUNTS: Record<string, number> = { m: 2, l: 2, h: 1, v: 1, c: 6, s: 4, q: 4, t: 2, z: 0 };
/** For each curve. */
const PIECES = 32;

const onCurve = (controls: Point[], t: number): Point =>
  controls.length > 1
    ? onCurve(
        controls.slice(1).map((point, i) => blendPoints(controls[i], point, t)),
        t,
      )
    : controls[0];

/** The corners of each line that the pen draws between two moves. */
function linesOf(data: string): Point[][] {
  const lines: Point[][] = [];
  let pen: Point = { x: 0, y: 0 };
  /** The controls of the last curve, from its start to its end. */
  let last: Point[] = [];
  for (const [, letter, rest] of data.matchAll(/([mlhvcsqtz])([^mlhvcsqtz]*)/gi)) {
    const numbers = rest.match(NUMBER)?.map(Number) ?? [];
    let kind = letter.toLowerCase();
    do {
      const [own, origin] = [numbers.splice(0, COUNTS[kind]), letter < 'a' ? { x: 0, y: 0 } : pen];
      let points = own.flatMap((x, i) => (i % 2 ? [] : { x: origin.x + x, y: origin.y + own[i + 1] }));
      if (kind === 'h') points = [{ x: origin.x + own[0], y: pen.y }];
      if (kind === 'v') points = [{ x: pen.x, y: origin.y + own[0] }];
      if (kind === 'z') points = [lines.at(-1)![0]];
      if (kind === 's' || kind === 't')
        points.unshift(last.length === points.length + 2 ? blendPoints(last.at(-2)!, pen, 2) : pen);
      last = [pen, ...points];
      pen = points.at(-1)!;
      if (kind === 'm') lines.push([]);
      const count = points.length > 1 ? PIECES : 1;
      for (let i = 1; i <= count; i++) lines.at(-1)!.push(onCurve(last, i / count));
      if (kind === 'm') kind = 'l';
    } while (numbers.length && kind !== 'z');
  }
  return lines.filter(({ length }) => length > 1);
}

export function flatten(data: string, shift: Point): Stroke[] {
  return linesOf(data).map((line) => {
    const points = line.map(({ x, y }) => ({ x: x + shift.x, y: y + shift.y, width: 0, height: 0 }));
    const path = new Path2D();
    let length = 0;
    const distances = points.map((point, i) => (length += gap(point, points[i - 1] ?? point)));
    for (const { x, y } of points) path.lineTo(x, y);
    const at: Stroke['at'] = (distance) => {
      const i = Math.max(
        0,
        Math.min(
          points.length - 2,
          distances.findLastIndex((each) => each <= distance),
        ),
      );
      const [from, to] = points.slice(i, i + 2);
      const heading = (Math.atan2(to.y - from.y, to.x - from.x) * 180) / Math.PI;
      return { ...blendPoints(from, to, (distance - distances[i]) / (gap(from, to) || 1)), heading };
    };
    return { path, length: length || 1, at, box: uniteBoxes(points) };
  });
}
