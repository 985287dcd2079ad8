import type { PropDefinition } from '../props/definitions.js';
import { FRACTION_UNITS, readNumber } from '../values/numbers.js';
import { blendNumbers, type ValueType } from '../values/types.js';

const factor: ValueType<number> = {
  read: (input) => readNumber(input, FRACTION_UNITS),
  expects: 'a number. Try "1.5" or "150%"',
  blend: blendNumbers,
};

const amount = { value: { type: factor, default: 1, min: 0 } };
const share = { value: { type: 'fraction', default: 1 } } as const;
/** `luminance` weighs the channels as CSS does; `equal` takes their mean. */
const weights = { values: ['luminance', 'equal'], default: 'luminance' };
const color = (initial: number | string): PropDefinition => ({ type: 'color', default: initial });
const quality = { default: 0.1, min: 0.01, max: 1 };

/** Each filter's parameters. Values given without names, as in `blur(4)`, fill them in order. */
export const FILTERS = {
  blur: { value: { default: 4, min: 0, max: 500 } },
  brightness: amount,
  contrast: amount,
  saturate: { ...amount, weights },
  grayscale: { ...share, weights },
  sepia: share,
  invert: share,
  'hue-rotate': { value: { type: 'angle', default: 0 } },
  'drop-shadow': {
    x: { default: 0 },
    y: { default: 0 },
    blur: { default: 0, min: 0, max: 500 },
    color: color(0),
  },
  shadow: { distance: { default: 3 }, blur: { default: 2, min: 0, max: 500 }, color: color(0) },
  // The shader samples distance² points for each pixel, so a huge glow would hang the GPU.
  glow: {
    distance: { default: 10, min: 1, max: 100 },
    'outer-strength': { default: 4, min: 0 },
    'inner-strength': { default: 0, min: 0 },
    quality,
    color: color(0xffffff),
  },
  outline: { width: { default: 2, min: 0, max: 500 }, quality, color: color(0) },
  pulsation: { speed: { default: 2 }, 'no-interval': { default: false } },
  'alpha-pulsation': { speed: { default: 1 }, 'no-interval': { default: false } },
  'glow-pulsation': {
    'min-value': { default: 0, min: 0 },
    'max-value': { default: 4, min: 0 },
    duration: { type: 'duration', default: 1600, min: 1 },
    color: color(0xffffff),
  },
} satisfies Record<string, Record<string, PropDefinition>>;
