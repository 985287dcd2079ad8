import type { Action } from '../../engine/scene/actions.js';
import type { Step } from '../run/step.js';
import { textOf } from '../values.js';
import type { DefineAction } from './define.js';

/** Ends the started activity, and gives the detail of its event. */
function end({ services: { host } }: Step, isFinished: boolean): object | undefined {
  return host.score.phase === 'started' ? host.score.end(isFinished) : undefined;
}

function answer(isCorrect: boolean, action: Action, step: Step): void {
  const { score } = step.services.host;
  step.services.grading.pick(isCorrect);
  step.emit('scene-answer', {
    isCorrect,
    concept: action['concept-name'] ?? null,
    option: action.option ?? null,
    score: score.detail,
  });
}

export function defineHostActions(defineAction: DefineAction): void {
  defineAction('start-activity', (_, step) => {
    const { score } = step.services.host;
    [score.phase, score.since] = ['started', step.clock.now];
    step.services.gate.isFinished = false;
    step.emit('scene-activity-start');
  });
  defineAction('stop-activity', (_, step) => {
    const detail = end(step, false);
    if (detail) step.emit('scene-activity-stop', detail);
  });
  defineAction('finish-activity', (_, step) => {
    const { services, scope } = step;
    const detail = end(step, true);
    // Skipping must not carry its own sequence past it.
    services.interpreter.flows.untag(scope.flow, 'skip');
    step.halt();
    if (!detail) return;
    services.interpreter.skip();
    for (const timer of services.timers.values()) timer.end();
    services.gate.cancelReminder();
    services.gate.isFinished = true;
    step.emit('scene-activity-finish', detail);
  });

  defineAction('pick-correct', (action, step) => answer(true, action, step));
  defineAction('pick-wrong', (action, step) => answer(false, action, step));
  defineAction('reset-question-attempt', (_, { services }) => services.grading.mark());
  defineAction('set-current-concept', ({ value }, step) => {
    step.services.grading.mark();
    step.emit('scene-concept', { concept: value ?? null });
  });

  for (const [kind, key] of [
    ['scene', 'scene-id'],
    ['location', 'location-id'],
    ['scene-exit', 'exit-point'],
  ]) {
    defineAction(
      kind,
      (action, { emit }) =>
        void emit('scene-navigate', { kind: kind.replace('scene-', ''), to: action[key] ?? null }),
    );
  }
  defineAction('set-progress', (action, { services, emit }) => {
    const [key, value] = [textOf(action['var-name']), action['var-value'] ?? null];
    services.progress.set(key, value);
    emit('scene-progress-change', { key, value, progress: Object.fromEntries(services.progress) });
  });
  defineAction('announce', ({ text }, { services }) => services.host.announce(textOf(text)));
  // A file cannot hold a function, so only an action that was built in code can have one.
  defineAction('callback', ({ callback }, step) => {
    if (typeof callback === 'function') (callback as () => void)();
    else step.report('bad-value', '"callback" is not a function.');
  });
}
