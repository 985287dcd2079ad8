import { isRecord, type Point, type ValueType } from '../../../sdk/index.js';
import { valueTypes } from '../../../sdk/internal.js';

/** A point, the name of an object, or a place on the way between two of these. */
export type LookAt = Point | string | { from: LookAt; to: LookAt; share: number };

export const CENTRE = 'center';

const isPoint = (value: LookAt): value is Point => isRecord(value) && 'x' in value;

function read(input: unknown): LookAt | undefined {
  if (isRecord(input) && 'share' in input)
    return read(input.from) && read(input.to) && Number.isFinite(input.share) ? (input as LookAt) : undefined;
  return valueTypes.point.read(input) ?? (typeof input === 'string' ? input.trim() : undefined);
}

export const lookAt: ValueType<LookAt, Partial<Point> | readonly [number, number] | string> = {
  read,
  expects: `a point or an object's name. Try "480 270" or "ball"`,
  // An object may move, so the way to it is worked out when it is drawn.
  blend: (from, to, share) =>
    isPoint(from) && isPoint(to) ? valueTypes.point.blend!(from, to, share) : { from, to, share },
};

export function pointOf(target: LookAt, find: (name: string) => Point): Point {
  if (typeof target === 'string') return find(target);
  if (isPoint(target)) return target;
  return valueTypes.point.blend!(pointOf(target.from, find), pointOf(target.to, find), target.share);
}
