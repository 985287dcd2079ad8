import type { Activity } from '../activity.js';
import type { Flow } from './flow.js';

const REMINDER_DELAY = 15_000;
const REMINDER_ACTION = 'timeout-instructions';

/** Decides whether the user may act, and reminds one who does not. */
export class Gate {
  readonly #activity: Activity;
  readonly #blockers = new Set<{ flow: Flow }>();
  /** The flows of sequences that are waiting for the user. */
  readonly #waiting = new Set<Flow>();
  /** After `finish-activity`, the dialogs that it cuts short must not start the reminder again. */
  isFinished = false;
  #cancelReminder: (() => void) | undefined;

  constructor(activity: Activity) {
    this.#activity = activity;
  }

  get isBlocked(): boolean {
    for (const flow of this.#waiting) if (flow.state !== 'open') this.#waiting.delete(flow);
    const lifted = new Set([...this.#waiting].flatMap((flow) => [...flow.lineage()]));
    return [...this.#blockers].some(({ flow }) => !lifted.has(flow));
  }

  /** Blocks input for a sequence in this flow. Returns a function that ends the block. */
  block(flow: Flow): () => void {
    const blocker = { flow };
    this.#blockers.add(blocker);
    return () => void this.#blockers.delete(blocker);
  }

  /** Lifts the blocks of the sequences around a flow. */
  liftWhileOpen(flow: Flow): void {
    this.#waiting.add(flow);
  }

  cancelReminder(): void {
    this.#cancelReminder?.();
  }

  restartReminder(): void {
    const activity = this.#activity;
    this.cancelReminder();
    if (this.isFinished || activity.action(REMINDER_ACTION) == null) return;
    this.#cancelReminder = activity.clock.after(REMINDER_DELAY, () =>
      activity.interpreter.startRoot(REMINDER_ACTION),
    );
  }
}
