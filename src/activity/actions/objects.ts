import type { Action } from '../../engine/scene/actions.js';
import { propagate } from '../objects/pseudo.js';
import type { Step } from '../run/step.js';
import { listOf, mapOf, numberOf, own, textOf, type Data } from '../values.js';
import type { DefineAction } from './define.js';
import { lessonSet } from './providers.js';

function applyState(target: unknown, id: unknown, step: Step): void {
  const member = step.target(target);
  if (!member) return;
  const { states, 'states-aliases': aliases } = member.data;
  const state = own(states, own(aliases, id) ?? id);
  // Templates pass params through an id such as "default" that no state has.
  const isMissing = id != null && state == null && !Object.keys(step.params).length;
  if (isMissing)
    step.report('missing-reference', `The object "${member.name}" has no state "${textOf(id)}".`);
  step.services.members.patch(member, { ...mapOf(state), ...step.params });
}

function patchTarget({ target }: Action, step: Step, patch: Data): void {
  const member = step.target(target);
  if (member) step.services.members.patch(member, patch);
}

function createObjects(action: Action, step: Step): void {
  const { services, clock } = step;
  const parent = action.target == null ? undefined : step.target(action.target);
  if (action.target != null && !parent) return;
  const interval = numberOf(action['emit-interval']);
  const emit = (left: number): void => {
    const name = services.members.createCopy(
      textOf(action['root-object']),
      mapOf(action.data),
      parent?.element,
    );
    if (name && action['on-emit'] != null)
      services.interpreter.startRoot(action['on-emit'], { params: { transition: name } });
    if (name && left > 1) clock.after(Math.max(1, interval!), () => emit(left - 1));
  };
  const count = interval === undefined ? 1 : (numberOf(action['max-count']) ?? 1);
  if (count > 0) emit(count);
}

function animatePath({ target, state }: Action, step: Step): unknown {
  const member = step.target(target);
  if (state !== 'play') return step.call(member, 'reset');
  const { signal } = step;
  signal.addEventListener('abort', () => member?.element.isConnected && step.call(member, 'stop'));
  return step.call(member, 'play');
}

export function defineObjectActions(defineAction: DefineAction): void {
  defineAction('state', ({ target, id }, step) => applyState(target, id, step));
  defineAction('mass-state', ({ targets, id }, step) =>
    listOf(targets).forEach((target) => applyState(target, id, step)),
  );
  defineAction('set-attribute', (action, step) =>
    patchTarget(action, step, { [textOf(action['attr-name'])]: action['attr-value'] ?? null }),
  );
  defineAction('set-text', (action, step) => patchTarget(action, step, { text: textOf(action.text) }));
  defineAction('show-view', ({ id }, step) => {
    const view = own(step.services.template.views, id);
    if (view == null) step.report('missing-reference', `There is no view "${textOf(id)}".`);
    else {
      const { members } = step.services;
      for (const member of members.topLevel()) members.patch(member, { visible: false });
      for (const [target, patch] of Object.entries(mapOf(own(view, 'objects'))))
        patchTarget({ target }, step, mapOf(patch));
    }
  });

  defineAction('create-object', createObjects);
  defineAction('propagate-objects', ({ id, from }, step) => {
    const [member, items] = [step.target(id), lessonSet(from, step)];
    if (!member || !items) return;
    const { objects, children } = propagate(member.data, items);
    step.services.members.fill(member, children, objects);
  });

  /** For the types that only call a method of their target. */
  const calls = (type: string, method: string, argument?: string): void =>
    defineAction(
      type,
      (action, step) =>
        void step.call(
          step.target(action.target, 'transition'),
          method,
          ...(argument ? [action[argument] ?? null] : []),
        ),
    );
  calls('clear-painting-area', 'clear');
  calls('counter-inc', 'inc');
  calls('timer-start', 'start');
  calls('timer-reset', 'reset');
  defineAction('set-traffic-light', ({ target, value }, step) => {
    step.call(
      step.target(target, 'transition'),
      'setTrafficLight',
      ['red', 'yellow', 'green'].find((color) => color === value) ?? null,
    );
  });
  defineAction('path-animation', animatePath);
  defineAction('component-action', ({ target, action }, step) => {
    const args = Object.keys(step.params).length ? [step.params] : [];
    return step.call(
      step.target(target, 'transition'),
      step.services.host.camelCase(textOf(action)),
      ...args,
    );
  });
}
