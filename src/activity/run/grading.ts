import type { StateShape } from '../../engine/scene/resume-tools.js';
import type { Score } from '../../engine/scene/score.js';

/** Where a template is among its questions. */
export interface GradingState {
  /** The old format's flag, which only `incorrect` goes by. */
  isFirstAttempt: boolean;
  /** Whether the template says where its questions begin. If not, each right answer ends one. */
  isMarked: boolean;
  /** The questions that have had an answer since then: by `id`, and `''` for the picks. */
  answered: string[];
}

export const GRADING: StateShape = { isFirstAttempt: 'boolean', isMarked: 'boolean', answered: ['text'] };

/** Adds a template's answers to the player's score. */
export class Grading {
  state: GradingState = { isFirstAttempt: false, isMarked: false, answered: [] };
  readonly #score: Score;

  constructor(score: Score) {
    this.#score = score;
  }

  /** A new question begins. */
  mark(): void {
    this.state = { isFirstAttempt: true, isMarked: true, answered: [] };
  }

  pick(isCorrect: boolean): void {
    if (isCorrect) this.#score.counts.correct++;
    this.#count(isCorrect, '');
    if (isCorrect && !this.state.isMarked) this.state.answered = this.state.answered.filter(Boolean);
  }

  check(isCorrect: boolean, question: string): void {
    if (isCorrect && this.state.isFirstAttempt) this.#score.counts.correct++;
    this.#count(isCorrect, `?${question}`);
  }

  clear(): void {
    this.#score.clear();
    this.state = { ...this.state, isFirstAttempt: false, answered: [] };
  }

  #count(isCorrect: boolean, question: string): void {
    const [{ counts }, { state }] = [this.#score, this];
    if (!isCorrect) counts.mistake++;
    if (!isCorrect && state.isFirstAttempt) counts.incorrect++;
    state.isFirstAttempt = false;
    if (state.answered.includes(question)) return;
    state.answered.push(question);
    counts.max++;
    if (isCorrect) counts.raw++;
  }
}
