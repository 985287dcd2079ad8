import type { ComponentContext } from '../../engine/scene/context.js';
import type { CreateProps } from '../../engine/props/element-types.js';
import type { PropDefinitions } from '../../engine/props/definitions.js';
import { allRead, listItems } from '../../engine/values/numbers.js';
import type { ValueType } from '../../engine/values/types.js';
import { solidColor } from '../common/painting.js';
import { pickerProps } from '../common/picker.js';
import { ColorsPaletteWrapper } from './wrapper.js';

const colorList: ValueType<readonly number[], string | readonly (string | number)[]> = {
  read: (input) => allRead(listItems(input).map((item) => solidColor.read(item))),
  expects: 'a list of colours. Try "tomato gold #4479bb"',
};

export const componentType = 'colors-palette';
export const description = 'A choice of colours, in a row or a column.';
export const events = {
  input: 'The user has chosen another colour. `detail.color` is a number.',
  change: 'Follows each `input`, with the same `detail`.',
};
export const wrapperClass = ColorsPaletteWrapper;

export const defaultProps = {
  width: { default: 300, min: 0, description: 'The width of the box that the discs are centred in.' },
  height: { default: 60, min: 0, description: 'Its height. More than `width` makes a column.' },
  colors: {
    type: colorList,
    default: [0x4479bb, 0x92bd4a, 0xed91aa, 0xfdc531, 0x010101],
    description: 'The colours on offer.',
  },
  value: { type: solidColor, description: 'The chosen colour.' },
  'default-color': { type: solidColor, description: 'The colour to start with, if not the first.' },
  ...pickerProps,
} as const satisfies PropDefinitions;

export type ColorsPaletteProps = CreateProps<typeof defaultProps>;

export function create(props: ColorsPaletteProps, context: ComponentContext): ColorsPaletteWrapper {
  return new ColorsPaletteWrapper(props, context);
}
