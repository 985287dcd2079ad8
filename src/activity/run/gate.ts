import type { SceneClock } from '../../engine/time/clock.js';
import { isMap, own, textOf, type Data } from '../values.js';
import type { ActionTable } from './action-table.js';
import type { Flow } from './flow.js';
import type { Interpreter } from './interpreter.js';

const REMINDER_DELAY = 15_000;
const REMINDER_ACTION = 'timeout-instructions';

interface Needs {
  clock: SceneClock;
  actions: Pick<ActionTable, 'get'>;
  interpreter: Pick<Interpreter, 'startRoot'>;
}

/** Decides whether the user may act, and reminds one who does not. */
export class Gate {
  readonly #needs: Needs;
  readonly #blockers = new Set<{ flow: Flow }>();
  /** The flows of sequences that are waiting for the user. */
  readonly #waiting = new Set<Flow>();
  /** After `finish-activity`, the dialogs that it cuts short must not start the reminder again. */
  isFinished = false;
  #cancelReminder: (() => void) | undefined;

  constructor(needs: Needs) {
    this.#needs = needs;
  }

  get isBlocked(): boolean {
    for (const flow of this.#waiting) if (flow.state !== 'open') this.#waiting.delete(flow);
    const lifted = new Set([...this.#waiting].flatMap((flow) => [...flow.lineage()]));
    return [...this.#blockers].some(({ flow }) => !lifted.has(flow));
  }

  /** Starts what the user has asked for, unless input is blocked. */
  runUserEvent(action: unknown, params: Data, onEnd?: () => void): void {
    const { actions, interpreter } = this.#needs;
    const written = isMap(action) ? action : actions.get(textOf(action));
    if (this.isBlocked && own(written, 'unique-tag') !== 'question-action') return onEnd?.();
    this.restartReminder();
    interpreter.startRoot(action, { params }, onEnd);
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
    const { actions, clock, interpreter } = this.#needs;
    this.cancelReminder();
    if (this.isFinished || actions.get(REMINDER_ACTION) == null) return;
    this.#cancelReminder = clock.after(REMINDER_DELAY, () => interpreter.startRoot(REMINDER_ACTION));
  }
}
