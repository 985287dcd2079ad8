import type { ComponentContext, CreateProps, Point, PropDefinitions, ValueType } from '../../../sdk/index.js';
import { entityProps } from '../entities/props.js';
import { LinkEntity } from './entity.js';
import { ARROWS } from './line.js';
import { LinkWrapper } from './wrapper.js';

export const componentType = 'link';
export const description = 'A line that joins two named objects, from edge to edge, and follows them.';
export const floats = true;
export const wrapperClass = LinkWrapper;
export const events = {
  'scene-connect': 'One of its ends is being moved to another node. Cancel it to refuse that.',
};

const dashes: ValueType<readonly number[], string | readonly number[]> = {
  read(input) {
    const lengths = String(input)
      .replace(/px|[[\]]/gi, '')
      .trim()
      .split(/[\s,]+/)
      .map(Number);
    return lengths.every((length) => length >= 0 && length < Infinity) ? Object.freeze(lengths) : undefined;
  },
  expects: 'a list of lengths. Try "6 4"',
};

const MOST_BENDS = 100;

const points: ValueType<readonly Point[], string | readonly Point[]> = {
  read(input) {
    const text = typeof input === 'string' ? input : JSON.stringify(input, ['x', 'y']);
    const numbers = text
      .replace(/"[xy]":|px|[[\]{}(),;]/g, ' ')
      .trim()
      .split(/\s+/)
      .filter(Boolean)
      .map(Number);
    const isFine =
      numbers.length % 2 === 0 && numbers.length <= 2 * MOST_BENDS && numbers.every(Number.isFinite);
    return isFine
      ? Object.freeze(numbers.flatMap((x, i) => (i % 2 ? [] : { x, y: numbers[i + 1] })))
      : undefined;
  },
  expects: `a list of up to ${MOST_BENDS} points. Try "100 40, 100 200"`,
};

export const defaultProps = {
  from: { type: 'string', description: 'The name of the object that it starts at.' },
  to: { type: 'string', description: 'The name of the object that it ends at.' },
  route: {
    values: ['straight', 'elbow', 'curve'],
    default: 'straight',
    description: 'The way that it takes. An elbow goes round all nodes.',
  },
  avoid: { default: false, description: 'Makes a straight or curved link go round nodes too.' },
  bends: { type: points, description: 'Points that it must pass through: `100 40, 100 200`.' },
  'from-port': {
    type: 'string',
    description: "`top`, `right`, `bottom`, `left` or a port of the node's entity.",
  },
  'to-port': { type: 'string', description: 'As `from-port`. Without one, it takes the side that suits it.' },
  'from-point': { type: 'point', description: 'Where it starts if it has no `from`.' },
  'to-point': { type: 'point', description: 'Where it ends if it has no `to`.' },
  label: { type: 'string', description: 'Words half-way along it, or where they cover nothing.' },
  'start-arrow': { values: ARROWS, description: 'The head at its start. If unset, none.' },
  'end-arrow': { values: ARROWS, description: 'The head at its end. If unset, `arrow`.' },
  stroke: { type: 'color', description: 'The colour of the line.' },
  'stroke-width': { type: 'number', min: 0, description: 'The width of the line. If unset, 2.' },
  dash: { type: dashes, description: 'The lengths of dashes and gaps, in turn.' },
  entity: { default: 'link', description: 'A name given to `defineEntity`, with `start` and `end` parts.' },
  ...entityProps,
} as const satisfies PropDefinitions;

export type LinkProps = CreateProps<typeof defaultProps>;

export function create(props: LinkProps, context: ComponentContext): LinkWrapper {
  return new LinkWrapper(new LinkEntity(props, context));
}
