import type { CreateProps } from '../../engine/props/element-types.js';
import type { PropDefinitions } from '../../engine/props/definitions.js';
import { shapeProps } from '../common/shape-props.js';
import { CircleWrapper } from './wrapper.js';

export const componentType = 'circle';
export const description = 'A circle, centred on `x` and `y`.';
export const wrapperClass = CircleWrapper;
/** @internal */
export const isPlain = true;

export const defaultProps = {
  radius: { default: 50, min: 0, description: 'In scene units.' },
  ...shapeProps,
} as const satisfies PropDefinitions;

export type CircleProps = CreateProps<typeof defaultProps>;

export function create(props: CircleProps): CircleWrapper {
  return new CircleWrapper(props);
}
