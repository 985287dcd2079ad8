import type { Container } from 'pixi.js';
import { pixi, uniteBoxes, type Box, type Point } from '../../../sdk/index.js';
import { isPlaced, isText, lendInk } from '../objects.js';
import { fitInto } from '../page/art.js';
import { icon, make, set, size, words } from '../page/dom.js';
import { animate, easeOut, hop, shake } from '../page/motion.js';
import type { Sheet } from '../page/sheet.js';
import type { Tile } from '../page/tile.js';
import { writeWords } from '../wording.js';
import type { Say } from '../words.js';
import type { Part } from './part.js';

/** What a card needs of its question's view. */
export interface CardHost {
  readonly sheet: Sheet;
  readonly container: Container;
  readonly say: Say;
  /** From the sheet's pixels to the question's units, and back. */
  toLocal(point: Point): Point;
  fromLocal(box: Box): Box;
}

/** In pixels: the least that a finger can hit, and the size of a placed card whose author gave none. */
const [FINGER, USUAL] = [44, { width: 130, height: 48 }];
/** How much larger than its objects the ring of a spot is. */
const RING = 16;
/** The depths inside a question. Its own objects are beneath these. */
export const DEPTH = { words: 1, target: 2, choice: 3, held: 4 };

/** Shows whether an element is right by colour, by an icon and to screen readers. */
export function showVerdict(
  node: Element,
  control: Element,
  badge: Element,
  isRight: boolean | undefined,
  say: Say,
): void {
  const verdict = isRight === undefined ? undefined : isRight ? 'right' : 'wrong';
  for (const name of ['right', 'wrong']) node.classList.toggle(name, name === verdict);
  set(badge, { 'data-icon': verdict });
  set(control, { 'aria-description': verdict && say(isRight ? 'isRight' : 'isWrong') });
  (badge as HTMLElement).hidden = !verdict;
}

/** A choice, a target or a word of a bank: its HTML, and its picture on the stage. */
export class Card {
  readonly node: HTMLElement;
  /** It covers the card, and is all that screen readers meet of it. */
  readonly control: HTMLElement;
  readonly badge = icon(undefined, 'badge');
  readonly part: Part | undefined;
  readonly name: string;
  readonly tile: Tile;
  /** It stays where its author has put it. A spot has no card of its own: it is its objects, or an area. */
  readonly isPlaced: boolean;
  readonly isSpot: boolean;
  readonly hasArt: boolean;
  /** Where a drag holds it, in the sheet's pixels. */
  heldAt: Point | undefined;
  isFaceDown = false;

  readonly #host: CardHost;
  readonly #body: Container;
  readonly #art: HTMLElement | undefined;
  readonly #label: HTMLElement | '' | false;
  /** A picture lies on its card, so the badge is painted apart, above both. */
  readonly #badgeTile: Tile;
  /** The box around its objects. It only grows, so that one which moves does not resize the card. */
  #content: Box | undefined;
  #at: Point | undefined;
  #home: Point = { x: 0, y: 0 };
  #unit = 1;
  readonly #nudge = { x: 0, y: 0, width: 1 };
  #finishMotion: (() => void) | undefined;

  constructor(host: CardHost, source: Part | string, control: HTMLElement, className = '') {
    const part = (this.part = typeof source === 'string' ? undefined : source);
    [this.#host, this.control, this.name] = [host, control, part?.name ?? (source as string)];
    this.isPlaced = Boolean(part && isPlaced(part.element));
    const hasObjects = Boolean(part?.objects.length);
    const text = part
      ? part.words || (part.isTarget && !this.isPlaced && !hasObjects ? part.name : '')
      : this.name;
    this.isSpot = this.isPlaced && (hasObjects || (!text && !part!.element.src && !part!.isTarget));
    this.hasArt = !this.isSpot && (hasObjects || Boolean(part?.element.src));
    if (this.hasArt) this.#art = make('span', 'art');
    const label = (this.#label =
      text && !this.isSpot && set(words('span', 'words', text), { 'aria-hidden': true }));
    this.node = make('span', `card ${className}`, control, this.badge, this.#art, label);
    this.node.classList.toggle('spot', this.isSpot);
    if (this.hasArt) this.node.classList.add('upright');
    this.badge.hidden = true;
    set(control, { 'aria-label': this.name }).classList.add('hit');

    this.#body = part?.body ?? host.container.addChild(new pixi.Container());
    this.#body.visible = true;
    this.tile = host.sheet.addTile(this.node, this.#body);
    this.#badgeTile = host.sheet.addTile(this.badge, this.#body);
    if (!this.isSpot) this.#body.setChildIndex(this.tile.object, 0);
  }

  /** What may change without notice, and then needs a new layout. */
  get measures(): unknown {
    const { part } = this;
    if (!part?.container.children.length) return this.isPlaced && part!.element.getPosition();
    const box = part.contentBox;
    this.#content = this.isSpot || !this.#content?.width ? box : uniteBoxes([this.#content, box]);
    return [this.#content, this.isPlaced && part.element.getPosition()];
  }

  /** The room that its author has given it, in its own units. */
  get givenBox(): Box {
    const { element, contentBox, context } = this.part!;
    if (this.isSpot && contentBox.width && element.width === undefined) return contentBox;
    const unit = Math.max(1, context.stageSize.width / 960);
    return {
      x: 0,
      y: 0,
      width: element.width ?? USUAL.width * unit,
      height: element.height ?? USUAL.height * unit,
    };
  }

  show(isRight: boolean | undefined, isLocked: boolean): void {
    if (this.#label && this.part?.words) writeWords(this.#label, this.part);
    showVerdict(this.node, this.control, this.badge, isRight, this.#host.say);
    set(this.control, { 'aria-disabled': isLocked || undefined });
  }

  /** Makes room for its picture or its objects. `tallest` is in pixels. */
  sizeArt(tallest: number, ink: string | undefined): void {
    const { part } = this;
    if (!part || !this.#art) return;
    void this.measures;
    const content = part.element.src ? undefined : this.#content;
    const ratio = content ? content.width / content.height || 1 : part.art.ratio;
    const unit = Math.max(1, part.context.stageSize.width / 960);
    const height = content ? Math.min(tallest, content.height / unit) : tallest;
    size(this.#art, { height, width: Math.min(height * ratio, 240) });
    const { objects } = part;
    if (objects.every(isText)) for (const text of objects) lendInk(part.context, text, ink);
  }

  /** Puts its HTML where its author has put it, unless it lies in a target. */
  goHome(): void {
    const { node, part } = this;
    const isHome = this.isPlaced && !node.parentElement?.matches('.held');
    node.classList.toggle('placed', isHome);
    if (!this.isPlaced) return;
    node.style.cssText = '';
    if (!isHome) return;
    const { sheet } = this.#host;
    const given = this.givenBox;
    const box = this.#host.fromLocal({
      ...given,
      x: given.x + part!.element.x,
      y: given.y + part!.element.y,
    });
    const [width, height] = [box.width, box.height].map((side) =>
      Math.max(FINGER + 4, side + (this.isSpot && part!.objects.length ? RING : 0)),
    );
    const hasWidth = this.isSpot || part!.element.width !== undefined;
    size(node, { 'min-height': height, 'min-width': hasWidth || part!.isTarget ? width : undefined });
    size(node, {
      'max-width': Math.max(width, hasWidth && this.isSpot && !part!.isTarget ? 0 : hasWidth ? 140 : 240),
    });
    const share = this.isSpot || sheet.shift.scale !== 1 ? 0.5 : 0;
    const left = box.x + share * (box.width - node.offsetWidth);
    size(node, {
      left: Math.max(0, Math.min(left, sheet.content.offsetWidth - node.offsetWidth)),
      top: Math.max(0, box.y + share * (box.height - node.offsetHeight)),
    });
  }

  /** Puts its picture where its HTML is. With `glides`, it is seen to go there. */
  place(glides: boolean): void {
    const { part, tile, heldAt } = this;
    const { sheet } = this.#host;
    const unit = (this.#unit = sheet.unit / sheet.shift.scale);
    const [before, at] = [this.#at, (this.#at = heldAt ?? tile.box)];
    const corner = this.#host.toLocal(at);
    const own = part && this.isPlaced ? part.element.getPosition() : part ? corner : { x: 0, y: 0 };
    this.#home = { x: corner.x - own.x, y: corner.y - own.y };
    tile.place({ x: 0, y: 0 }, unit);
    const badge = this.#badgeTile.box;
    this.#badgeTile.place({ x: (badge.x - tile.box.x) * unit, y: (badge.y - tile.box.y) * unit }, unit);
    const depth = heldAt ? DEPTH.held : part?.isTarget ? DEPTH.target : DEPTH.choice;
    (part ? this.#body.parent! : this.#body).zIndex = depth;
    if (part) this.#placePart(part, corner);
    if (glides && before && !heldAt && Math.hypot(before.x - at.x, before.y - at.y) > 1) {
      const [x, y] = [before.x + this.#nudge.x - at.x, before.y + this.#nudge.y - at.y];
      this.#move(200, (share) => ({ x: x * (1 - easeOut(share)), y: y * (1 - easeOut(share)) }));
    }
    this.#applyNudge();
  }

  react(isRight: boolean): void {
    this.#move(420, (share) => (isRight ? { y: -2 * hop(share) } : { x: shake(share) }));
  }

  flip(): void {
    this.#move(220, (share) => ({ width: easeOut(share) }));
  }

  destroy(): void {
    this.#finishMotion?.();
    for (const tile of [this.tile, this.#badgeTile]) this.#host.sheet.removeTile(tile);
    if (this.#body.destroyed) return;
    if (!this.part) return this.#body.destroy();
    this.#body.visible = false;
    this.part.art.hide();
    this.part.box = { x: 0, y: 0, width: 0, height: 0 };
  }

  #placePart(part: Part, corner: Point): void {
    const [unit, { box }, { container, context, element }] = [this.#unit, this.tile, part];
    const { pivot } = this.#body.parent!;
    const card = { ...this.#home, width: box.width * unit, height: box.height * unit };
    const isHome = this.node.matches('.placed') && !this.heldAt;
    part.box = this.isSpot && isHome ? this.givenBox : card;
    // The body lies at the card's corner, and a spot's objects must stay in their place on it.
    if (this.isSpot) {
      const given = this.givenBox;
      const [x, y] = [given.x + (given.width - card.width) / 2, given.y + (given.height - card.height) / 2];
      container.updateTransform({
        x: -(isHome ? this.#home.x : x),
        y: -(isHome ? this.#home.y : y),
        scaleX: 1,
        scaleY: 1,
      });
    }
    context.setLayer(
      element,
      'animated',
      this.isPlaced ? {} : { x: corner.x + pivot.x, y: corner.y + pivot.y },
    );
    container.visible = !this.isFaceDown;
    const slot = this.#art && this.tile.boxOf(this.#art);
    if (!slot || this.isFaceDown) return part.art.hide();
    const room = { x: slot.x * unit, y: slot.y * unit, width: slot.width * unit, height: slot.height * unit };
    part.art.show(room);
    if (this.#content) fitInto(container, this.#content, room);
  }

  #move(duration: number, nudgeAt: (share: number) => { x?: number; y?: number; width?: number }): void {
    this.#finishMotion?.();
    this.#finishMotion = animate(this.#host.sheet.context, duration, (share) => {
      Object.assign(this.#nudge, nudgeAt(share));
      this.#applyNudge();
    });
  }

  #applyNudge(): void {
    const { x, y, width } = this.#nudge;
    if (this.#body.destroyed) return;
    const inset = (this.tile.box.width * (1 - width)) / 2;
    this.#body.position.set(this.#home.x + (x + inset) * this.#unit, this.#home.y + y * this.#unit);
    this.#body.scale.x = width;
  }
}
