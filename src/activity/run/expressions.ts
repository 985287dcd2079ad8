import { checkLength, isEqual, isMap, isTruthy, numberOf, own, textOf } from '../values.js';

export interface Lookup {
  variable(name: string): unknown;
  param(name: string): unknown;
}

const chained =
  (holds: (a: number, b: number) => boolean) =>
  (args: unknown[]): boolean =>
    args.slice(1).every((next, i) => holds(numberOf(args[i]) ?? 0, numberOf(next) ?? 0));

const itemsOf = (value: unknown): ArrayLike<unknown> =>
  typeof value === 'string' || Array.isArray(value) ? value : isMap(value) ? Object.entries(value) : [];

const OPERATORS = new Map<unknown, (args: unknown[]) => unknown>([
  ['eq', (args) => args.every((arg) => isEqual(arg, args[0]))],
  ['and', (args) => args.every(isTruthy)],
  ['or', (args) => args.find(isTruthy)],
  ['>', chained((a, b) => a > b)],
  ['<', chained((a, b) => a < b)],
  ['len', ([value]) => itemsOf(value).length],
  ['first', ([value]) => itemsOf(value)[0]],
  [
    '.',
    ([collection, key, fallback]) =>
      own(typeof collection === 'string' ? [...collection] : collection, key) ?? fallback,
  ],
  ['dec', ([value]) => (numberOf(value) ?? 0) - 1],
  [
    'str',
    (args) => {
      const texts = args.map(textOf);
      checkLength(texts.reduce((sum, text) => sum + text.length, 0));
      return texts.join('');
    },
  ],
]);

export function evaluate(
  expression: unknown,
  lookup: Lookup,
  onUnknown: (operator: unknown, known: unknown[]) => void,
): unknown {
  if (Array.isArray(expression)) {
    const [name, ...args] = expression as unknown[];
    const operator = OPERATORS.get(name);
    if (!operator) onUnknown(name, [...OPERATORS.keys()]);
    return operator?.(args.map((arg) => evaluate(arg, lookup, onUnknown))) ?? null;
  }
  if (typeof expression !== 'string') return expression ?? null;
  const name = expression.slice(1);
  if (expression[0] === '@') return lookup.variable(name) ?? null;
  if (expression[0] === '#') return lookup.param(name) ?? null;
  return expression[0] === ':' ? name : expression;
}
