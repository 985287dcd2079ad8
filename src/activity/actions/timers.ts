import type { Action } from '../../engine/scene/actions.js';
import type { Step } from '../run/step.js';
import { isMap, isTruthy, numberOf, textOf, type Data } from '../values.js';
import type { DefineAction } from './define.js';

/** A shorter interval would run thousands of times in each step of the clock. */
const SHORTEST_INTERVAL = 4;

/** Starts a timer's action, with these params in place of its own. */
function fire({ action }: Action, { activity }: Step, params: Data): void {
  const name = isMap(action) ? undefined : textOf(action);
  const written = name === undefined ? action : activity.action(name);
  if (isMap(written)) activity.interpreter.startRoot({ ...written, params }, { name });
  else activity.interpreter.startRoot(action);
}

/** Calls back every `interval` until the timer with this id is replaced or removed. */
function repeat(
  { id, interval }: Action,
  { activity, clock }: Step,
  callback: () => void,
  bump?: () => void,
): void {
  const key = textOf(id);
  activity.stopTimer(key);
  const schedule = (): void => {
    const cancel = clock.after(Math.max(SHORTEST_INTERVAL, numberOf(interval) ?? 0), () => {
      schedule();
      callback();
    });
    activity.timers.set(key, { cancel, bump });
  };
  schedule();
}

function startTimeoutCounter(action: Action, step: Step): void {
  const { activity, clock, params, variables } = step;
  let count = 0;
  let lastBump = isTruthy(action.autostart) ? -Infinity : Infinity;
  const check = (): void => {
    if (clock.now - lastBump <= (numberOf(action.interval) ?? 0)) return;
    activity.stopTimer(textOf(action.id));
    variables.set(`${textOf(action.id)}-value`, count);
    fire(action, step, { ...params, counter: count });
  };
  repeat(action, step, check, () => ([count, lastBump] = [count + 1, clock.now]));
}

export function defineTimerActions(defineAction: DefineAction): void {
  defineAction('set-interval', (action, step) => {
    const { activity, params } = step;
    if (activity.startedAt === undefined) step.halt();
    else repeat(action, step, () => fire(action, step, params));
  });
  defineAction('remove-interval', ({ id }, { activity }) => activity.stopTimer(textOf(id)));
  defineAction('set-timeout', (action, step) => {
    step.clock.after(numberOf(action.interval) ?? 0, () => fire(action, step, step.params));
  });
  defineAction('start-timeout-counter', startTimeoutCounter);
  defineAction(
    'next-timeout-counter',
    ({ id }, { activity }) => void activity.timers.get(textOf(id))?.bump?.(),
  );
}
