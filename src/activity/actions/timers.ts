import type { Action } from '../../engine/scene/actions.js';
import type { Services } from '../run/services.js';
import type { Step } from '../run/step.js';
import { isMap, isTruthy, numberOf, textOf, type Data } from '../values.js';
import type { DefineAction } from './define.js';

/** A shorter interval would run thousands of times in each step of the clock. */
const SHORTEST_INTERVAL = 4;

function stopTimer({ timers }: Services, id: string): void {
  timers.get(id)?.cancel();
  timers.delete(id);
}

/** Starts a timer's action, with these params in place of its own. */
function fire({ action }: Action, { services }: Step, params: Data): void {
  const name = isMap(action) ? undefined : textOf(action);
  const written = name === undefined ? action : services.actions.get(name);
  if (isMap(written)) services.interpreter.startRoot({ ...written, params }, { name });
  else services.interpreter.startRoot(action);
}

/** Calls back every `interval` until the timer with this id is replaced or removed. */
function repeat(
  { id, interval }: Action,
  { services, clock }: Step,
  callback: () => void,
  bump?: () => void,
): void {
  const key = textOf(id);
  stopTimer(services, key);
  const schedule = (): void => {
    const cancel = clock.after(Math.max(SHORTEST_INTERVAL, numberOf(interval) ?? 0), () => {
      schedule();
      callback();
    });
    services.timers.set(key, { cancel, bump });
  };
  schedule();
}

function startTimeoutCounter(action: Action, step: Step): void {
  const { services, clock, params, variables } = step;
  let count = 0;
  let lastBump = isTruthy(action.autostart) ? -Infinity : Infinity;
  const check = (): void => {
    if (clock.now - lastBump <= (numberOf(action.interval) ?? 0)) return;
    stopTimer(services, textOf(action.id));
    variables.set(`${textOf(action.id)}-value`, count);
    fire(action, step, { ...params, counter: count });
  };
  repeat(action, step, check, () => ([count, lastBump] = [count + 1, clock.now]));
}

export function defineTimerActions(defineAction: DefineAction): void {
  defineAction('set-interval', (action, step) => {
    const { services, params } = step;
    if (services.host.score.startedAt === undefined) step.halt();
    else repeat(action, step, () => fire(action, step, params));
  });
  defineAction('remove-interval', ({ id }, { services }) => stopTimer(services, textOf(id)));
  defineAction('set-timeout', (action, step) => {
    step.clock.after(numberOf(action.interval) ?? 0, () => fire(action, step, step.params));
  });
  defineAction('start-timeout-counter', startTimeoutCounter);
  defineAction(
    'next-timeout-counter',
    ({ id }, { services }) => void services.timers.get(textOf(id))?.bump?.(),
  );
}
