import type { Action } from '../../engine/scene/actions.js';
import type { Step } from '../run/step.js';
import { defineTask } from '../run/tasks.js';
import { listOf, mapOf, numberOf, own, textOf, type Data } from '../values.js';
import { callAndWait } from './calls.js';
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

interface Emitter {
  root: string;
  definitions: Data;
  parent?: string;
  onEmit?: unknown;
  interval: number;
  left: number;
}

const startEmitter = defineTask<Emitter>('emitter', {
  shape: { root: 'text', definitions: 'map', 'parent?': 'text', interval: 'number', left: 'number' },
  run(task) {
    const { step, state } = task;
    const { members, interpreter } = step.services;
    const parent = state.parent === undefined ? undefined : step.target(state.parent);
    if (state.parent !== undefined && !parent) return task.end();
    const wait = (): void => task.at(Math.max(1, state.interval), emit);
    const emit = (): void => {
      let name: string | undefined;
      try {
        name = members.createCopy(state.root, state.definitions, parent);
      } finally {
        if (!name || --state.left <= 0) task.end();
      }
      if (name && state.onEmit != null) interpreter.startRoot(state.onEmit, { params: { transition: name } });
      task.restartTime();
      if (task.isActive) wait();
    };
    if (task.resumed) wait();
    else emit();
  },
});

function createObjects(action: Action, step: Step): void {
  const interval = numberOf(action['emit-interval']);
  const left = interval === undefined ? 1 : (numberOf(action['max-count']) ?? 1);
  if (left <= 0) return;
  startEmitter(step, {
    root: textOf(action['root-object']),
    definitions: mapOf(action.data),
    parent: action.target == null ? undefined : textOf(action.target),
    onEmit: action['on-emit'],
    interval: interval ?? 0,
    left,
  });
}

function animatePath({ target, state }: Action, step: Step): void {
  if (state === 'play') callAndWait(step, { target: textOf(target), method: 'play', stop: 'stop' });
  else step.call(step.target(target), 'reset');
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
    if (member && items) step.services.members.fill(member, textOf(from), items);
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
  defineAction('play-object', ({ target }, step) =>
    callAndWait(step, { target: textOf(target), method: 'play' }),
  );
  defineAction(
    'go-to-step',
    ({ target, id }, step) => void step.call(step.target(target), 'goTo', textOf(id)),
  );
  defineAction('component-action', ({ target, action }, step) => {
    const args = Object.keys(step.params).length ? [step.params] : [];
    const method = step.services.host.camelCase(textOf(action));
    callAndWait(step, { target: textOf(target), byTransition: true, method, args });
  });
}
