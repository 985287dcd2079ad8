import type { PropDefinitions } from '../props/definitions.js';
import { readNumber } from '../values/numbers.js';
import { pathData } from '../values/path.js';
import type { ValueType } from '../values/types.js';
import { easing, type Easing } from './easing.js';

/** Props by name, with values written as for attributes. */
export type TweenValues = Readonly<Record<string, unknown>>;

export interface TweenOptions<Values = TweenValues> {
  /** Of one run, in ms. The default is 400. */
  duration?: number | string;
  delay?: number | string;
  /** A CSS easing, `overshoot`, `bounce` or a function. The default is `linear`. */
  easing?: string | Easing;
  /** Extra runs. `Infinity` never ends. */
  repeat?: number;
  /** Every second run goes backwards. */
  yoyo?: boolean;
  /** Values to start from, instead of the current ones. */
  from?: Values;
  /** SVG path data, in the parent's units, for `x` and `y` to follow at an even speed. */
  path?: string;
  /** Turns the object to face along the path. */
  orient?: boolean;
  /** Keeps the movement for a user who prefers reduced motion. */
  essential?: boolean;
  /** `backwards` shows the `from` values during the delay too. */
  fill?: 'none' | 'backwards';
  signal?: AbortSignal;
}

const repeat: ValueType<number> = {
  read: (input) => (/^\s*(infinite|infinity|-1)\s*$/i.test(String(input)) ? Infinity : readNumber(input)),
  expects: 'a number of extra runs. Try "2" or "infinite"',
};

/** How the options are read. They are the attributes of the tag too. */
export const timingProps = {
  duration: { type: 'duration', default: 400, min: 0, description: 'Of one run, in milliseconds.' },
  delay: { type: 'duration', default: 0, min: 0, description: 'Before the first run.' },
  easing: { type: easing, default: 'linear', description: 'A CSS easing, `overshoot` or `bounce`.' },
  repeat: { type: repeat, default: 0, min: 0, description: 'Extra runs, or `infinite`.' },
  yoyo: { default: false, description: 'Every second run goes backwards.' },
  path: { type: pathData, description: "SVG path data, in the parent's units, for `x` and `y` to follow." },
  orient: { default: false, description: 'Turns the object to face along the path.' },
  fill: { values: ['none', 'backwards'], description: '`backwards` shows `from` during the delay too.' },
  essential: { default: false, description: 'Keeps the movement for a user who prefers reduced motion.' },
} as const satisfies PropDefinitions;
