// An animation as data: tracks say what changes, and a timing says when. Both are plain JSON, and
// what they give for a moment does not depend on the moments before it.
import type { FilterName } from '../filters/read.js';
import type { Point } from '../values/numbers.js';
import type { Easing } from './easing.js';

/** An end that is left out is what the object has when the track begins. */
interface Span {
  from?: unknown;
  to?: unknown;
}

/** A prop, by its property name, between two typed values. */
export interface PropTrack extends Span {
  prop: string;
  /** The values are not the object's own. They go to this method, as `{[prop]: value}` after `args`. */
  through?: { method: string; args: unknown[] };
}

/** One number of one of the object's filters. */
export interface FilterTrack extends Span {
  filter: FilterName;
  param: string;
}

/** `x` and `y` along SVG path data, at an even speed. */
export interface PathTrack {
  path: string;
  /** The path is scaled, and then moved to `origin`. */
  scale?: Point;
  origin?: Point;
  /** The exact last point, which the browser's measuring would round. */
  end?: Point;
  /** Turns the object along the path, from the rotation `facing`. */
  orient?: boolean;
  facing?: number;
}

export type Track = PropTrack | FilterTrack | PathTrack;

export interface Timing {
  /** Of one run, in ms. */
  duration: number;
  delay: number;
  easing: string | Easing;
  /** Extra runs. */
  repeat: number;
  yoyo: boolean;
  /** It moves even for a user who prefers reduced motion. */
  essential?: boolean;
  /** `backwards` shows its start during the delay. */
  fill?: string;
}

export interface Motion extends Timing {
  tracks: Track[];
}

/** A motion in a state. An endless `repeat` is -1, and an easing that was a function is a list of samples. */
export interface SavedMotion extends Omit<Motion, 'easing'> {
  easing: string | number[];
}

const SAMPLES = 64;

export const saveMotion = ({ easing, repeat, ...rest }: Motion): SavedMotion => ({
  ...rest,
  repeat: repeat < Infinity ? repeat : -1,
  easing:
    typeof easing === 'string'
      ? easing
      : Array.from({ length: SAMPLES + 1 }, (_, i) => +easing(i / SAMPLES).toFixed(4)),
});

export const runsOf = ({ duration, repeat }: Timing): number => (duration ? Math.floor(repeat) + 1 : 1);

/** The share of the way, `time` ms after the delay has passed. It holds its end. */
export function shareAt(timing: Timing, ease: Easing, time: number): number {
  const runs = runsOf(timing);
  if (time >= timing.duration * runs) return timing.yoyo && runs % 2 === 0 ? 0 : 1;
  const progress = Math.max(0, time) / timing.duration;
  const isBackwards = timing.yoyo && Math.floor(progress) % 2 === 1;
  return ease(isBackwards ? 1 - (progress % 1) : progress % 1);
}

/** The props that a track writes. */
export function propsOf(track: Track): string[] {
  if ('path' in track) return track.orient ? ['x', 'y', 'rotation'] : ['x', 'y'];
  return 'filter' in track ? ['filters'] : track.through ? [] : [track.prop];
}
