import type { Data } from '../values.js';
import { isMap, own, textOf } from '../values.js';
import type { Flow } from './flow.js';
import type { Services } from './services.js';
import { looseStep } from './step.js';
import type { Task } from './tasks.js';
import { defineTask } from './tasks.js';

const REMINDER_DELAY = 15_000;
const REMINDER_ACTION = 'timeout-instructions';

const remind = defineTask<object>('reminder', {
  shape: {},
  run(task) {
    const { gate, interpreter } = task.step.services;
    gate.reminder = task;
    task.at(REMINDER_DELAY, () => {
      task.end();
      interpreter.startRoot(REMINDER_ACTION);
    });
  },
});

/** Decides whether the user may act, and reminds one who does not. */
export class Gate {
  /** The sequences that block input. */
  readonly blockers = new Set<Task>();
  /** The flows of sequences that are waiting for the user. Each lifts the blocks of the sequences around it. */
  readonly waiting = new Set<Flow>();
  /** After `finish-activity`, the dialogs that it cuts short must not start the reminder again. */
  isFinished = false;
  reminder: Task | undefined;

  readonly #services: () => Services;

  constructor(services: () => Services) {
    this.#services = services;
  }

  get isBlocked(): boolean {
    for (const flow of this.waiting) if (flow.state !== 'open') this.waiting.delete(flow);
    const lifted = new Set([...this.waiting].flatMap((flow) => [...flow.lineage()]));
    return [...this.blockers].some(({ step }) => !lifted.has(step.scope.flow));
  }

  /** Starts what the user has asked for, unless input is blocked. `makeOwner` gives what hears of its end. */
  runUserEvent(action: unknown, params: Data, makeOwner?: () => Task): void {
    const { actions, interpreter } = this.#services();
    const written = isMap(action) ? action : actions.get(textOf(action));
    if (this.isBlocked && own(written, 'unique-tag') !== 'question-action') return;
    this.restartReminder();
    interpreter.startRoot(action, { params }, makeOwner?.());
  }

  cancelReminder(): void {
    this.reminder?.end();
  }

  restartReminder(): void {
    const services = this.#services();
    this.cancelReminder();
    if (!this.isFinished && services.actions.get(REMINDER_ACTION) != null) remind(looseStep(services), {});
  }
}
