import type { CreateProps } from '../../engine/props/element-types.js';
import type { PropDefinitions } from '../../engine/props/definitions.js';
import { TransparentWrapper } from './wrapper.js';

export const componentType = 'transparent';
export const description = 'An invisible area that takes pointer events.';
export const wrapperClass = TransparentWrapper;

export const defaultProps = {
  width: { default: 100, min: 0, description: 'In scene units.' },
  height: { default: 100, min: 0, description: 'In scene units.' },
  offset: { type: 'point', description: 'The point of the area, from its corner, that `x` and `y` place.' },
} as const satisfies PropDefinitions;

export type TransparentProps = CreateProps<typeof defaultProps>;

export function create(props: TransparentProps): TransparentWrapper {
  return new TransparentWrapper(props);
}
