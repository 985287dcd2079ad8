import type { ComponentContext, CreateProps, PropDefinitions } from '../../../sdk/index.js';
import { MathWrapper, texIn } from './wrapper.js';

export const componentType = 'math';
export const description = 'A formula, written in TeX. It needs `scene-player/math`.';
export const wrapperClass = MathWrapper;

export const defaultProps = {
  text: { type: 'string', fromContent: texIn, description: 'Its TeX. If unset, the content of the tag.' },
  fill: { type: 'color', default: 0x000000, description: 'Its colour.' },
  'font-size': { default: 26, min: 0, description: 'That of the text that it should match, in scene units.' },
  width: { type: 'number', min: 0, description: 'A wider formula shrinks to this.' },
} as const satisfies PropDefinitions;

export type MathProps = CreateProps<typeof defaultProps>;

export function create(props: MathProps, context: ComponentContext): MathWrapper {
  return new MathWrapper(props, context);
}
