import type { SceneClock } from '../time/clock.js';

export interface ActivityScore {
  correct: number;
  /** Questions that were answered wrongly at the first attempt. */
  incorrect: number;
  /** All wrong answers. */
  mistake: number;
  percentage: number;
}

/** The player's score, as a component adds to it. */
export interface SceneScore {
  get(): ActivityScore;
  /**
   * Counts an answer, and fires `scene-answer` with `detail` added. An object is one question, unless
   * `detail.question` names each of several.
   */
  answer(isCorrect: boolean, detail?: { question?: string } & Record<string, unknown>): void;
  /** Fires `scene-activity-finish` with the score. */
  finish(): void;
}

const newCounts = (): Omit<ActivityScore, 'percentage'> & { isFirstAttempt: boolean } => ({
  correct: 0,
  incorrect: 0,
  mistake: 0,
  isFirstAttempt: false,
});

/** One player's score. A template's actions and components add to the same one. */
export class Score {
  /** `isFirstAttempt` is for the template's current question. */
  counts = newCounts();
  /** The components' questions that have had an answer. */
  readonly attempted = new Set<unknown>();
  /** The scene time of `start-activity`, while the activity runs. */
  startedAt: number | undefined;

  readonly #clock: SceneClock;
  #restartedAt = 0;

  constructor(clock: SceneClock) {
    this.#clock = clock;
  }

  get detail(): ActivityScore {
    const { correct, incorrect, mistake } = this.counts;
    const percentage = correct ? Math.round((100 * (correct - incorrect)) / correct) : 100;
    return { correct, incorrect, mistake, percentage };
  }

  /** Without a question, it is the template's current one. */
  count(isCorrect: boolean, question?: unknown): void {
    const { counts, attempted } = this;
    const isFirst = question === undefined ? counts.isFirstAttempt : !attempted.has(question);
    counts[isCorrect ? 'correct' : 'mistake']++;
    if (isFirst && !isCorrect) counts.incorrect++;
    if (question === undefined) counts.isFirstAttempt = false;
    else attempted.add(question);
  }

  /** Ends the activity, and gives the detail of the event that says so. */
  end(): { score: ActivityScore; time: number } {
    const time = Math.round(this.#clock.now - (this.startedAt ?? this.#restartedAt));
    this.startedAt = undefined;
    return { score: this.detail, time };
  }

  clear(): void {
    this.counts = newCounts();
    this.attempted.clear();
  }

  restart(): void {
    this.clear();
    this.startedAt = undefined;
    this.#restartedAt = this.#clock.now;
  }
}
