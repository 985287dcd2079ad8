import type { ComponentContext } from '../../engine/scene/context.js';
import type { CreateProps } from '../../engine/props/element-types.js';
import type { PropDefinitions } from '../../engine/props/definitions.js';
import { CarouselWrapper } from './wrapper.js';

export const componentType = 'carousel';
export const description = 'Scenery that scrolls to the left without end.';
export const wrapperClass = CarouselWrapper;

export const defaultProps = {
  width: { type: 'number', min: 0, description: 'The width, if not that of the stage.' },
  height: { type: 'number', min: 0, description: 'The height, if not that of the stage.' },
  first: { type: 'image', description: 'The picture that passes once, at the start.' },
  next: { type: 'image', description: 'The picture that repeats after it.' },
  last: { type: 'image', description: 'The picture that it stops at, after `finish()`.' },
  speed: { default: 120, description: 'Units per second. A negative speed scrolls to the right.' },
  start: { default: true, description: 'Whether it moves. `false` holds it where it is.' },
} as const satisfies PropDefinitions;

export type CarouselProps = CreateProps<typeof defaultProps>;

export function create(props: CarouselProps, context: ComponentContext): CarouselWrapper {
  return new CarouselWrapper(props, context);
}
