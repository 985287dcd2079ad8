import type { Action } from '../../engine/scene/actions.js';
import { Flow } from '../run/flow.js';
import type { Step } from '../run/step.js';
import { isMap, isTruthy, listOf, mapOf, numberOf, own, textOf } from '../values.js';
import type { DefineAction } from './define.js';

const BLOCKING_TAG = 'user-interactions-blocked';

/** Runs steps in turn. `beforeStep` may return false to end early. */
function runSequence(
  action: Action,
  step: Step,
  steps: unknown[],
  beforeStep?: (index: number) => boolean,
): void {
  const { services, scope } = step;
  const { interpreter, gate } = services;
  const awaitsUser = isTruthy(action['workflow-user-input']);
  const isDialog = action['editor-type'] === 'dialog';
  const state = { isSkipping: scope.flow.isSkipping };
  if (awaitsUser && state.isSkipping) return;
  if (awaitsUser) interpreter.flows.untag(scope.flow, 'skip');
  if (isDialog && !scope.tags.includes('fx')) services.interpreter.skip();

  const finish = step.defer();
  const unblock = scope.tags.includes(BLOCKING_TAG) ? gate.block(scope.flow) : undefined;
  const halt = (): void => {
    unblock?.();
    scope.halt();
  };
  let isSkippable = isDialog;

  const next = (index: number): void => {
    if (index >= steps.length || beforeStep?.(index) === false) {
      unblock?.();
      if (isDialog) gate.restartReminder();
      return awaitsUser ? gate.liftWhileOpen(scope.flow) : finish();
    }
    const goOn = (): void => {
      state.isSkipping ||= flow.isSkipping;
      isSkippable ||= flow.tags.has('skip');
      next(index + 1);
    };
    const flow: Flow = new Flow(scope.flow, goOn, halt);
    flow.isSkipping = state.isSkipping;
    if (action['on-interrupt'] != null)
      flow.interrupts.add(() => interpreter.startRoot(action['on-interrupt'], { params: scope.params }));
    if (isDialog) gate.cancelReminder();
    const tags = isSkippable ? [...step.tags, 'skip'] : step.tags;
    interpreter.begin(steps[index], {
      ...scope,
      ...interpreter.endsOf(flow),
      tags,
      dialog: isDialog ? state : scope.dialog,
    });
  };
  next(0);
}

function runParallel(step: Step, children: unknown[]): void {
  const { scope, services } = step;
  if (!children.length) return;
  const flow = new Flow(scope.flow, step.defer(), scope.halt);
  flow.isSkipping = scope.flow.isSkipping;
  const ends = services.interpreter.endsOf(flow);
  const running = new Set(children.keys());
  const { tags } = step;
  children.forEach((child, i) => {
    const finish = (): void => void (running.delete(i) && !running.size && ends.finish());
    services.interpreter.begin(child, { ...scope, ...ends, tags, finish });
  });
}

function runWorkflow(action: Action, step: Step): void {
  const key = textOf(action.key ?? 'default-workflow-key');
  const recorded = (): unknown[] => listOf(step.variables.get(key));
  const all = [...listOf(action.data), ...listOf(action['on-end'])];
  const left = [...all.keys()].filter((index) => !recorded().includes(index));
  const steps = left.map((index) =>
    isMap(all[index]) ? { ...all[index], 'workflow-user-input': false } : all[index],
  );
  runSequence(action, step, steps, (i) => {
    if (i && isTruthy(own(all[left[i - 1]], 'workflow-user-input'))) return false;
    step.variables.set(key, [...recorded(), left[i]]);
    return true;
  });
}

export function defineFlowActions(defineAction: DefineAction): void {
  defineAction('action', ({ id }, step) => step.branch(id ?? ''));
  for (const type of ['sequence', 'sequence-data'])
    defineAction(type, (action, step) => runSequence(action, step, listOf(action.data)));
  defineAction('parallel', ({ data }, step) => runParallel(step, listOf(data)));
  defineAction('parallel-by-tag', ({ tag }, step) => {
    const tagged = Object.entries(step.services.actions.all()).filter(([, action]) =>
      listOf(mapOf(action).tags).includes(tag),
    );
    runParallel(
      step,
      tagged.map(([name]) => name),
    );
  });
  defineAction('workflow', runWorkflow);
  defineAction('empty', ({ duration }, step) => {
    const delay = numberOf(duration) ?? 0;
    if (delay > 0) step.clock.after(delay, step.defer());
  });

  defineAction('remove-flows', (action, { services }) =>
    services.interpreter.flows.remove(textOf(action['flow-tag'])),
  );
  defineAction('finish-flows', ({ tag }, { services }) =>
    services.interpreter.flows.forceFinish(textOf(tag)),
  );
  defineAction('remove-flow-tag', ({ tag }, { services, scope }) =>
    services.interpreter.flows.untag(scope.flow, textOf(tag)),
  );

  defineAction('skip', (_, { services }) => services.interpreter.skip());
  defineAction('hide-skip', (_, { services }) => services.host.showSkipButton(false));
  defineAction('start-skip-region', (_, { services, scope }) => {
    services.host.showSkipButton(true);
    services.interpreter.flows.tag(scope.flow, 'skip');
  });
  defineAction('end-skip-region', (_, { services, scope }) => {
    services.host.showSkipButton(false);
    if (scope.dialog) scope.dialog.isSkipping = false;
    for (const flow of scope.flow.lineage()) flow.isSkipping = false;
  });
}
