import type { ComponentContext } from '../../engine/scene/context.js';
import type { CreateProps } from '../../engine/props/element-types.js';
import type { PropDefinitions } from '../../engine/props/definitions.js';
import { fontProps } from '../common/label.js';
import { seconds } from './seconds.js';
import { TimerWrapper } from './wrapper.js';

export const componentType = 'timer';
export const description = 'Counts down, in digits and with an optional ring.';
export const events = { 'scene-timer-end': 'It has reached zero.' };
export const wrapperClass = TimerWrapper;

export const defaultProps = {
  time: {
    type: seconds,
    default: 60,
    min: 0,
    description: 'The full time: seconds, or with a unit, or as `1:30`.',
  },
  remaining: {
    type: seconds,
    min: 0,
    description: 'Seconds left, updated twice a second. Unset at the full time.',
  },
  running: { default: false, description: 'Whether it is counting. Setting it goes on from `remaining`.' },
  size: { default: 140, min: 0, description: 'The side of the square that it is centred in.' },
  'show-minutes': { default: true, description: 'When false, it shows only seconds.' },
  'show-leading-zero': { default: true, description: 'Whether seconds have two digits.' },
  'show-progress': { default: false, description: 'Draws a ring of the time left.' },
  thickness: { default: 12, min: 0, description: 'Width of the ring.' },
  color: { type: 'color', default: 0x1d2350, description: 'Colour of the digits.' },
  'progress-color': { type: 'color', description: 'Colour of the ring, if not `color`.' },
  'track-color': { type: 'color', default: 0xececec, description: 'Colour of the spent part of the ring.' },
  ...fontProps,
  'font-size': { ...fontProps['font-size'], default: 36 },
  'colon-offset': { default: 0, description: 'Moves the colon down, for a font that sets it badly.' },
} as const satisfies PropDefinitions;

export type TimerProps = CreateProps<typeof defaultProps>;

export function create(props: TimerProps, context: ComponentContext): TimerWrapper {
  return new TimerWrapper(props, context);
}
