import type { ComponentContext } from '../../engine/scene/context.js';
import type { CreateProps } from '../../engine/props/element-types.js';
import type { PropDefinitions } from '../../engine/props/definitions.js';
import { readColor, type ColorValue } from '../../engine/values/color.js';
import { allRead, listItems } from '../../engine/values/numbers.js';
import type { ValueType } from '../../engine/values/types.js';
import { ParticlesWrapper } from './wrapper.js';

export const componentType = 'particles';
export const description = 'A stream or a burst of confetti, snow, sparkles, smoke or bubbles.';
export const wrapperClass = ParticlesWrapper;

const colors: ValueType<readonly ColorValue[], string> = {
  read: (input) => allRead(listItems(input).map(readColor)),
  expects: 'a list of colours. Try "gold tomato #4d8dff"',
};

export const defaultProps = {
  preset: {
    values: ['confetti', 'snow', 'sparkle', 'smoke', 'bubbles'],
    default: 'confetti',
    description: 'The shape, and the values of the props that are unset.',
  },
  rate: { default: 20, min: 0, description: 'New particles per second. With 0, only `burst` makes any.' },
  width: { default: 0, min: 0, description: 'Of the area that they start in.' },
  height: { default: 0, min: 0, description: 'Of the area that they start in.' },
  colors: { type: colors, description: 'Each particle takes one of these.' },
  size: { type: 'number', min: 0, description: 'Of the largest, in scene units.' },
  speed: { type: 'number', min: 0, description: 'Of the fastest, in scene units per second.' },
  direction: { type: 'angle', description: 'Degrees clockwise from the right; -90 is up.' },
  spread: { type: 'angle', description: 'The width of the fan, in degrees.' },
  gravity: { type: 'number', description: 'Downward speed gained each second.' },
  lifetime: { type: 'duration', min: 0, description: 'How long the longest-lived lasts.' },
} as const satisfies PropDefinitions;

export type ParticlesProps = CreateProps<typeof defaultProps>;

export function create(props: ParticlesProps, context: ComponentContext): ParticlesWrapper {
  return new ParticlesWrapper(props, context);
}
