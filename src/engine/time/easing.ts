import bezier from 'bezier-easing';
import { readCall, splitOutsideParentheses, words } from '../values/css-text.js';
import { FRACTION_UNITS, readNumber, readNumbers, spreadPlaces } from '../values/numbers.js';
import type { ValueType } from '../values/types.js';

/** Maps the share of the time that has passed to the share of the way. */
export type Easing = (time: number) => number;

const CURVES: Record<string, [number, number, number, number]> = {
  linear: [0, 0, 1, 1],
  ease: [0.25, 0.1, 0.25, 1],
  'ease-in': [0.42, 0, 1, 1],
  'ease-out': [0, 0, 0.58, 1],
  'ease-in-out': [0.42, 0, 0.58, 1],
  overshoot: [0.3, 1.6, 0.6, 1],
};

/** A ball that falls, and comes back up half as fast each time. */
function bounce(time: number): number {
  const fall = 1 / 2.75;
  if (time < fall) return (time / fall) ** 2;
  let [start, half] = [fall, fall / 2];
  while (time > start + 2 * half && half > fall / 8) [start, half] = [start + 2 * half, half / 2];
  return 1 + ((time - start - half) ** 2 - half ** 2) / fall ** 2;
}

function steps(count: number, position = 'end'): Easing | undefined {
  const jumps = { start: [1, 0], end: [0, 0], both: [1, 1], none: [0, -1] }[position.replace('jump-', '')];
  if (!jumps || !Number.isInteger(count) || count + jumps[1] < 1) return undefined;
  return (time) => Math.min(1, (Math.floor(time * count) + jumps[0]) / (count + jumps[1]));
}

/** CSS's `linear()`: straight lines between points. */
function polyline(body: string): Easing | undefined {
  const points = splitOutsideParentheses(body, /,/).flatMap((piece) => {
    const [places, value] = [piece.match(/\S+%/g) ?? [''], readNumber(piece.replace(/\S+%/g, ''))];
    return places.map((place) => ({ value: value!, place: readNumber(place, FRACTION_UNITS) }));
  });
  if (
    points.some(({ value }) => value === undefined) ||
    !CSS.supports('transition-timing-function', `linear(${body})`)
  )
    return undefined;
  const places = spreadPlaces(points.map(({ place }) => place));
  return (time) => {
    const i = Math.max(
      0,
      Math.min(
        points.length - 2,
        places.findLastIndex((place) => place <= time),
      ),
    );
    const share = places[i] === places[i + 1] ? 1 : (time - places[i]) / (places[i + 1] - places[i]);
    return points[i].value + (points[i + 1].value - points[i].value) * share;
  };
}

export function readEasing(input: unknown): Easing | undefined {
  if (typeof input === 'function') return input as Easing;
  const { name = '', body = '' } = (typeof input === 'string' && readCall(input.toLowerCase())) || {};
  if (name === 'bounce') return bounce;
  if (name === 'linear' && body) return polyline(body);
  if (name === 'step-start' || name === 'step-end') return steps(1, name.slice(5));
  if (name === 'steps') return steps(Number(words(body)[0]), words(body)[1]);
  const points =
    name === 'cubic-bezier'
      ? readNumbers(body)
      : Object.hasOwn(CURVES, name) && !body
        ? CURVES[name]
        : undefined;
  if (points?.length !== 4 || [points[0], points[2]].some((x) => x < 0 || x > 1)) return undefined;
  return bezier(points[0], points[1], points[2], points[3]);
}

export const easing: ValueType<string | Easing> = {
  read: (input) => readEasing(input) && (input as string | Easing),
  expects: `an easing. Try ${Object.keys(CURVES).join(', ')}, bounce, cubic-bezier(), linear() or steps()`,
};
