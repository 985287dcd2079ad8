// Moves cards to places: by dragging, by two taps, or by keys.
import type { Box, Point } from '../../../sdk/index.js';
import { set } from '../page/dom.js';
import type { Card } from '../question/card.js';
import type { FieldHost } from './field.js';

export interface Place {
  node: HTMLElement;
  control: HTMLElement;
}

export interface Moves<Item extends Card, Spot extends Place> {
  /** Holds all of them. */
  node: HTMLElement;
  cards: Item[];
  /** Without these, the cards are each other's places, as in a list. */
  places?: Spot[];
  placeOf(card: Item): Spot | undefined;
  /** Without a place, it goes back. Gives what screen readers are told. */
  put(card: Item, place: Spot | undefined): string;
  /** Shows what a drop there would do. */
  preview?(card: Item, place: Spot | undefined): void;
}

/** In pixels: how far a press may wander and still be a tap, and how near a place or an edge counts as at it. */
const [SLOP, NEAR] = [6, 28];
const STEPS: Record<string, number | undefined> = { ArrowDown: 1, ArrowRight: 1, ArrowUp: -1, ArrowLeft: -1 };

const distance = ({ x, y, width, height }: Box, point: Point): number =>
  Math.hypot(Math.max(x - point.x, 0, point.x - x - width), Math.max(y - point.y, 0, point.y - y - height));

export class Mover<Item extends Card, Spot extends Place> {
  readonly #host: FieldHost;
  readonly #moves: Moves<Item, Spot>;
  #picked: Item | undefined;
  #dragged: Item | undefined;
  #over: Spot | undefined;
  /** The click that ends a drag is no tap. */
  #droppedAt = -Infinity;
  #cancelDrag: (() => void) | undefined;

  constructor(host: FieldHost, moves: Moves<Item, Spot>) {
    [this.#host, this.#moves] = [host, moves];
    const { node, cards, places = [] } = moves;
    node.classList.add('movable');
    node.addEventListener('keydown', (event) => this.#onKey(event));
    node.addEventListener(
      'click',
      (event) => event.timeStamp - this.#droppedAt < 50 && event.stopPropagation(),
      true,
    );
    for (const card of cards) card.node.addEventListener('pointerdown', (event) => this.#grab(card, event));
    for (const place of places)
      place.control.addEventListener(
        'click',
        ({ detail }) => this.#picked && this.#drop(this.#picked, place, !detail),
      );
    host.signal.addEventListener('abort', () => this.#cancelDrag?.());
  }

  /** Call it from the field's `show`. */
  show(isLocked: boolean): void {
    const { node, cards, places = [] } = this.#moves;
    if (isLocked) this.#picked = void this.#cancelDrag?.();
    node.classList.toggle('offers', Boolean(this.#picked ?? this.#dragged));
    for (const card of cards) {
      card.node.classList.toggle('on', card === (this.#dragged ?? this.#picked));
      set(card.control, {
        'aria-pressed': card === this.#picked,
        tabindex: this.#picked && places.length && card !== this.#picked ? -1 : 0,
      });
    }
    for (const place of places) {
      place.node.classList.toggle('on', place === this.#over);
      set(place.control, { tabindex: this.#picked ? 0 : -1, 'aria-disabled': isLocked || undefined });
    }
  }

  readonly press = (pressed: Card, byKey: boolean): void => {
    const [card, picked, moves] = [pressed as Item, this.#picked, this.#moves];
    if (!moves.cards.includes(card)) return;
    const place = moves.placeOf(card);
    if (picked === card) return this.#drop(card, undefined, false);
    if (picked && place) return this.#drop(picked, place, byKey);
    this.#picked = card;
    this.#host.move();
    this.#announce(this.#host.say('picked', { name: card.name }));
    const taken = moves.cards.map((each) => moves.placeOf(each));
    if (byKey && moves.places)
      (moves.places.find((each) => !taken.includes(each)) ?? moves.places[0])?.control.focus();
  };

  get #places(): Spot[] {
    const { places, cards, node } = this.#moves;
    return (
      places ??
      ([...node.children].map((child) => cards.find((card) => card.node === child)) as unknown as Spot[])
    );
  }

  #announce(text: string): void {
    this.#host.question.context.player.announce(text);
  }

  #drop(card: Item, place: Spot | undefined, byKey: boolean): void {
    const moves = this.#moves;
    this.#picked = undefined;
    this.#announce(moves.put(card, place));
    this.#host.move();
    const next = byKey && moves.places ? moves.cards.find((each) => !moves.placeOf(each)) : undefined;
    (next ?? card).control.focus({ preventScroll: !byKey });
  }

  #onKey(event: KeyboardEvent): void {
    const [picked, places, isList] = [this.#picked, this.#places, !this.#moves.places];
    const isMirrored = /Left|Right/.test(event.key) && this.#host.sheet.node.dir === 'rtl';
    const step = (STEPS[event.key] ?? 0) * (isMirrored ? -1 : 1);
    if (event.key === 'Escape' && (picked ?? this.#dragged)) {
      this.#cancelDrag?.();
      this.#picked = undefined;
      this.#host.move();
      picked?.control.focus();
    } else if (step && picked && isList) {
      this.#drop(picked, places[places.indexOf(picked as Place as Spot) + step], true);
      this.#picked = picked;
      this.#host.move();
    } else if (step) {
      const stops: Place[] = picked || isList ? places : this.#moves.cards;
      const index = stops.findIndex(({ control }) => control === event.target);
      stops.at((index + step) % stops.length)?.control.focus();
    } else return;
    event.preventDefault();
  }

  #grab(card: Item, press: PointerEvent): void {
    const [host, moves] = [this.#host, this.#moves];
    const { sheet, question } = host;
    if (press.button || question.isDone || this.#cancelDrag) return;
    const listening = new AbortController();
    const pointOf = ({ clientX, clientY }: PointerEvent): Point =>
      sheet.rulerAt(sheet.content)(new DOMRect(clientX, clientY));
    const [from, { x, y }] = [pointOf(press), card.tile.box];
    const measure = sheet.rulerAt(sheet.content);
    const areas = this.#places.map((place) => ({ place, box: measure(place.node.getBoundingClientRect()) }));
    let last = press;

    const follow = (): void => {
      const point = pointOf(last);
      if (!this.#dragged && Math.hypot(point.x - from.x, point.y - from.y) < SLOP) return;
      const at = { x: x + (moves.places ? point.x - from.x : 0), y: y + point.y - from.y };
      const [nearest] = areas.toSorted((a, b) => distance(a.box, point) - distance(b.box, point));
      const isAt = nearest && (!moves.places || distance(nearest.box, point) < NEAR / 2);
      const [over, isNew] = [isAt ? nearest.place : undefined, !this.#dragged];
      [this.#dragged, this.#picked] = [card, undefined];
      host.hold(card, at);
      if (over === this.#over && !isNew) return;
      moves.preview?.(card, over);
      this.#over = over;
      host.move();
    };
    const scrolling = setInterval(() => {
      const { top, bottom } = sheet.scroller.getBoundingClientRect();
      const step = last.clientY < top + NEAR ? -8 : last.clientY > bottom - NEAR ? 8 : 0;
      if (!this.#dragged || !step) return;
      sheet.scroller.scrollTop += step;
      follow();
    }, 16);
    const end = (isDropped: boolean): void => {
      const [dragged, over] = [this.#dragged, this.#over];
      listening.abort();
      clearInterval(scrolling);
      this.#cancelDrag = this.#dragged = this.#over = undefined;
      if (!dragged) return;
      moves.preview?.(card, undefined);
      card.heldAt = undefined;
      if (isDropped) this.#drop(card, over, false);
      else sheet.invalidate();
    };
    this.#cancelDrag = () => end(false);

    const win = card.node.ownerDocument.defaultView!;
    const on = (
      type: 'pointermove' | 'pointerup' | 'pointercancel',
      handle: (event: PointerEvent) => void,
    ): void =>
      win.addEventListener(type, (event) => event.pointerId === press.pointerId && handle(event), {
        signal: listening.signal,
        capture: true,
      });
    on('pointermove', (event) => ((last = event), follow()));
    on('pointerup', (event) => {
      if (this.#dragged) this.#droppedAt = event.timeStamp;
      end(true);
    });
    on('pointercancel', this.#cancelDrag);
    win.addEventListener('blur', this.#cancelDrag, listening);
  }
}
