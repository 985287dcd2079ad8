// Turns one path into another.
import { centreOf } from '../../engine/values/boxes.js';
import type { Point } from '../../engine/values/numbers.js';
import { isPathData } from '../../engine/values/path.js';
import { blendNumbers, blendPoints } from '../../engine/values/types.js';
import { NUMBER, flatten } from './flatten.js';
import { boxOf, gap, morphed, toStrokes, type Stroke } from './strokes.js';

type Morph = (t: number) => string;

/** For each stroke. Many small numbers divide it, so the corners of regular shapes stay sharp. */
const POINTS = 240;

const round = (value: number): number => +value.toFixed(2);
const commandsOf = (data: string): string => data.replace(NUMBER, '#').replace(/[\s,]/g, '');
const isClosed = (stroke: Stroke): boolean => gap(stroke.at(0), stroke.at(stroke.length)) < 0.5;

/** Paths with the same commands blend number by number, as in CSS. */
function byNumbers(from: string, to: string): Morph {
  const ends = to.match(NUMBER)!.map(Number);
  return (t) => {
    let i = 0;
    return from.replace(NUMBER, (start) => ` ${round(blendNumbers(Number(start), ends[i++], t))}`);
  };
}

/** The same ring, from the point and in the direction that lie nearest to another's. */
function aligned(ring: Point[], other: Point[]): Point[] {
  let [best, least] = [ring, Infinity];
  for (const points of [ring, [...ring].reverse()])
    for (let shift = 0; shift < POINTS; shift++) {
      const distance = other.reduce(
        (sum, point, i) => sum + gap(point, points[(i + shift) % POINTS]) ** 2,
        0,
      );
      if (distance < least) [best, least] = [[...points.slice(shift), ...points.slice(0, shift)], distance];
    }
  return best;
}

/** A stroke that only one path has grows from the middle of the other path. */
function byPoints(from: string, to: string): Morph {
  const sides = [toStrokes(from), toStrokes(to)];
  const pairs = Array.from({ length: Math.max(...sides.map(({ length }) => length)) }, (_, i) => {
    const isRing = sides.every((strokes) => !strokes[i] || isClosed(strokes[i]));
    const [starts, ends] = sides.map((strokes) =>
      Array.from({ length: POINTS }, (_, n): Point => {
        const share = n / (isRing ? POINTS : POINTS - 1);
        return strokes[i]?.at(share * strokes[i].length) ?? centreOf(boxOf(strokes));
      }),
    );
    return { isRing, starts, ends: isRing ? aligned(ends, starts) : ends };
  });
  return (t) =>
    pairs
      .map(({ isRing, starts, ends }) => {
        const points = starts.map((start, n) => blendPoints(start, ends[n], t));
        return `M${points.map(({ x, y }) => `${round(x)} ${round(y)}`).join(' ')}${isRing ? 'Z' : ''}`;
      })
      .join('') || from;
}

function morphOf(from: string, to: string): Morph {
  if (!isPathData(from) || !isPathData(to)) return (t) => (t < 0.5 ? from : to);
  // An arc's flags are no numbers to blend.
  return (commandsOf(from) === commandsOf(to) && !/a/i.test(from) ? byNumbers : byPoints)(from, to);
}

const known = new Map<string, Morph>();

export function blendPaths(from: string, to: string, t: number): string {
  const key = `${from}|${to}`;
  if (known.size > 500) known.clear();
  if (morphed.size > 500) morphed.delete(morphed.keys().next().value!);
  const data = (known.get(key) ?? known.set(key, morphOf(from, to)).get(key)!)(t);
  if (data !== from && data !== to) morphed.set(data, flatten);
  return data;
}
