import type { CreateProps } from '../../engine/props/element-types.js';
import { AnchorWrapper } from './wrapper.js';

export const componentType = 'anchor';
export const description = 'A named point that draws nothing: a place to move things to.';
export const invisible = true;
export const wrapperClass = AnchorWrapper;
export const defaultProps = {};

export function create({ objectName, type, parent }: CreateProps<typeof defaultProps>): AnchorWrapper {
  return new AnchorWrapper(objectName, type, parent);
}
