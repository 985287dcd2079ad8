import { commonProps } from '../../engine/props/common-props.js';
import type { ComponentContext } from '../../engine/scene/context.js';
import type { CreateProps } from '../../engine/props/element-types.js';
import type { PropDefinitions } from '../../engine/props/definitions.js';
import { borderRadius } from '../common/rounded-box.js';
import { lengths } from './layout.js';
import { GroupWrapper } from './wrapper.js';

export const componentType = 'group';
export const description = 'Holds other objects, and moves, fades and clips them together.';
export const wrapperClass = GroupWrapper;
/** @internal */
export const isPlain = true;

export const defaultProps = {
  mask: { type: 'box', description: 'Clips the children to `x y width height`, or to `width height`.' },
  'border-radius': { type: borderRadius, default: 0, description: 'Rounds the mask.' },
  pivot: {
    type: commonProps.origin.type,
    description: 'The point of the content to scale and turn about. Unlike `origin`, it shifts nothing.',
  },
  overlay: { default: false, description: 'Draws it above its siblings, wherever it stands among them.' },
  layout: {
    values: ['row', 'column', 'grid'],
    description: 'Places the children, whatever their `x` and `y`.',
  },
  gap: {
    type: lengths(2, 'a gap. Try "10" or "10 20"'),
    description: 'Between children; or between rows, then columns.',
  },
  padding: {
    type: lengths(4, 'a padding. Try "10" or "10 20"'),
    description: 'Around a layout. One to four lengths, as in CSS.',
  },
  align: {
    values: ['start', 'center', 'end'],
    default: 'start',
    description: 'Places children across a row or column, or in their cells.',
  },
  justify: {
    values: ['start', 'center', 'end', 'space-between', 'space-around', 'space-evenly'],
    default: 'start',
    description: 'Shares out spare room along a row or column, or across a grid.',
  },
  columns: { type: 'number', min: 1, description: 'Of a grid. If unset, the grid is about square.' },
  width: { type: 'number', min: 0, description: 'The room that a layout aligns in, padding included.' },
  height: { type: 'number', min: 0, description: 'The room that a layout aligns in, padding included.' },
} as const satisfies PropDefinitions;

export type GroupProps = CreateProps<typeof defaultProps>;

export function create(props: GroupProps, context: ComponentContext): GroupWrapper {
  return new GroupWrapper(props, context);
}
