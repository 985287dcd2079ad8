import { translate } from '../../sdk/standalone.js';
import { WORDS } from './words.js';

type Word = keyof typeof WORDS;

/** A line for the learner at the top of the player, so that it shows in full screen too. */
export class Notice {
  readonly #player: HTMLElement;
  readonly #bar = Object.assign(document.createElement('div'), { role: 'alert', dir: 'auto' });
  #shown: Word | undefined;

  constructor(player: HTMLElement) {
    this.#player = player;
    this.#bar.part.add('notice');
    this.#bar.style.cssText =
      'position:absolute;z-index:2;inset:8px 8px auto;display:flex;gap:8px;align-items:center;box-sizing:border-box;' +
      'max-width:640px;margin:auto;padding:6px;padding-inline-start:14px;border:1px solid #fff6;border-radius:12px;' +
      'font:16px/1.3 system-ui,sans-serif;color:#fff;background:#1c2044';
  }

  /** What it has last said, even if the learner has put that away. */
  get shown(): Word | undefined {
    return this.#shown;
  }

  show(word: Word, actions: Partial<Record<Word, () => unknown>> = {}): void {
    if (word === this.#shown) return;
    this.#shown = word;
    const make = <Tag extends 'span' | 'button'>(tag: Tag, key: string): HTMLElementTagNameMap[Tag] =>
      Object.assign(document.createElement(tag), {
        textContent: translate(this.#player, WORDS[key as Word]),
      });
    const words = make('span', word);
    words.style.flex = '1';
    const buttons = Object.entries({ ...actions, dismiss: () => this.#putAway() }).map(([key, onclick]) => {
      const button = Object.assign(make('button', key), { onclick });
      button.style.cssText = 'min-width:48px;min-height:44px;padding:0 12px;border-radius:8px';
      return button;
    });
    this.#bar.replaceChildren(words, ...buttons);
    this.#player.shadowRoot!.append(this.#bar);
  }

  hide(): void {
    this.#shown = undefined;
    this.#putAway();
  }

  #putAway(): void {
    if (this.#bar.matches(':focus-within')) this.#player.focus({ preventScroll: true });
    this.#bar.remove();
  }
}
