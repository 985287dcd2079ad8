import type { ComponentContext } from '../../engine/scene/context.js';
import type { CreateProps } from '../../engine/props/element-types.js';
import type { PropDefinitions } from '../../engine/props/definitions.js';
import { FRACTION_UNITS, readNumber } from '../../engine/values/numbers.js';
import { valueTypes, type ValueType } from '../../engine/values/types.js';
import { borderRadius } from '../common/rounded-box.js';
import { ProgressWrapper } from './wrapper.js';

/** A fraction that is not clamped, so that `40` meant as a percentage can be reported. */
const share: ValueType<number> = {
  ...valueTypes.fraction,
  read: (input) => readNumber(input, FRACTION_UNITS),
};

export const componentType = 'progress';
export const description = 'A bar that shows how much is done.';
export const wrapperClass = ProgressWrapper;

export const defaultProps = {
  value: { type: share, default: 0, description: 'From 0 to 1, or a percentage such as `40%`.' },
  width: { default: 240, min: 0, description: 'In scene units.' },
  height: { default: 20, min: 0, description: 'In scene units.' },
  'background-color': { type: 'color', default: 0xffffff, description: 'Colour of the empty part.' },
  'foreground-color': { type: 'color', default: 0x4f7cff, description: 'Colour of the filled part.' },
  'border-color': { type: 'color', default: 0x1d2350, description: 'Colour of the border.' },
  'border-width': { default: 2, min: 0, description: 'The border lies outside the bar.' },
  'border-radius': { type: borderRadius, default: 10, description: 'One radius, or one for each corner.' },
} as const satisfies PropDefinitions;

export type ProgressProps = CreateProps<typeof defaultProps>;

export function create(props: ProgressProps, context: ComponentContext): ProgressWrapper {
  return new ProgressWrapper(props, context);
}
