import type { ComponentContext, CreateProps, PropDefinitions, Wrapper } from '../../../sdk/index.js';
import { PartWrapper } from './wrapper.js';

export const componentType = 'part';
export const description =
  'An element of the `<scene-svg>` around it, as an object. `x` and `y` shift it, and it turns about its centre. It needs `scene-player/svg`.';

export const defaultProps = {
  name: { type: 'string', description: "The element's id or layer name. If unset, the tag's own `id`." },
  fill: { type: 'color', description: 'Replaces every fill that it has.' },
  stroke: { type: 'color', description: 'Replaces the colour of every line that it has.' },
} as const satisfies PropDefinitions;

export type PartProps = CreateProps<typeof defaultProps>;

export function create(props: PartProps, context: ComponentContext): Wrapper {
  return new PartWrapper(props, context);
}
