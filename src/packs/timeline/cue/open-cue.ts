import type { ComponentContext } from '../../../sdk/index.js';
import { conceal } from '../timeline.js';
import type { Cue } from './cue.js';

/** How long the feedback on an answer stays before the timeline goes on, in ms: at least, and for each letter. */
const READING = { least: 700, letter: 45 };

/** Shows the cue that a timeline stands at, and waits for its questions. */
export class OpenCue {
  cue: Cue | undefined;
  /** Whether the timeline goes on by itself once they are done. */
  isWaiting = false;
  /** Where the focus goes when a question that had it goes away. */
  onFocusLost: () => void;

  readonly #context: ComponentContext;
  readonly #onDone: () => void;
  #cancelTimer: (() => void) | undefined;

  constructor(context: ComponentContext, onDone: () => void) {
    [this.#context, this.#onDone] = [context, onDone];
    this.onFocusLost = () => context.player.focus({ preventScroll: true });
    context.onLayout(() => this.#watchAnswers());
  }

  /** Shows one of these, or none. */
  show(cue: Cue | undefined, all: Cue[]): void {
    const closed = this.cue === cue ? [] : (this.cue?.questions ?? []);
    const hadFocus = closed.some(({ hasFocus }) => hasFocus);
    this.cue = cue;
    for (const each of all) conceal(each.node, each !== cue);
    for (const question of closed) question.close();
    if (hadFocus) this.onFocusLost();
  }

  /** Puts its first open question to the learner. */
  ask(): void {
    const question = this.cue?.questions.find(({ isDone }) => !isDone);
    this.isWaiting = question !== undefined;
    question?.open(this.#context.player.matches(':focus-within'));
  }

  /** If the timeline was about to go on, it stays. */
  stay(): void {
    if (this.#cancelTimer) this.isWaiting = false;
    this.#cancelTimer = void this.#cancelTimer?.();
  }

  #watchAnswers(): void {
    const questions = this.isWaiting ? (this.cue?.questions ?? []) : [];
    if (!questions.length || !questions.every(({ isDone }) => isDone)) {
      this.#cancelTimer = void this.#cancelTimer?.();
      return;
    }
    const letters = Math.max(...questions.map(({ feedback }) => feedback.length));
    this.#cancelTimer ??= this.#context.clock.after(READING.least + READING.letter * letters, this.#onDone);
  }
}
