import type { ComponentContext, CreateProps, PropDefinitions } from '../../../sdk/index.js';
import { entityProps } from '../entities/props.js';
import { ownText } from './content.js';
import { NodeEntity } from './entity.js';
import { NodeWrapper } from './wrapper.js';

export const componentType = 'node';
export const description = 'A shape in a diagram. Its parts decide what can be done with it.';
export const wrapperClass = NodeWrapper;
export const events = {
  'scene-connect': 'A link is being made from it, or to it. Cancel it to refuse the link.',
};

const CEILING = { max: 100_000_000, isCeiling: true };

export const defaultProps = {
  entity: {
    default: 'box',
    description: '`box`, `ellipse`, `diamond`, `note`, `class`, or a name given to `defineEntity`.',
  },
  width: { type: 'number', min: 0, ...CEILING, description: "If unset, the entity's." },
  height: {
    type: 'number',
    min: 0,
    ...CEILING,
    description: "If unset, the entity's, or more if its texts need that.",
  },
  heading: { type: 'string', description: 'The text of its `heading` part.' },
  text: {
    type: 'string',
    fromContent: (element: Element) => ownText(element) || undefined,
    description: 'The text of its `text` part. If unset, the words in the tag are.',
  },
  controls: { default: false, description: 'Adds the part that makes it resizable and connectable.' },
  container: { default: false, description: 'Adds the part that takes in the nodes dropped on it.' },
  inside: { type: 'string', description: 'The name of the container that carries it.' },
  draggable: { default: true, description: 'Whether it can be moved. Nodes can, unless this is `"false"`.' },
  fill: { type: 'color', description: 'The colour of its body.' },
  'border-color': { type: 'color', description: 'The colour of its edge.' },
  'border-width': { type: 'number', min: 0, ...CEILING, description: 'The width of its edge.' },
  'border-radius': { type: 'number', min: 0, ...CEILING, description: 'How far its corners are rounded.' },
  ...entityProps,
} as const satisfies PropDefinitions;

export type NodeProps = CreateProps<typeof defaultProps>;

export function create(props: NodeProps, context: ComponentContext): NodeWrapper {
  return new NodeWrapper(new NodeEntity(props, context));
}
