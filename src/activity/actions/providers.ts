import type { Action } from '../../engine/scene/actions.js';
import type { Step } from '../run/step.js';
import {
  checkLength,
  isEqual,
  isMap,
  isTruthy,
  listOf,
  mapOf,
  numberOf,
  own,
  shuffled,
  textOf,
} from '../values.js';
import type { DefineAction } from './define.js';

function notHandedOut(action: Action, { services }: Step, items: unknown[]): unknown[] {
  const history =
    action['provider-id'] == null ? undefined : services.handedOut.get(textOf(action['provider-id']));
  return items.filter((item) => !history?.includes(textOf(own(item, 'id'))));
}

function notExcluded(action: Action, items: unknown[]): unknown[] {
  const [field, unwanted] = Object.entries(mapOf(action['exclude-property-values']))[0] ?? [];
  const isAmong = (list: unknown, value: unknown): boolean =>
    listOf(list).some((each) => isEqual(each, value));
  return items.filter(
    (item) => !isAmong(action['exclude-values'], item) && !isAmong(unwanted, own(item, field)),
  );
}

function handOut(action: Action, { services, random }: Step, items: unknown[]): void {
  const kept = items.slice(0, numberOf(action.limit));
  const copies = Math.max(0, Math.floor(numberOf(action.repeat) ?? 1));
  checkLength(copies * Math.max(1, kept.length));
  let list = Array.from({ length: copies }, () => kept).flat();
  if (isTruthy(action.shuffled)) list = shuffled(list, random);
  if (isTruthy(action.unique)) list = [...new Map(list.map((item) => [JSON.stringify(item), item])).values()];

  const names = listOf(action.variables).slice(0, list.length);
  names.forEach((name, i) => services.variables.set(name, list[i]));
  if (action['provider-id'] == null) return;
  const id = textOf(action['provider-id']);
  services.handedOut.set(id, [
    ...(services.handedOut.get(id) ?? []),
    ...names.map((_, i) => textOf(own(list[i], 'id'))),
  ]);
}

/** One of the host's sets of lesson data. One that is missing is reported. */
export function lessonSet(name: unknown, step: Step): unknown[] | undefined {
  const items = own(step.services.options.data, name);
  if (Array.isArray(items)) return items as unknown[];
  step.report(
    'missing-reference',
    `There is no lesson data "${textOf(name)}". Give it in the "data" option.`,
  );
  return undefined;
}

export function defineProviderActions(defineAction: DefineAction): void {
  defineAction('vars-var-provider', (action, step) => {
    const { services } = step;
    const all = listOf(action.from).map((name) => {
      const value = services.variables.get(name);
      return action['provider-id'] != null && (isMap(value) || value == null)
        ? { ...value, id: name }
        : value;
    });
    const items = notHandedOut(action, step, all);
    if (items.length) return handOut(action, step, notExcluded(action, items));
    if (action['on-end'] != null) services.interpreter.startRoot(action['on-end']);
    step.halt();
  });

  defineAction('lesson-var-provider', (action, step) => {
    const set = lessonSet(action.from, step);
    if (!set) return step.halt();
    const items = notExcluded(action, notHandedOut(action, step, set));
    if (items.length) return handOut(action, step, items);
    if (action['on-end'] != null) return step.branch(action['on-end']);
    step.report(
      'missing-reference',
      `The lesson data "${textOf(action.from)}" has run out, and there is no "on-end".`,
    );
    step.halt();
  });
}
