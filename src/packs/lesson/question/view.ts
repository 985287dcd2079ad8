import type { Container } from 'pixi.js';
import type { Box, Point } from '../../../sdk/index.js';
import type { Field, FieldHost } from '../fields/field.js';
import { makerOf } from '../fields/index.js';
import { KINDS } from '../marking/kinds.js';
import type { QuestionResponse } from '../marking/spec.js';
import { isPlaced } from '../objects.js';
import { arrange, button, controlsIn, icon, make, set, words, write } from '../page/dom.js';
import { animate, hop, shake } from '../page/motion.js';
import type { Sheet } from '../page/sheet.js';
import type { Tile } from '../page/tile.js';
import { speakerOf } from '../voice.js';
import { writeWords } from '../wording.js';
import type { LessonMessages, Say } from '../words.js';
import { Card, DEPTH, type CardHost } from './card.js';
import { Feedback } from './feedback.js';
import type { Part } from './part.js';
import type { CheckResult, Question } from './question.js';

/** A question while it is shown: in its lesson's sheet, or in one of its own. */
export class QuestionView implements FieldHost, CardHost {
  readonly question: Question;
  readonly sheet: Sheet;
  readonly container: Container;
  readonly say: Say;
  readonly node = set(make('div', 'block'), { role: 'group', tabindex: -1 });
  readonly feedback: Feedback;
  /** Goes up when its field is made anew. */
  version = 0;
  /** Where the question is among the sheet's figure. */
  offset: Point = { x: 0, y: 0 };
  /** What takes the focus when it is done: a lesson's Next. */
  onward: HTMLElement | undefined;
  cards: Card[] = [];

  readonly #tile: Tile;
  readonly #prompt = words('h2', '');
  readonly #help = words('p', 'small');
  readonly #listen: HTMLElement;
  readonly #hintButton: HTMLElement;
  readonly #hint = words('p', '');
  readonly #hintNote = set(make('div', 'row note plain', icon('hint'), this.#hint), { tabindex: -1 });
  readonly #head: HTMLElement;
  #field!: Field<QuestionResponse>;
  #parts: Part[] = [];
  #maker: unknown;
  #signature = '';
  #building = new AbortController();
  #glides = false;
  #byKey = false;
  #wantsNoteSeen = false;
  #finishMotion: (() => void) | undefined;

  constructor(question: Question, sheet: Sheet) {
    const { context, narration, element } = (this.question = question);
    [this.sheet, this.say] = [sheet, speakerOf(context)];
    this.container = context.getWrapper(element)!.container!;
    this.#tile = sheet.addTile(this.node, this.container);
    this.#tile.object.zIndex = DEPTH.words;
    this.#listen = button('button round', () => narration.readPrompt(element.audio), icon('sound'));
    this.#hintButton = button('button round', () => this.#giveHint(), icon('hint'));
    this.#head = make('div', 'row', this.#listen, this.#prompt, this.#hintButton);
    this.feedback = new Feedback(question, this.say, {
      check: () => this.submit(),
      tryAgain: () => {
        this.#glides = true;
        question.retry();
        this.focus();
      },
    });
    this.update();
  }

  get signal(): AbortSignal {
    return this.#building.signal;
  }

  /** The block of words and choices, in the question's units. */
  get box(): Box {
    const [{ box }, unit] = [this.#tile, this.sheet.unit / this.sheet.shift.scale];
    return { ...this.toLocal(box), width: box.width * unit, height: box.height * unit };
  }

  /** What may change without notice, and then needs a new layout. */
  get measures(): unknown {
    const { choices, targets } = this.question;
    return [
      [...choices, ...targets].map(({ element }) => element.label),
      this.cards.map(({ measures }) => measures),
    ];
  }

  toLocal(point: Point): Point {
    const { x, y } = this.sheet.toFigure(point);
    return { x: x - this.offset.x, y: y - this.offset.y };
  }

  fromLocal(box: Box): Box {
    return this.sheet.fromFigure({ ...box, x: box.x + this.offset.x, y: box.y + this.offset.y });
  }

  addCard(source: Part | string, control: HTMLElement, className?: string): Card {
    const card = new Card(this, source, control, className);
    this.cards.push(card);
    control.addEventListener('click', (event) => {
      if (this.question.isDone) event.preventDefault();
      this.#byKey = !event.detail;
      // Through the tag, so that its listeners, actions and tweens hear of it.
      const { part } = (event.detail && this.#spotAt(event, card)) || card;
      if (part) part.element.click();
      else this.press(card);
      this.#byKey = false;
      this.update();
    });
    return card;
  }

  press(card: Card | undefined): void {
    if (card?.part) this.question.narration.readChoice(card.part);
    if (card && !this.question.isDone) this.#field.press?.(card, this.#byKey);
  }

  respond(response: unknown): void {
    const { question } = this;
    question.respond(response);
    question.context.emit('input');
    if (question.isDecision) this.feedback.announce();
  }

  submit(): void {
    const { question } = this;
    if (!question.isAnswered) return this.remind();
    if (!question.progress.phase) question.check();
    if (question.isDone) this.onward?.focus();
  }

  remind(): void {
    const { response, element } = this.question;
    const notice: keyof LessonMessages = element.ask === 'number' && response ? 'typeNumber' : 'answerFirst';
    this.changed(undefined, notice);
    this.feedback.announce();
  }

  move(): void {
    this.#glides = true;
    this.update();
    this.sheet.invalidate();
  }

  hold(card: Card, at: Point | undefined): void {
    card.heldAt = at;
    card.place(false);
    this.question.context.invalidate();
  }

  focus(options?: FocusOptions): void {
    const controls = controlsIn(this.#field.node);
    (
      controls.find((control) => control.matches('[aria-invalid], [type=radio]:checked')) ??
      controls[0] ??
      this.node
    ).focus(options);
  }

  /** The question has changed. */
  changed(verdict?: CheckResult, notice?: keyof LessonMessages): void {
    this.feedback.notice = notice;
    this.#wantsNoteSeen ||= Boolean(verdict ?? notice);
    this.#glides ||= this.question.progress.phase === 'shown';
    this.update();
    this.sheet.invalidate();
    if (!verdict) return;
    this.feedback.announce();
    const marked = this.cards.filter(({ node }) => node.matches('.right, .wrong'));
    for (const card of marked) card.react(card.node.matches('.right'));
    if (marked.length) return;
    this.#finishMotion?.();
    this.#finishMotion = animate(this.question.context, 420, (share) => {
      const { object } = this.#tile;
      if (!object.destroyed)
        object.pivot.set(verdict.isCorrect ? 0 : shake(share), verdict.isCorrect ? hop(share) : 0);
    });
  }

  /** Brings its HTML up to date. */
  update(): void {
    const { question, say, sheet, feedback } = this;
    const { element, spec, progress, isDone, prompt } = question;
    const { focused } = sheet;
    const place = controlsIn(this.node).indexOf(focused!);
    const wasInside = [this.node, feedback.note, feedback.actions].some((node) => node.contains(focused));
    const parts = [...question.choices, ...question.targets];
    const signature = JSON.stringify([
      [spec, prompt, element.shuffle, element.bank, say('blank'), say('yourAnswer')],
      parts.map((part) => [
        part.name,
        part.words,
        part.element.src,
        part.objects.length,
        isPlaced(part.element),
      ]),
    ]);
    const maker = makerOf(spec);
    const isNew =
      maker !== this.#maker ||
      signature !== this.#signature ||
      parts.some((part, i) => part !== this.#parts[i]);
    if (isNew) {
      [this.#maker, this.#signature, this.#parts] = [maker, signature, parts];
      this.#clear();
      this.#building = new AbortController();
      const before = this.#field?.node;
      this.#field = maker(this, spec);
      before?.replaceWith(this.#field.node);
      this.version++;
    }
    const field = this.#field;
    const { response, parts: marks } = question.shown;
    writeWords(this.#prompt, question);
    write(this.#help, field.help && say(field.help));
    write(this.#hint, progress.hasHint ? element.hint : '');
    this.#hintNote.hidden = this.#hint.hidden;
    set(this.node, { 'aria-label': element.label || prompt });
    set(this.#listen, { 'aria-label': say('listen'), title: say('listen') }).hidden = !element.audio;
    set(this.#hintButton, { 'aria-label': say('hint'), title: say('hint') }).hidden =
      !element.hint || isDone || !this.#hint.hidden;
    this.#head.hidden = !prompt && !element.audio && !element.hint;
    field.show(response, marks, isDone);
    feedback.show(() => field.tell(KINDS[spec.ask].solution(spec)).join(spec.ask === 'match' ? '; ' : ', '));

    if (!wasInside || (sheet.focused === focused && !focused!.closest('[hidden]'))) return;
    const kept = focused!.isConnected ? focused! : controlsIn(this.node)[place];
    const next = [kept, feedback.tryAgain, ...controlsIn(feedback.note), this.onward, this.node];
    next.find((each) => each?.isConnected && !each.closest('[hidden]'))?.focus({ preventScroll: true });
  }

  /** Fills its block. `figure` follows the prompt, and `tail` the choices. */
  compose(figure: HTMLElement[], tail: HTMLElement[]): void {
    arrange(this.node, [this.#head, this.#help, this.#hintNote, ...figure, this.#field.node, ...tail]);
    const { node } = this.sheet;
    const ink = node.matches('.dark') ? getComputedStyle(node).color : undefined;
    const { ask } = this.question.element;
    const isCrowded = this.cards.length > 4 || node.matches('.tight');
    const tallest =
      ask === 'choice' ? (isCrowded ? 76 : 130) : ask === 'order' ? 44 : this.cards.length > 12 ? 48 : 64;
    for (const card of this.cards) card.sizeArt(tallest, ink);
  }

  /** Puts its pictures where its HTML has been measured. */
  place(): void {
    const { sheet, feedback } = this;
    this.#tile.place(this.toLocal(this.#tile.box), sheet.unit / sheet.shift.scale);
    for (const card of this.cards) card.place(this.#glides);
    if (this.#wantsNoteSeen) sheet.reveal([feedback.actions, feedback.note, sheet.focused]);
    this.#glides = this.#wantsNoteSeen = false;
  }

  destroy(): void {
    this.#clear();
    this.#finishMotion?.();
    this.sheet.removeTile(this.#tile);
    for (const node of [this.node, this.feedback.note, this.feedback.actions]) node.remove();
  }

  #clear(): void {
    this.#building.abort();
    for (const card of this.cards.splice(0)) card.destroy();
  }

  #giveHint(): void {
    const { question } = this;
    question.note({ hasHint: true });
    this.#hintNote.focus();
    question.context.player.announce(question.element.hint!);
  }

  /** Where the boxes of spots overlap, the one whose objects are under the pointer is meant, or else the nearest. */
  #spotAt(event: MouseEvent, pressed: Card): Card | undefined {
    if (!pressed.isSpot) return undefined;
    const { objectAt, player } = this.question.context;
    const spots = this.cards.filter(({ isSpot }) => isSpot);
    const spotOf = (object: Element | null): Card | undefined =>
      spots.find(({ part }) => part!.element !== object && part!.element.contains(object));
    const distanceOf = ({ node }: Card): number => {
      const { x, y, width, height } = node.getBoundingClientRect();
      return Math.max(
        Math.abs((event.clientX - x) / width - 0.5),
        Math.abs((event.clientY - y) / height - 0.5),
      );
    };
    return (
      spotOf(objectAt(player.toScene(event), (object) => Boolean(spotOf(object)))) ??
      spots.sort((a, b) => distanceOf(a) - distanceOf(b))[0]
    );
  }
}
