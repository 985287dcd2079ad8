import {
  intersectBoxes,
  uniteBoxes,
  type Box,
  type ComponentContext,
  type SceneObjectElement,
  type Size,
} from '../../../sdk/index.js';
import { isText } from '../objects.js';
import { make, size } from '../page/dom.js';
import { overlaps, type Figure } from '../page/figure.js';
import type { Sheet } from '../page/sheet.js';

interface Room {
  padding: number;
  /** Whether the column's place must be chosen again. */
  isNew: boolean;
  /** Whether choices must fit below the picture. */
  isCrowded: boolean;
}

type Text = SceneObjectElement & { fontSize: number; getLines(): unknown };

/**
 * Lays a step's objects out for a narrow screen. Each text that stands by itself wraps to the column at a
 * size that can be read, and the rest is scaled as one picture.
 */
export class Stacking {
  /** The room for that picture. */
  readonly #slot = make('div');
  readonly #context: ComponentContext;
  #texts = new Map<Text, { slot: HTMLElement; fontSize: number; isBefore: boolean }>();
  #picture: Box | undefined;

  constructor(context: ComponentContext) {
    this.#context = context;
  }

  has(element: Element): boolean {
    return this.#texts.has(element as Text);
  }

  /** Their heights change with their words. */
  get measures(): unknown {
    return [...this.#texts.keys()].map((text) => this.#context.getWrapper(text)?.box.height);
  }

  /** The room for the texts before the picture, for the picture, and for the texts after it. */
  get slots(): HTMLElement[][] {
    const [before, after] = [true, false].map((side) =>
      [...this.#texts.values()].flatMap(({ isBefore, slot }) => (isBefore === side ? slot : [])),
    );
    return [before, [this.#slot], after];
  }

  plan(figure: Figure): void {
    const entries = [...figure.boxes];
    const drawn = entries.flatMap(([element, box]) => (isText(element) || figure.isBackdrop(box) ? [] : box));
    const sharesLine = ([element, { y, height }]: (typeof entries)[number]): boolean =>
      entries.some(
        ([other, box]) =>
          other !== element && isText(other) && Math.abs(box.y - y) < Math.min(box.height, height) / 2,
      );
    // Texts that are on the picture, or side by side, are its labels.
    const lone = entries
      .filter((entry) => isText(entry[0]) && !overlaps(entry[1], uniteBoxes(drawn)) && !sharesLine(entry))
      .sort(([, a], [, b]) => a.y - b.y);
    const rest = entries.flatMap((entry) => (lone.includes(entry) ? [] : this.#reach(...entry)));
    const picture = (this.#picture = rest.length ? uniteBoxes(rest) : undefined);
    const shrink = 0.75 / Math.max(1, this.#context.stageSize.width / 960);
    for (const [element, { y, height }] of lone) {
      const text = element as Text;
      const fontSize = this.#texts.get(text)?.fontSize ?? Math.max(18, Math.min(30, text.fontSize * shrink));
      const isBefore = !picture || y + height / 2 < picture.y + picture.height / 2;
      this.#texts.set(text, { slot: this.#texts.get(text)?.slot ?? make('div'), fontSize, isBefore });
    }
    this.#slot.hidden = !picture;
  }

  /** Call it once the slots are in the sheet. `ink` is for texts that have left the backdrop they were coloured for. */
  layOut(sheet: Sheet, room: Size, { padding, isNew, isCrowded }: Room, ink: string | undefined): void {
    if (isNew) sheet.putFlow({ x: padding, y: padding, width: room.width - 2 * padding }, padding);
    this.#size(sheet, Math.max(150, room.height * (isCrowded ? 0.36 : 0.7)));
    if (isNew) sheet.chooseSide(room, undefined, false, padding);
    sheet.lift();
    size(sheet.content, { '--height': undefined });
    this.#place(sheet, ink);
  }

  /** Cards keep their size while the picture shrinks, so they may have come to cover each other. */
  spread(cards: HTMLElement[]): void {
    const boxes: Box[] = [];
    for (const card of cards.sort((a, b) => a.offsetTop - b.offsetTop)) {
      const box = {
        x: card.offsetLeft,
        y: card.offsetTop,
        width: card.offsetWidth,
        height: card.offsetHeight,
      };
      for (let other; (other = boxes.find((each) => overlaps(each, box)));)
        box.y = other.y + other.height + 2;
      size(card, { top: box.y });
      boxes.push(box);
    }
  }

  /** An object's box where it is, and where its tweens take it. */
  #reach(object: SceneObjectElement, box: Box): Box[] {
    const tweens = [...object.parentElement!.querySelectorAll('scene-tween')].filter(
      ({ target, parentElement }) =>
        target ? this.#context.getObject(target) === object : parentElement === object,
    );
    const start = object.getProps({ authored: true });
    return [
      box,
      ...tweens
        .flatMap(({ to, keyframes }) => [to, keyframes].flat())
        .map((to) => {
          const [x, y] = (['x', 'y'] as const).map(
            (axis) =>
              Number((to as Record<string, unknown> | undefined)?.[axis]) - Number(start[axis] ?? 0) || 0,
          );
          return intersectBoxes(
            { ...box, x: box.x + x, y: box.y + y },
            { x: 0, y: 0, ...this.#context.stageSize },
          );
        }),
    ].filter(({ width, height }) => width && height);
  }

  #size(sheet: Sheet, tallest: number): void {
    const [picture, { unit }] = [this.#picture, sheet];
    const largest = 1 / Math.max(1, this.#context.stageSize.width / 960);
    const scale = picture
      ? Math.min(this.#slot.offsetWidth / picture.width, tallest / picture.height, largest)
      : 1;
    sheet.shift = { x: 0, y: 0, scale: (scale || 1) * unit };
    size(this.#slot, { height: (picture?.height ?? 0) * scale });
    for (const [text, { slot }] of this.#texts) {
      this.#give(sheet, text);
      size(slot, { height: (this.#context.getWrapper(text)?.box.height ?? 0) * scale });
    }
  }

  #place(sheet: Sheet, ink: string | undefined): void {
    const [picture, { unit, shift }, measure] = [this.#picture, sheet, sheet.rulerAt(sheet.content)];
    const { x, y, width } = measure(this.#slot.getBoundingClientRect());
    if (picture) {
      shift.x = (x + width / 2) * unit - (picture.x + picture.width / 2) * shift.scale;
      shift.y = y * unit - picture.y * shift.scale;
    }
    for (const [text, { slot }] of this.#texts)
      this.#give(sheet, text, {
        ...sheet.toFigure(measure(slot.getBoundingClientRect())),
        ...(ink && { fill: ink }),
      });
  }

  /** Gives the texts back the places and sizes that their author gave them. */
  undo(): void {
    for (const text of this.#texts.keys()) {
      this.#context.setLayer(text, 'animated', {});
      if (this.#context.getWrapper(text)) text.getLines();
    }
    this.#texts.clear();
  }

  #give(sheet: Sheet, text: Text, more?: object): void {
    const { slot, fontSize } = this.#texts.get(text)!;
    const unit = sheet.unit / sheet.shift.scale;
    const plain = { origin: null, scale: 1, height: null, lineHeight: null, wordWrap: true };
    this.#context.setLayer(text, 'animated', {
      ...plain,
      ...text.getPosition(),
      width: slot.offsetWidth * unit,
      fontSize: fontSize * unit,
      ...more,
    });
    // Applies the change now.
    if (this.#context.getWrapper(text)) text.getLines();
  }
}
