import type { SceneClock } from '../time/clock.js';
import type { SceneNode } from './node.js';

export interface ActivityScore {
  /** Questions that were answered rightly at the first attempt. */
  raw: number;
  /** Questions that were asked. */
  max: number;
  /** The grade, from 0 to 1: `raw / max`, or 1 if nothing was asked. */
  scaled: number;
  /** All right answers, however many attempts they took. */
  correct: number;
  /** Questions that were answered wrongly at the first attempt. */
  incorrect: number;
  /** All wrong answers. */
  mistake: number;
  /** The old template format's figure. It is 100 if no answer was right, so grade by `scaled`. */
  percentage: number;
}

/** The player's score, as a component adds to it. */
export interface SceneScore {
  get(): ActivityScore;
  /** Counts a question as asked, so that leaving it unanswered costs its mark. */
  ask(question?: string): void;
  /**
   * Counts an answer, and fires `scene-answer` with `detail` added. An object is one question, unless
   * `detail.question` names each of several.
   */
  answer(isCorrect: boolean, detail?: { question?: string } & Record<string, unknown>): void;
  /** Fires `scene-activity-finish` with the score, and with `detail` added. */
  finish(detail?: Record<string, unknown>): void;
}

/** A component's question: its name, or the unnamed object that asks it. */
export type Question = string | SceneNode;

export type ScoreCounts = Omit<ActivityScore, 'percentage' | 'scaled'>;

const newCounts = (): ScoreCounts => ({ raw: 0, max: 0, correct: 0, incorrect: 0, mistake: 0 });

/** One player's score. A template's actions and components add to the same one. */
export class Score {
  counts = newCounts();
  /** The components' questions, each with whether it has had an answer. */
  readonly questions = new Map<Question, boolean>();
  /** `started` lasts from `start-activity` until it is stopped or finished. */
  phase: 'started' | 'finished' | undefined;
  /** The scene time from which the learner's time is counted. */
  since = 0;

  readonly #clock: SceneClock;

  constructor(clock: SceneClock) {
    this.#clock = clock;
  }

  get detail(): ActivityScore {
    const { raw, max, correct, incorrect } = this.counts;
    const percentage = correct ? Math.round((100 * (correct - incorrect)) / correct) : 100;
    return { ...this.counts, scaled: max ? raw / max : 1, percentage };
  }

  ask(question: Question): void {
    if (this.questions.has(question)) return;
    this.questions.set(question, false);
    this.counts.max++;
  }

  count(isCorrect: boolean, question: Question): void {
    const { counts, questions } = this;
    this.ask(question);
    counts[isCorrect ? 'correct' : 'mistake']++;
    if (!questions.get(question)) counts[isCorrect ? 'raw' : 'incorrect']++;
    questions.set(question, true);
  }

  /** Ends the activity, and gives the detail of the event that says so. */
  end(isFinished: boolean): { score: ActivityScore; time: number } {
    this.phase = isFinished ? 'finished' : undefined;
    return { score: this.detail, time: Math.round(this.#clock.now - this.since) };
  }

  clear(): void {
    this.counts = newCounts();
    this.questions.clear();
  }

  restart(): void {
    this.clear();
    this.phase = undefined;
    this.since = this.#clock.now;
  }
}
