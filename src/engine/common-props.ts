import { filterList } from './filters/read.js';
import type { PropDefinitions } from './props.js';
import { FRACTION_UNITS, readOrigin, readPoint, type Point } from './values/numbers.js';
import { blendPoints, type PointInput, type ValueType } from './values/types.js';

const UNSCALED: Point = Object.freeze({ x: 1, y: 1 });

const scale: ValueType<Point, PointInput> = {
  read: (input) => readPoint(input, UNSCALED, FRACTION_UNITS),
  expects: 'a scale. Try "2", "2 3" or {x: 2, y: 3}',
  blend: blendPoints,
};

const origin: ValueType<Point, PointInput> = {
  read: readOrigin,
  expects: 'an origin. Try "center", "center-bottom" or two fractions, such as "0.5 1"',
  blend: blendPoints,
};

/** The props of every object, whether or not its component declares them. */
export const commonProps = {
  'object-name': { type: 'string', description: 'The name for `getObject` and events. Defaults to `id`.' },
  x: { default: 0, description: 'Distance from the left of the parent, in scene units.' },
  y: { default: 0, description: 'Distance from the top of the parent, in scene units.' },
  scale: {
    type: scale,
    default: UNSCALED,
    description: 'One factor, or one for each axis. Negative mirrors.',
  },
  rotation: { type: 'angle', default: 0, description: 'Degrees, clockwise.' },
  opacity: { type: 'fraction', default: 1, description: 'From 0 (clear) to 1 (solid).' },
  visible: { default: true, description: 'Whether it is drawn. In markup, prefer `hidden`.' },
  origin: {
    type: origin,
    description: 'The point that `x` and `y` place, and that scale and rotation turn about.',
  },
  filters: { type: filterList, default: [], description: 'Effects, such as `blur(4) glow`.' },
  interactive: { default: true, description: 'When false, the pointer passes through it and its children.' },
  clickable: { default: false, description: 'Marks it as a button.' },
  label: { type: 'string', description: 'The name that screen readers give it.' },
} as const satisfies PropDefinitions;
