import type { Action } from '../../engine/scene/actions.js';
import type { Step } from '../run/step.js';
import { textOf } from '../values.js';
import type { DefineAction } from './define.js';

/** Ends the started activity, and gives the detail of its event. */
function end({ activity, clock }: Step): object | undefined {
  const { startedAt } = activity;
  activity.startedAt = undefined;
  return startedAt === undefined
    ? undefined
    : { score: activity.scoreDetail(), time: Math.round(clock.now - startedAt) };
}

function answer(isCorrect: boolean, action: Action, step: Step): void {
  const { score } = step.activity;
  if (isCorrect) score.correct++;
  else {
    score.mistake++;
    if (score.isFirstAttempt) score.incorrect++;
  }
  score.isFirstAttempt = false;
  step.emit('scene-answer', {
    isCorrect,
    concept: action['concept-name'] ?? null,
    option: action.option ?? null,
    score: step.activity.scoreDetail(),
  });
}

export function defineHostActions(defineAction: DefineAction): void {
  defineAction('start-activity', (_, step) => {
    step.activity.startedAt = step.clock.now;
    step.activity.gate.isFinished = false;
    step.emit('scene-activity-start');
  });
  defineAction('stop-activity', (_, step) => {
    const detail = end(step);
    if (detail) step.emit('scene-activity-stop', detail);
  });
  defineAction('finish-activity', (_, step) => {
    const { activity, scope } = step;
    const detail = end(step);
    // Skipping must not carry its own sequence past it.
    activity.interpreter.flows.untag(scope.flow, 'skip');
    step.halt();
    if (!detail) return;
    activity.skip();
    for (const id of activity.timers.keys()) activity.stopTimer(id);
    activity.gate.cancelReminder();
    activity.gate.isFinished = true;
    step.emit('scene-activity-finish', detail);
  });

  defineAction('pick-correct', (action, step) => answer(true, action, step));
  defineAction('pick-wrong', (action, step) => answer(false, action, step));
  defineAction('reset-question-attempt', (_, { activity }) => void (activity.score.isFirstAttempt = true));
  defineAction('set-current-concept', ({ value }, step) => {
    step.activity.score.isFirstAttempt = true;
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
  defineAction('set-progress', (action, { activity, emit }) => {
    const [key, value] = [textOf(action['var-name']), action['var-value'] ?? null];
    activity.progress.set(key, value);
    emit('scene-progress-change', { key, value, progress: Object.fromEntries(activity.progress) });
  });
  defineAction('announce', ({ text }, { activity }) => activity.host.announce(textOf(text)));
  // A file cannot hold a function, so only an action that was built in code can have one.
  defineAction('callback', ({ callback }, step) => {
    if (typeof callback === 'function') (callback as () => void)();
    else step.report('bad-value', '"callback" is not a function.');
  });
}
