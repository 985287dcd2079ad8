import type { ComponentContext } from '../../engine/scene/context.js';
import type { CreateProps } from '../../engine/props/element-types.js';
import type { PropDefinitions } from '../../engine/props/definitions.js';
import { TrafficLightWrapper } from './wrapper.js';

export const componentType = 'traffic-light';
export const description = 'Three lamps, of which one at most is lit.';
export const wrapperClass = TrafficLightWrapper;

export const defaultProps = {
  color: {
    values: ['red', 'yellow', 'green', 'none'],
    default: 'none',
    description: 'The lamp that is lit.',
  },
  height: { default: 240, min: 0, description: 'In scene units. The width follows.' },
  'red-text': { default: 'Red', description: 'What screen readers say for the red lamp.' },
  'yellow-text': { default: 'Yellow', description: 'What they say for the yellow lamp.' },
  'green-text': { default: 'Green', description: 'What they say for the green lamp.' },
  'none-text': { default: 'Off', description: 'What they say while all are dark.' },
} as const satisfies PropDefinitions;

export type TrafficLightProps = CreateProps<typeof defaultProps>;

export function create(props: TrafficLightProps, context: ComponentContext): TrafficLightWrapper {
  return new TrafficLightWrapper(props, context);
}
