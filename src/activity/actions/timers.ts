import type { Action } from '../../engine/scene/actions.js';
import type { Step } from '../run/step.js';
import { looseStep } from '../run/step.js';
import type { Task } from '../run/tasks.js';
import { defineTask } from '../run/tasks.js';
import { isMap, isTruthy, numberOf, textOf, type Data } from '../values.js';
import type { DefineAction } from './define.js';

/** A shorter interval would run thousands of times in each step of the clock. */
const SHORTEST_INTERVAL = 4;

interface Timer {
  action: unknown;
  interval: number;
}

interface Repeating extends Timer {
  id: string;
  /** For a timeout counter: its bumps, and the `elapsed` of the last. Until it has had one, it does not time out. */
  counter?: { count: number; bumpedAt?: number };
}

/** Starts a timer's action, with these params in place of its own. */
function fire({ state: { action }, step: { services } }: Task<Timer>, params: Data): void {
  const name = isMap(action) ? undefined : textOf(action);
  const written = name === undefined ? action : services.actions.get(name);
  if (isMap(written)) services.interpreter.startRoot({ ...written, params }, { name });
  else services.interpreter.startRoot(action);
}

const startTimeout = defineTask<Timer>('timeout', {
  shape: { interval: 'number' },
  run: (task) =>
    task.at(task.state.interval, () => {
      task.end();
      fire(task, task.step.params);
    }),
});

/** Ticks until the timer with its id is replaced or removed. */
const startRepeating = defineTask<Repeating>('interval', {
  shape: { id: 'text', interval: 'number', 'counter?': { count: 'count', 'bumpedAt?': 'number' } },
  run(task) {
    const { step, state } = task;
    const { id, interval, counter } = state;
    const { timers } = step.services;
    const period = Math.max(SHORTEST_INTERVAL, interval);
    const tick = (): void => {
      task.restartTime();
      task.at(period, tick);
      if (!counter) return fire(task, step.params);
      if (counter.bumpedAt === undefined || -(counter.bumpedAt -= period) <= interval) return;
      task.end();
      step.variables.set(`${id}-value`, counter.count);
      fire(task, { ...step.params, counter: counter.count });
    };
    timers.get(id)?.end();
    timers.set(id, task);
    task.onEnd(() => timers.delete(id));
    task.at(period, tick);
  },
});

const timerOf = ({ action, interval }: Action): Timer => ({ action, interval: numberOf(interval) ?? 0 });

/** A timer outlives its action, and must not keep that action's flows. */
function apart({ services, scope: { params, name } }: Step): Step {
  const step = looseStep(services);
  Object.assign(step.scope, { params, name });
  return step;
}

export function defineTimerActions(defineAction: DefineAction): void {
  defineAction('set-interval', (action, step) => {
    if (step.services.host.score.phase !== 'started') step.halt();
    else startRepeating(apart(step), { ...timerOf(action), id: textOf(action.id) });
  });
  defineAction('remove-interval', ({ id }, { services }) => services.timers.get(textOf(id))?.end());
  defineAction('set-timeout', (action, step) => void startTimeout(apart(step), timerOf(action)));
  defineAction('start-timeout-counter', (action, step) => {
    const timer = timerOf(action);
    const counter = {
      count: 0,
      bumpedAt: isTruthy(action.autostart) ? -Math.abs(timer.interval) - 1 : undefined,
    };
    startRepeating(apart(step), { ...timer, id: textOf(action.id), counter });
  });
  defineAction('next-timeout-counter', ({ id }, { services }) => {
    const task = services.timers.get(textOf(id)) as Task<Repeating> | undefined;
    const counter = task?.state.counter;
    if (counter) [counter.count, counter.bumpedAt] = [counter.count + 1, +task.elapsed.toFixed(6)];
  });
}
