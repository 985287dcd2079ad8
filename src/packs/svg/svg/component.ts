import type { ComponentContext, CreateProps, PropDefinitions } from '../../../sdk/index.js';
import { SvgWrapper } from './wrapper.js';

export const componentType = 'svg';
export const description = 'An SVG file whose named elements can be objects. It needs `scene-player/svg`.';
export const wrapperClass = SvgWrapper;

export const defaultProps = {
  src: { type: 'url', description: 'An SVG file, CORS permitting.' },
  width: { type: 'number', min: 0, description: 'If unset, it follows `height` or the file.' },
  height: { type: 'number', min: 0, description: 'If unset, it follows `width` or the file.' },
} as const satisfies PropDefinitions;

export type SvgProps = CreateProps<typeof defaultProps>;

export function create(props: SvgProps, context: ComponentContext): SvgWrapper {
  return new SvgWrapper(props, context);
}
