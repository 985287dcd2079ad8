import type { ComponentContext } from '../../engine/scene/context.js';
import type { CreateProps } from '../../engine/props/element-types.js';
import type { PropDefinitions } from '../../engine/props/definitions.js';
import { borderRadius } from '../common/rounded-box.js';
import { SliderWrapper } from './wrapper.js';

export const componentType = 'slider';
export const description = 'Picks a number by dragging a knob, or with the keys.';
export const events = {
  input: 'The user has moved it. `detail.value` is the value.',
  change: 'The user has let go of it, or moved it by a key. `detail.value` is the value.',
};
export const wrapperClass = SliderWrapper;

export const defaultProps = {
  value: { type: 'number', description: 'The chosen number. It starts at `min-value`.' },
  'min-value': { default: 0, description: 'The value at the left end.' },
  'max-value': { default: 100, description: 'The value at the right end.' },
  step: {
    type: 'number',
    min: 0,
    description:
      'What the user moves it by; 0 for any amount. If unset, 1, or a hundredth of a range of 1 or less.',
  },
  'value-text': {
    type: 'string',
    description: 'What screen readers say instead of the number. `{value}` is filled in.',
  },
  disabled: { default: false, description: 'Dims it, and stops input and focus.' },
  width: { default: 240, min: 0, description: 'Length of the track.' },
  height: { default: 20, min: 0, description: 'Thickness of the track. The knob is half as large again.' },
  color: {
    type: 'color',
    default: 0x4f7cff,
    description: 'Colour of the filled part. The knob is a little darker.',
  },
  fill: { type: 'color', default: 0xc3c9ee, description: 'Colour of the empty part.' },
  'border-radius': { type: borderRadius, default: 10, description: 'One radius, or one for each corner.' },
  cursor: { default: 'pointer', description: 'A CSS cursor for when the pointer is over it.' },
} as const satisfies PropDefinitions;

export type SliderProps = CreateProps<typeof defaultProps>;

export function create(props: SliderProps, context: ComponentContext): SliderWrapper {
  return new SliderWrapper(props, context);
}
