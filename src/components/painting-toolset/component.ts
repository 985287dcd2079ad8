import type { ComponentContext } from '../../engine/scene/context.js';
import type { CreateProps } from '../../engine/props/element-types.js';
import type { PropDefinitions } from '../../engine/props/definitions.js';
import { TOOLS } from '../common/painting.js';
import { pickerProps } from '../common/picker.js';
import { PaintingToolsetWrapper } from './wrapper.js';

export const componentType = 'painting-toolset';
export const description = 'A choice of felt-tip, brush, pencil and eraser.';
export const events = {
  input: 'The user has chosen another tool, `detail.tool`.',
  change: 'Follows each `input`, with the same `detail`.',
};
export const wrapperClass = PaintingToolsetWrapper;

export const defaultProps = {
  width: { default: 170, min: 0, description: 'The width, which includes the room to slide.' },
  height: { default: 200, min: 0, description: 'The height of the four tools together.' },
  value: { values: TOOLS, description: 'The chosen tool.' },
  'default-tool': { values: TOOLS, default: 'felt-tip', description: 'The tool to start with.' },
  ...pickerProps,
} as const satisfies PropDefinitions;

export type PaintingToolsetProps = CreateProps<typeof defaultProps>;

export function create(props: PaintingToolsetProps, context: ComponentContext): PaintingToolsetWrapper {
  return new PaintingToolsetWrapper(props, context);
}
