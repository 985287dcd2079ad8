import type { Container } from 'pixi.js';
import { onDemand } from '../../../sdk/internal.js';
import { arrange, make, set, size, words, write } from '../page/dom.js';
import type { Sheet } from '../page/sheet.js';
import type { Tile } from '../page/tile.js';
import type { Step } from '../step/wrapper.js';
import { writeWords } from '../wording.js';
import type { Say } from '../words.js';
import * as endingModule from './ending.js';
import type { Lesson } from './lesson.js';

export const ending = onDemand(endingModule);

/** What the lesson itself shows above the questions: a step's heading, picture and words, or the result. */
export class Intro {
  readonly node = make('div', 'block intro');
  /** What screen readers are told when it opens. */
  summary = '';

  readonly #sheet: Sheet;
  readonly #tile: Tile;
  readonly #heading = words('h2', '');
  readonly #slot = make('div', 'art');
  readonly #words = words('p', '');
  #step: Step | undefined;
  #resultKey = '';

  constructor(sheet: Sheet, parent: Container) {
    this.#sheet = sheet;
    this.#tile = sheet.addTile(this.node, parent);
  }

  /** With `isAlone`, nothing else is in the step. `room` is the height of the sheet, in pixels. */
  show(lesson: Lesson, say: Say, isAlone: boolean, room: number): void {
    const { step } = lesson;
    if (step !== this.#step && !this.#step?.art.sprite.destroyed) this.#step?.art.hide();
    this.#step = step;
    this.node.classList.toggle('alone', isAlone && step !== undefined && step.words.length < 200);
    if (!step) return this.#showResult(lesson, say);
    const { heading, src, alt } = step.element;
    write(this.#heading, heading);
    writeWords(this.#words, step);
    set(this.#slot, { role: alt && 'img', 'aria-label': alt }).hidden = !src;
    const widest = (this.#sheet.node.offsetWidth - 32) / step.art.ratio;
    size(this.#slot, { height: Math.min(widest, Math.max(96, room * (isAlone ? 0.46 : 0.27))) });
    arrange(this.node, [this.#heading, this.#slot, this.#words]);
    this.node.hidden = !heading && !src && !step.words;
    [this.summary, this.#resultKey] = [[heading, step.words].filter(Boolean).join('. '), ''];
  }

  place(): void {
    const [tile, art] = [this.#tile, this.#step?.art];
    const { unit } = this.#sheet;
    tile.place({ x: tile.box.x * unit, y: tile.box.y * unit }, unit);
    const slot = tile.boxOf(this.#slot);
    if (!art || !slot || art.sprite.destroyed) return;
    tile.object.parent!.addChild(art.sprite);
    art.show({
      x: (tile.box.x + slot.x) * unit,
      y: (tile.box.y + slot.y) * unit,
      width: slot.width * unit,
      height: slot.height * unit,
    });
  }

  #showResult(lesson: Lesson, say: Say): void {
    this.node.hidden = lesson.name === undefined || !ending.current;
    if (!ending.current) return;
    this.#sheet.addStyles(ending.current.RESULT_STYLES);
    const { nodes, summary } = ending.current.resultScreen(lesson, say);
    const key = nodes.map((node) => node.outerHTML).join();
    if (key !== this.#resultKey) this.node.replaceChildren(...nodes);
    [this.summary, this.#resultKey] = [summary, key];
  }
}
