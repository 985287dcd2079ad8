import { commonProps } from '../../engine/common-props.js';
import type { ComponentContext } from '../../engine/context.js';
import type { CreateProps } from '../../engine/element-types.js';
import type { PropDefinitions } from '../../engine/props.js';
import { borderRadius } from '../common/rounded-box.js';
import { GroupWrapper } from './wrapper.js';

export const componentType = 'group';
export const description = 'Holds other objects, and moves, fades and clips them together.';
export const wrapperClass = GroupWrapper;

export const defaultProps = {
  mask: { type: 'box', description: 'Clips the children to `x y width height`, or to `width height`.' },
  'border-radius': { type: borderRadius, default: 0, description: 'Rounds the mask.' },
  pivot: {
    type: commonProps.origin.type,
    description: 'The point of the content to scale and turn about. Unlike `origin`, it shifts nothing.',
  },
  overlay: { default: false, description: 'Draws it above its siblings, wherever it stands among them.' },
} as const satisfies PropDefinitions;

export type GroupProps = CreateProps<typeof defaultProps>;

export function create(props: GroupProps, context: ComponentContext): GroupWrapper {
  return new GroupWrapper(props, context);
}
