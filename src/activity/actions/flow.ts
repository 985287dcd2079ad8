import type { Action } from '../../engine/scene/actions.js';
import type { TemplateTools } from '../../engine/scene/template-host.js';
import { Flow } from '../run/flow.js';
import type { Job } from '../run/interpreter.js';
import { shorten } from '../run/shorten.js';
import type { Step } from '../run/step.js';
import type { Task } from '../run/tasks.js';
import { defineTask } from '../run/tasks.js';
import { isMap, isTruthy, listOf, mapOf, numberOf, own, textOf } from '../values.js';
import type { DefineAction } from './define.js';

const BLOCKING_TAG = 'user-interactions-blocked';

interface Sequence {
  steps: unknown;
  /** The step that is running. */
  index: number;
  /** What that step and the next one were like when saved, to find the place again in a list that was edited. */
  marks?: string[];
  isDialog?: boolean;
  awaitsUser?: boolean;
  onInterrupt?: unknown;
  isSkipping?: boolean;
  isSkippable?: boolean;
  /** A workflow's variable, its closing steps, and the places of those steps that it had not done when it began. */
  workflow?: { key: string; closing: unknown; left: number[] };
}

function stepsOf({ steps, workflow }: Sequence): unknown[] {
  if (!workflow) return listOf(steps);
  const all = [...listOf(steps), ...listOf(workflow.closing)];
  return workflow.left.map((place) => all[place]).filter((step) => step !== undefined);
}

/** Where the running step is now. If it was changed or taken out, the one after it tells. */
function findPlace(
  steps: unknown[],
  { index, marks = [] }: Sequence,
  hashOf: TemplateTools['hashOf'],
): number {
  for (const [shift, mark] of marks.entries()) {
    const places = [...steps.keys()].filter((i) => hashOf(steps[i]) === mark).map((i) => i - shift);
    if (places.length) return places.sort((a, b) => Math.abs(a - index) - Math.abs(b - index))[0];
  }
  return index;
}

function runSequence(task: Task<Sequence>): void {
  const { step, state } = task;
  const { scope } = step;
  const { interpreter, gate, host } = step.services;
  const { isDialog, awaitsUser, onInterrupt, workflow } = state;
  const steps = stepsOf(state);

  const watch = (flow: Flow): void => {
    if (onInterrupt != null && flow.state === 'open')
      flow.interrupts.add(() => interpreter.startRoot(onInterrupt, { params: scope.params }));
  };
  const next = (): void => {
    const index = ++state.index;
    if (index >= steps.length || (workflow && isTruthy(own(steps[index - 1], 'workflow-user-input')))) {
      gate.blockers.delete(task);
      if (isDialog) gate.restartReminder();
      return awaitsUser ? void gate.waiting.add(scope.flow) : task.finish();
    }
    let action = steps[index];
    if (workflow) {
      step.services.variables.append(workflow.key, workflow.left[index]);
      if (isMap(action)) action = { ...action, 'workflow-user-input': false };
    }
    const flow = new Flow(scope.flow, task);
    flow.isSkipping = Boolean(state.isSkipping);
    watch(flow);
    if (isDialog) gate.cancelReminder();
    const tags = state.isSkippable ? [...step.tags, 'skip'] : step.tags;
    const { params, name } = scope;
    interpreter.begin(action, { flow, params, name, tags, dialog: isDialog ? task : scope.dialog });
  };

  task.onFlowEnd = (outcome, flow) => {
    if (outcome === 'halted') {
      gate.blockers.delete(task);
      return step.halt();
    }
    if (flow.isSkipping) state.isSkipping = true;
    if (flow.tags.has('skip')) state.isSkippable = true;
    next();
  };
  task.isAtEnd = () =>
    state.index === steps.length - 1 && !isDialog && !awaitsUser && !gate.blockers.has(task);
  if (task.resumed) {
    state.index = findPlace(steps, state, host.hashOf);
    if (task.flow) watch(task.flow);
  } else {
    if (scope.tags.includes(BLOCKING_TAG)) gate.blockers.add(task);
    next();
  }
}

const startSequence = defineTask<Sequence>('sequence', {
  shape: { index: 'count', 'marks?': ['text'], 'workflow?': { key: 'text', left: ['count'] } },
  isPassive: true,
  run: runSequence,
  save({ state, step }) {
    const index = Math.max(0, state.index);
    return {
      ...state,
      index,
      marks: stepsOf(state)
        .slice(index, index + 2)
        .map(step.services.host.hashOf),
    };
  },
});

function sequence(action: Action, step: Step, workflow?: Sequence['workflow']): void {
  const { interpreter } = step.services;
  const { scope } = step;
  const awaitsUser = isTruthy(action['workflow-user-input']) || undefined;
  const isDialog = action['editor-type'] === 'dialog' || undefined;
  const isSkipping = scope.flow.isSkipping || undefined;
  if (awaitsUser && isSkipping) return;
  shorten(scope, interpreter.flows);
  if (awaitsUser) interpreter.flows.untag(scope.flow, 'skip');
  if (isDialog && !scope.tags.includes('fx')) interpreter.skip();
  const manner = {
    isDialog,
    awaitsUser,
    isSkipping,
    isSkippable: isDialog,
    onInterrupt: action['on-interrupt'],
  };
  startSequence(step.waiting, { steps: action.data, index: -1, ...manner, workflow });
}

function workflow(action: Action, step: Step): void {
  const key = textOf(action.key ?? 'default-workflow-key');
  const done = new Set(listOf(step.variables.get(key)));
  const all = [...listOf(action.data), ...listOf(action['on-end'])];
  sequence(action, step, {
    key,
    closing: action['on-end'],
    left: [...all.keys()].filter((place) => !done.has(place)),
  });
}

const startParallel = defineTask<object>('parallel', {
  shape: {},
  isPassive: true,
  run(task) {
    task.onFlowEnd = (outcome) => (outcome === 'finished' ? task.finish() : task.step.halt());
    task.isAtEnd = () => true;
  },
});

function runParallel(step: Step, children: unknown[]): void {
  const { interpreter } = step.services;
  const { scope } = step;
  if (!children.length) return;
  shorten(scope, interpreter.flows);
  const flow = new Flow(scope.flow, startParallel(step.waiting, {}));
  flow.isSkipping = scope.flow.isSkipping;
  flow.branches = new Set(children.keys());
  const shared = { ...scope, flow, tags: step.tags, isBackground: undefined };
  let begun = 0;
  const rest = (): Job[] =>
    children
      .slice(begun)
      .map((action, i) => ({ do: 'begin', action, scope: { ...shared, branch: begun + i } }));
  interpreter.before(rest, () => {
    for (const child of children) interpreter.begin(child, { ...shared, branch: begun++ });
  });
}

const wait = defineTask<{ delay: number }>('wait', {
  shape: { delay: 'time' },
  run: (task) => task.at(task.state.delay, task.finish),
});

export function defineFlowActions(defineAction: DefineAction): void {
  defineAction('action', ({ id }, step) => step.branch(id ?? ''));
  for (const type of ['sequence', 'sequence-data'])
    defineAction(type, (action, step) => sequence(action, step));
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
  defineAction('workflow', workflow);
  defineAction('empty', ({ duration }, step) => {
    const delay = numberOf(duration) ?? 0;
    if (delay > 0) wait(step.waiting, { delay });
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
    if (scope.dialog) scope.dialog.state.isSkipping = undefined;
    for (const flow of scope.flow.lineage()) flow.isSkipping = false;
  });
}
