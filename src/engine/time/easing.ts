import bezier from 'bezier-easing';
import { readCall, words } from '../values/css-text.js';
import { readNumbers } from '../values/numbers.js';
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

export function readEasing(input: unknown): Easing | undefined {
  if (typeof input === 'function') return input as Easing;
  const { name = '', body = '' } = (typeof input === 'string' && readCall(input.toLowerCase())) || {};
  if (name === 'bounce') return bounce;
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
  expects: `an easing. Try ${Object.keys(CURVES).join(', ')}, bounce, cubic-bezier() or steps()`,
};
