import type { ComponentContext, CreateProps, PropDefinitions } from '../../../sdk/index.js';
import { partProps } from '../props.js';
import { PartWrapper } from '../question/part.js';

export const componentType = 'target';
export const description = 'A place for the choices of a `match` question. It needs `scene-player/lesson`.';

export const defaultProps = {
  name: {
    type: 'string',
    description: 'What `goes-in` calls it. Without `x` and `y`, it is also its heading.',
  },
  ...partProps,
} as const satisfies PropDefinitions;

export type TargetProps = CreateProps<typeof defaultProps>;

export function create(props: TargetProps, context: ComponentContext): PartWrapper {
  return new PartWrapper(props, context);
}
