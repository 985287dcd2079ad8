import type { AccessiblePart, Box } from '../../../sdk/index.js';
import { arrange, button, icon, make, set, write } from '../page/dom.js';
import type { Feedback } from '../question/feedback.js';
import type { Say } from '../words.js';

export interface FooterState {
  /** The place of the open step, counted from 1. On the result screen it is past the last. */
  number: number;
  count: number;
  canGoBack: boolean;
  /** Whether Next is what the learner should press now. */
  isReady: boolean;
}

/** A lesson's progress and buttons, and the feedback of its question. */
export class Footer {
  readonly node = make('div', 'footer');
  readonly next: HTMLElement;
  readonly back: HTMLElement;

  readonly #say: Say;
  readonly #done = make('div');
  readonly #track = make('div', 'track', this.#done);
  // A stand-in speaks for it, which comes before the step's own words.
  readonly #count = set(make('span', 'small count'), { 'aria-hidden': true });
  readonly #row = make('div', 'row');
  readonly #backIcon = icon();
  readonly #backWords = make('span');
  #state: FooterState = { number: 0, count: 0, canGoBack: false, isReady: false };

  constructor(say: Say, onBack: () => void, onNext: () => void) {
    this.#say = say;
    this.back = button('button quiet back', onBack, this.#backIcon, this.#backWords);
    this.next = button('button', onNext);
  }

  get stepWords(): string {
    const { number, count } = this.#state;
    return number > count ? this.#say('result') : this.#say('step', { number, count });
  }

  /** The height that it has without feedback, in pixels. */
  get restingHeight(): number {
    return this.#track.offsetHeight + this.#row.offsetHeight;
  }

  describe(box: Box): AccessiblePart {
    const { number, count } = this.#state;
    const text = this.stepWords;
    const aria = { valuemin: 0, valuemax: count, valuenow: Math.min(number, count), valuetext: text };
    return { role: 'progressbar', name: this.#say('progress'), text, aria, box };
  }

  show(state: FooterState, isReversed: boolean): void {
    const { number, count, canGoBack, isReady } = (this.#state = state);
    const [say, isEnd] = [this.#say, number > count];
    this.#done.style.width = `${(100 * number) / (count + 1)}%`;
    this.#count.textContent = isEnd || count < 2 ? '' : `${number}\u2009/\u2009${count}`;
    this.#count.dir = 'ltr';
    this.#count.style.textAlign = isReversed ? 'right' : '';
    set(this.#backIcon, { 'data-icon': isReversed ? 'forward' : 'back' });
    write(this.#backWords, say('back'));
    set(this.back, { 'aria-label': say('back') }).hidden = !canGoBack;
    write(this.next, count ? say(isEnd ? 'startAgain' : 'next') : '');
    this.next.classList.toggle('main', isReady);
  }

  /** Takes in a question's buttons, and with `takesNote` its words too. */
  dock(feedback: Feedback | undefined, takesNote: boolean): void {
    arrange(this.#row, [this.#count, ...(feedback ? [feedback.actions] : []), this.next, this.back]);
    arrange(this.node, [...(feedback && takesNote ? [feedback.note] : []), this.#track, this.#row]);
  }
}
