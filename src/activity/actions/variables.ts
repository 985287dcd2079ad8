import type { Action } from '../../engine/scene/actions.js';
import type { Step } from '../run/step.js';
import { checkLength, isEqual, isTruthy, listOf, numberOf, shuffled, textOf } from '../values.js';
import type { DefineAction } from './define.js';

type Operations<Args extends unknown[]> = ReadonlyMap<unknown, (...args: Args) => unknown>;

const ARITHMETIC: Operations<[number, number]> = new Map([
  ['plus', (a: number, b: number) => a + b],
  ['div-floor', (a, b) => Math.floor(a / b)],
  ['div-ceil', (a, b) => Math.ceil(a / b)],
]);

const STRING_OPERATIONS: Operations<[string, (number | undefined)[]]> = new Map([
  ['subs', (text: string, [start, end]: (number | undefined)[]) => text.slice(start, end)],
  [
    'right-pad',
    (text, [length = 0]) => {
      checkLength(length);
      return text.padEnd(length);
    },
  ],
]);

const COUNTING: Operations<[number, unknown]> = new Map<unknown, (count: number, reset: unknown) => unknown>([
  ['increase', (count) => count + 1],
  ['decrease', (count) => count - 1],
  ['reset', (_, reset) => reset],
]);

/** Applies one of a set of operations and stores the result. An unknown one is reported. */
function operate<Args extends unknown[]>(
  step: Step,
  variable: unknown,
  operations: Operations<Args>,
  name: unknown,
  ...args: Args
): void {
  const operation = operations.get(name);
  if (operation) step.services.variables.set(variable, operation(...args));
  else
    step.report(
      'bad-value',
      `"${textOf(name)}" is not an operation. Try ${[...operations.keys()].join(', ')}.`,
    );
}

function setAll(action: Action, { services, random }: Step, values: unknown[]): void {
  const ordered = isTruthy(action.shuffled) ? shuffled(values, random) : values;
  listOf(action['var-names'])
    .slice(0, values.length)
    .forEach((name, i) => services.variables.set(name, ordered[i]));
}

export function defineVariableActions(defineAction: DefineAction): void {
  /** For the types that put one value in `var-name`. */
  const assigns = (type: string, valueOf: (action: Action, step: Step) => unknown): void =>
    defineAction(type, (action, step) =>
      step.services.variables.set(action['var-name'], valueOf(action, step)),
    );

  assigns('set-variable', (action) => action['var-value']);
  assigns('copy-variable', ({ from }, { services }) => services.variables.get(from));
  assigns('copy-current-user-to-variable', (_, { services }) => services.options.user);
  assigns(
    'map-value',
    ({ from, to, value }) => listOf(to)[listOf(from).findIndex((item) => isEqual(item, value))],
  );
  assigns('set-random', ({ start, end }, { random }) => {
    const [low, high] = [numberOf(start) ?? 0, numberOf(end) ?? 0];
    return low + Math.floor(random() * (high - low + 1));
  });

  defineAction('set-variable-list', (action, step) => setAll(action, step, listOf(action.values)));
  defineAction('copy-variables', (action, step) =>
    setAll(
      action,
      step,
      listOf(action['from-list']).map((name) => step.services.variables.get(name)),
    ),
  );
  defineAction('counter', (action, step) => {
    const name = action['counter-id'];
    operate(
      step,
      name,
      COUNTING,
      action['counter-action'],
      numberOf(step.services.variables.get(name)) ?? 0,
      action['counter-value'],
    );
  });
  defineAction('calc', (action, step) => {
    operate(
      step,
      action['var-name'],
      ARITHMETIC,
      action.operation,
      numberOf(action['value-1']) ?? 0,
      numberOf(action['value-2']) ?? 0,
    );
  });
  defineAction('string-operation', (action, step) => {
    operate(
      step,
      action['var-name'],
      STRING_OPERATIONS,
      action.operation,
      textOf(action.string),
      listOf(action.options).map(numberOf),
    );
  });
  defineAction('clear-vars', (_, { services: { host, grading, handedOut } }) => {
    host.variables.clear();
    grading.clear();
    handedOut.clear();
  });

  const log = (value: unknown): void => console.debug('scene-player:', value);
  defineAction('log', ({ message }) => log(message));
  defineAction('log-var', (action, { services }) => log(services.variables.get(action['var-name'])));
}
