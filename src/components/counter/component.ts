import type { ComponentContext } from '../../engine/scene/context.js';
import type { CreateProps } from '../../engine/props/element-types.js';
import type { PropDefinitions } from '../../engine/props/definitions.js';
import { fontProps } from '../common/label.js';
import { blendNumbers, valueTypes, type ValueType } from '../../engine/values/types.js';
import { CounterWrapper } from './wrapper.js';

export const componentType = 'counter';
export const description = 'A number that counts, such as a score.';
export const wrapperClass = CounterWrapper;

const decimalsOf = (value: number): number =>
  /\.(\d{1,10})/.exec(String(+value.toFixed(10)))?.[1].length ?? 0;

/** On its way between two values, it has no more decimals than they do. */
const count: ValueType<number> = {
  ...valueTypes.number,
  blend: (from, to, t) => +blendNumbers(from, to, t).toFixed(Math.max(decimalsOf(from), decimalsOf(to))),
};

export const defaultProps = {
  value: { type: count, default: 0, description: 'The number that it shows.' },
  color: { type: 'color', default: 0x1d2350, description: 'Colour of the digits.' },
  ...fontProps,
} as const satisfies PropDefinitions;

export type CounterProps = CreateProps<typeof defaultProps>;

export function create(props: CounterProps, context: ComponentContext): CounterWrapper {
  return new CounterWrapper(props, context);
}
