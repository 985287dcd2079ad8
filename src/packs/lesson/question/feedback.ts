import { button, icon, make, set, words, write } from '../page/dom.js';
import type { LessonMessages, Say } from '../words.js';
import type { Question } from './question.js';

interface Presses {
  check(this: void): void;
  tryAgain(this: void): void;
}

/** What a question says of an answer, and the buttons that go on from there. */
export class Feedback {
  readonly note: HTMLElement;
  readonly actions: HTMLElement;
  readonly tryAgain: HTMLElement;
  /** Why a press has done nothing. It stays until the next change. */
  notice: keyof LessonMessages | undefined;

  readonly #question: Question;
  readonly #say: Say;
  readonly #icon = icon();
  readonly #title = make('b');
  readonly #words = words('span', '');
  readonly #check: HTMLElement;
  readonly #showAnswer: HTMLElement;

  constructor(question: Question, say: Say, { check, tryAgain }: Presses) {
    [this.#question, this.#say] = [question, say];
    this.#check = button('button main', check);
    this.tryAgain = button('button main', tryAgain);
    this.#showAnswer = button('button quiet', () => {
      question.note({ phase: 'shown' });
      this.announce();
    });
    this.note = make('div', '', this.#icon, make('p', '', this.#title, ' ', this.#words), this.#showAnswer);
    this.actions = make('div', 'row actions', this.#check, this.tryAgain);
  }

  /** `answer` tells the right answer in words. */
  show(answer: () => string): void {
    const [question, say] = [this.#question, this.#say];
    const { element, progress, isDone, isDecision, triesLeft } = question;
    const { phase, score = 0 } = progress;
    const isChecked = phase === 'checked';
    const isMissed = isChecked && score < 1;
    const verdict = score === 1 ? 'right' : score ? 'partly' : 'wrong';
    const told = phase === 'shown' && answer();
    const sentences = [
      this.notice && say(this.notice),
      told && say('answerIs', { answer: told }) + (/[.!?]$/.test(told) ? '' : '.'),
      ...(isChecked || isDecision ? this.#feedbackOfChoices() : []),
      isDone && element.feedback,
      isMissed && triesLeft > 0 && triesLeft < Infinity && say('triesLeft', { count: triesLeft }),
    ];
    write(this.#title, isChecked ? say(verdict === 'partly' ? 'partlyRight' : verdict) : '');
    write(this.#words, sentences.filter(Boolean).join(' '));
    set(this.#icon, { 'data-icon': isChecked ? verdict : 'hint' });
    this.note.className = `row note ${!isChecked || verdict === 'partly' ? 'plain' : verdict}`;
    this.note.hidden = this.#title.hidden && this.#words.hidden;
    write(this.#check, phase || isDone || isDecision || element.ask === 'pairs' ? '' : say('check'));
    write(this.tryAgain, isMissed && !isDone ? say('tryAgain') : '');
    write(this.#showAnswer, isMissed ? say('showAnswer') : '');
    this.actions.hidden = this.#check.hidden && this.tryAgain.hidden;
  }

  announce(): void {
    const text = `${this.#title.textContent} ${this.#words.textContent}`.trim();
    if (text) this.#question.context.player.announce(text);
  }

  #feedbackOfChoices(): (string | undefined)[] {
    const { element, response, choices } = this.#question;
    const chosen: unknown[] =
      element.ask === 'match' ? Object.keys(response) : element.ask === 'choice' ? [response].flat() : [];
    return choices.map((part) => (chosen.includes(part.value) ? part.element.feedback : undefined));
  }
}
