import type { ComponentContext } from '../../engine/scene/context.js';
import type { CreateProps } from '../../engine/props/element-types.js';
import type { PropDefinitions } from '../../engine/props/definitions.js';
import { defaultProps as backgroundProps } from '../background/component.js';
import { LayeredBackgroundWrapper } from './wrapper.js';

export const componentType = 'layered-background';
export const description = 'Three pictures behind the scene, one over another.';
export const wrapperClass = LayeredBackgroundWrapper;

export const defaultProps = {
  background: { type: 'image', description: 'The bottom picture.' },
  surface: { type: 'image', description: 'The middle picture.' },
  decoration: { type: 'image', description: 'The top picture.' },
  'image-size': backgroundProps['image-size'],
} as const satisfies PropDefinitions;

export type LayeredBackgroundProps = CreateProps<typeof defaultProps>;

export function create(props: LayeredBackgroundProps, context: ComponentContext): LayeredBackgroundWrapper {
  return new LayeredBackgroundWrapper(props, context);
}
