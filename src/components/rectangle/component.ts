import type { CreateProps } from '../../engine/props/element-types.js';
import type { PropDefinitions } from '../../engine/props/definitions.js';
import type { ComponentContext } from '../../engine/scene/context.js';
import { borderRadius } from '../common/rounded-box.js';
import { shapeProps } from '../common/shape-props.js';
import { RectangleWrapper } from './wrapper.js';

export const componentType = 'rectangle';
export const tagName = 'scene-rect';
export const description = 'A rectangle, with a colour or gradient, rounded corners, a border and a shadow.';
export const wrapperClass = RectangleWrapper;
/** @internal */
export const isPlain = true;

export const defaultProps = {
  width: { default: 100, min: 0, description: 'In scene units.' },
  height: { default: 100, min: 0, description: 'In scene units.' },
  'border-radius': { type: borderRadius, default: 0, description: 'One to four radii, in the order of CSS.' },
  ...shapeProps,
} as const satisfies PropDefinitions;

export type RectangleProps = CreateProps<typeof defaultProps>;

export function create(props: RectangleProps, context: ComponentContext): RectangleWrapper {
  return new RectangleWrapper(props, context);
}
