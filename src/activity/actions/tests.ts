import type { Action } from '../../engine/scene/actions.js';
import { holdsPoint, overlap } from '../objects/boxes.js';
import type { Step } from '../run/step.js';
import { isEqual, isTruthy, listOf, mapOf, numberOf, own, textOf } from '../values.js';
import type { DefineAction } from './define.js';

type Test = (action: Action, step: Step) => boolean;

const branchFor = (action: Action, result: boolean): unknown => (result ? action.success : action.fail);

function isUnderPointer(name: unknown, step: Step): boolean {
  const pointer = step.services.pointer.point;
  const member = step.target(name);
  return Boolean(pointer && member && holdsPoint(member.element.getBounds(), pointer));
}

function testInequality(action: Action, step: Step): boolean {
  const [count, limit] = [step.services.variables.get(action['var-name']), action.value].map(
    (value) => numberOf(value) ?? 0,
  );
  if (action.inequality === '<=') return count <= limit;
  if (action.inequality === '>=') return count >= limit;
  throw step.services.host.sceneError(
    'bad-value',
    `"${textOf(action.inequality)}" is not an inequality. Try <= or >=.`,
  );
}

function testEachUnderPointer(action: Action, step: Step): void {
  const { pointer } = step.services;
  if (!pointer.point) return;
  listOf(action.transitions).forEach((transition, i) => {
    const result = isUnderPointer(transition, step);
    if (pointer.results.get(textOf(transition)) === result) return;
    pointer.results.set(textOf(transition), result);
    step.detach(branchFor(action, result), {
      ...mapOf(listOf(action['action-params'])[i]),
      transition,
      ...step.params,
    });
  });
}

export function defineTestActions(defineAction: DefineAction): void {
  const awaited = (type: string, test: Test): void =>
    defineAction(type, (action, step) => step.branch(branchFor(action, test(action, step))));
  const detached = (type: string, test: Test): void =>
    defineAction(type, (action, step) => step.detach(branchFor(action, test(action, step))));
  const valuesOf = (action: Action, { services }: Step): unknown[] =>
    listOf(action['var-names']).map((name) => services.variables.get(name));

  awaited('test-var-scalar', (action, { services }) =>
    isEqual(services.variables.get(action['var-name']), action.value),
  );
  awaited('test-value', ({ value1, value2 }) => isEqual(value1, value2));
  awaited('test-var-list', (action, step) => isEqual(valuesOf(action, step), listOf(action.values)));
  awaited('test-var-inequality', testInequality);
  awaited('test-expression', ({ expression }, { services, params }) =>
    isTruthy(services.variables.evaluate(expression, params)),
  );
  awaited('test-random', ({ chance }, { random }) => random() < (numberOf(chance) ?? 0));
  awaited('test-transition-and-pointer-collide', ({ transition }, step) => isUnderPointer(transition, step));

  detached('test-var-list-at-least-one-true', (action, step) => valuesOf(action, step).includes(true));
  detached('test-var', (action, { services }) =>
    isEqual(
      own(action.var, action.property),
      own(services.variables.get(action['var-name']), action.property),
    ),
  );
  detached('test-transitions-collide', (action, step) => {
    const [first, second] = [step.target(action['transition-1']), step.target(action['transition-2'])];
    return Boolean(first && second && overlap(first.element.getBounds(), second.element.getBounds()) >= 0);
  });

  defineAction('test-transitions-and-pointer-collide', testEachUnderPointer);
  defineAction('case', ({ options, value }, step) =>
    step.branch((value == null ? undefined : own(options, value)) ?? own(options, 'default')),
  );
}
