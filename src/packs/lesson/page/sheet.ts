import type { Container } from 'pixi.js';
import { pixi, type Box, type ComponentContext, type Point, type Size } from '../../../sdk/index.js';
import { controlsIn, make, set, size } from './dom.js';
import { Panel } from './panel.js';

/** In pixels: the widest that a column of text gets, the narrowest beside a figure, and the gap between them. */
const [WIDEST, NARROWEST, GAP] = [720, 290, 20];

/** In CSS pixels: a stage that is narrower is on a phone. */
export const PHONE = 600;

/** Scene units for each pixel of a sheet. A pixel is never less than a CSS pixel, and grows on a large stage. */
export function unitOf({ stageSize, stageView: { scale } }: ComponentContext): number {
  return Math.max(1 / scale, Math.min(stageSize.width / 960, stageSize.height / 540));
}

/** A panel with a column that scrolls, and that keeps clear of a figure: the objects that an author has placed. */
export class Sheet extends Panel {
  readonly flow = make('div', 'flow');
  readonly #rail = make('div', 'rail');
  readonly content = make('div', 'content', this.flow, this.#rail);
  readonly scroller = make('div', 'scroller', this.content);
  /** How the figure's units lie on the sheet's object. A narrow screen moves and scales it. */
  shift = { x: 0, y: 0, scale: 1 };

  readonly #clip = new pixi.Graphics();
  readonly #thumb = new pixi.Graphics({ eventMode: 'none', zIndex: 1 });
  readonly #object: Container;
  readonly #clipped: Container;
  /** The least room above the column, and how much more it may have. */
  #top = 0;
  #lead = 0;
  /** The heights of what shows and of all, while it scrolls. */
  #range: { shown: number; whole: number } | undefined;

  constructor(context: ComponentContext, object: Container, clipped: Container, layOut: () => void) {
    super(context, object, layOut);
    [this.#object, this.#clipped] = [object, clipped];
    this.node.append(this.scroller);
    this.scroller.addEventListener('scroll', context.invalidate, { passive: true });
  }

  override dress(): void {
    super.dress();
    this.node.classList.toggle('tight', this.node.offsetWidth < 520);
  }

  /** From the sheet's pixels to the figure's units. */
  toFigure({ x, y }: Point): Point {
    const { unit, shift } = this;
    return { x: (x * unit - shift.x) / shift.scale, y: (y * unit - shift.y) / shift.scale };
  }

  fromFigure({ x, y, width, height }: Box): Box {
    const { unit, shift } = this;
    const scale = shift.scale / unit;
    return {
      x: x * scale + shift.x / unit,
      y: y * scale + shift.y / unit,
      width: width * scale,
      height: height * scale,
    };
  }

  /** Puts the column at a place, and gives its height. */
  putFlow({ x, y, width }: Omit<Box, 'height'>, below: number): number {
    [this.#top, this.#lead] = [y, 0];
    this.flow.dir = this.node.dir;
    this.flow.classList.toggle('narrow', width < 440);
    size(this.flow, { width, 'margin-left': x, 'margin-top': y, 'margin-bottom': below });
    return this.flow.offsetHeight;
  }

  /** Puts the column on the first side of the figure where it fits, or else where the least must scroll. */
  chooseSide(
    room: Size,
    figure: { box?: Box; body?: Box } | undefined,
    isPromptFirst: boolean,
    padding: number,
  ): void {
    const [right, bottom] = [room.width - padding, room.height - padding];
    const between = (x: number, y: number, toX = right, toY = bottom): Box => ({
      x,
      y,
      width: toX - x,
      height: toY - y,
    });
    let sides = [between(padding, padding)];
    if (figure?.box) {
      const [{ y, height }, body] = [figure.box, figure.body!].map((box) => this.fromFigure(box));
      const top = body.y > y ? body.y : padding;
      const beside = [between(body.x + body.width + GAP, top), between(padding, top, body.x - GAP)];
      const [above, below] = [between(padding, padding / 2, right, y), between(padding, y + height + GAP)];
      const wide = beside.filter((side) => side.width >= NARROWEST);
      sides = isPromptFirst ? [above, ...wide, below] : [below, ...wide, above];
      // Nothing can scroll out from above the figure.
      if (this.#tryAt(above).spare < 0) sides = sides.filter((side) => side !== above);
    }
    const tries = sides.map((side) => this.#tryAt(side));
    const best = tries.find(({ spare }) => spare >= 0) ?? tries.sort((a, b) => b.spare - a.spare)[0];
    this.putFlow(best, padding / 2);
    // A little above the middle, which leaves room for feedback.
    if (padding && best.y <= padding) this.#lead = Math.max(0, best.spare) * 0.35;
    this.lift();
  }

  /** Gives up as much of the room above the column as its end needs to be seen. */
  lift(): void {
    const spare = this.scroller.clientHeight - this.flow.offsetHeight - 2 * this.#top;
    size(this.flow, { 'margin-top': this.#top + Math.max(0, Math.min(this.#lead, spare)) });
  }

  #tryAt(side: Box): Box & { spare: number } {
    const width = Math.max(0, Math.min(side.width, WIDEST));
    const place = { ...side, x: side.x + (side.width - width) / 2, width };
    return { ...place, spare: side.height - this.putFlow(place, 0) };
  }

  /** Shows that it scrolls, if it does. With `sharesPointer`, touches beside the column go to the objects there. */
  finish(sharesPointer: boolean, needsClip: boolean): void {
    const { scroller, unit } = this;
    const scrolls = scroller.scrollHeight > scroller.clientHeight + 1;
    this.node.classList.toggle('scrolls', scrolls);
    this.#rail.hidden = !scrolls;
    scroller.style.pointerEvents = scrolls && !sharesPointer ? 'auto' : '';
    set(scroller, { tabindex: scrolls && !controlsIn(scroller).length ? 0 : -1 });
    this.#range = scrolls ? { shown: scroller.clientHeight, whole: scroller.scrollHeight } : undefined;
    this.#thumb.clear().removeFromParent();
    this.#clipped.mask = null;
    this.#clip.clear().removeFromParent();
    if (!this.#range) return;
    const { shown, whole } = this.#range;
    const x = this.node.dir === 'rtl' ? 3 : scroller.clientWidth - 8;
    this.#object.addChild(
      this.#thumb.roundRect(x, 4, 5, Math.max(16, (shown * shown) / whole - 8), 3).fill('#8088a8aa'),
    );
    this.#thumb.scale.set(unit);
    if (needsClip)
      this.#clipped.mask = this.#object.addChild(
        this.#clip.rect(0, 0, scroller.clientWidth * unit, shown * unit).fill(),
      );
  }

  /** Scrolls these into view, and the last one if not all fit. The page stays where it is. */
  reveal(nodes: (HTMLElement | null)[]): void {
    const { scroller } = this;
    for (const node of nodes.filter((each) => each?.offsetHeight && scroller.contains(each))) {
      const { y, height } = this.rulerAt(this.content)(node!.getBoundingClientRect());
      scroller.scrollTop = Math.min(
        y - 8,
        Math.max(scroller.scrollTop, y + height + 8 - scroller.clientHeight),
      );
    }
  }

  /** How far it has scrolled, in the object's units. */
  followScroll(): number {
    const top = this.#range ? this.scroller.scrollTop : 0;
    const { shown = 0, whole = 1 } = this.#range ?? {};
    this.#thumb.y = ((top * shown) / whole) * this.unit;
    this.node.classList.toggle('more', top + shown < whole - 2);
    return top * this.unit;
  }

  override destroy(): void {
    super.destroy();
    if (!this.#clipped.destroyed) this.#clipped.mask = null;
    for (const graphics of [this.#clip, this.#thumb]) if (!graphics.destroyed) graphics.destroy();
  }
}
