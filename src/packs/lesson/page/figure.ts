import type { Container, Matrix } from 'pixi.js';
import {
  intersectBoxes,
  pixi,
  transformBox,
  uniteBoxes,
  type Box,
  type ComponentContext,
  type Point,
  type SceneObjectElement,
} from '../../../sdk/index.js';
import { nodeOf } from '../../../sdk/internal.js';
import { isText, lendInk, objectsIn } from '../objects.js';
import type { QuestionView } from '../question/view.js';
import { parts } from '../registry.js';

export function overlaps(a: Box, b: Box): boolean {
  const { width, height } = intersectBoxes(a, b);
  return width > 0 && height > 0;
}

/** Where it is once its entrance is over. One that is given no place is where its tracks have it. */
function placeAtRest(element: Element, { x, y, pivot, skew, rotation }: Container): Matrix {
  const node = nodeOf(element)!;
  const [left, top, scale] = ['x', 'y', 'scale'].map(
    (name) => node.valueBeneath(node.component.props.get(name)!, 'timed') as number,
  );
  const rest = new pixi.Container({ x: left || x, y: top || y, scale, pivot, skew, rotation });
  rest.updateLocalTransform();
  return rest.localTransform;
}

interface Item {
  element: SceneObjectElement;
  /** The box of a placed choice or target. Other objects know their own. */
  box?: Box;
  offset?: Point;
}

/** The objects of a question that its author has placed. */
export const itemsOf = ({ question: { element, context }, cards, offset }: QuestionView): Item[] => [
  ...objectsIn(element, context).flatMap((child) => (parts.has(child) ? [] : { element: child, offset })),
  ...cards.flatMap((card) =>
    card.isPlaced ? { element: card.part!.element, box: card.givenBox, offset } : [],
  ),
];

/**
 * The room that an author's objects take. Each counts where it was first seen, so that words and
 * choices do not run from what moves.
 */
export class Figure {
  readonly boxes = new Map<SceneObjectElement, Box>();
  readonly #context: ComponentContext;
  readonly #places = new Map<Element, Matrix>();

  constructor(context: ComponentContext) {
    this.#context = context;
  }

  /** Whether it lies behind most of the stage. Words may stand on such a picture. */
  readonly isBackdrop = ({ width, height }: Box): boolean => {
    const stage = this.#context.stageSize;
    return width > 0.85 * stage.width && height > 0.7 * Math.min(stage.height, stage.width * 0.56);
  };

  get hasBackdrop(): boolean {
    return [...this.boxes.values()].some(this.isBackdrop);
  }

  /** Around all but backdrops. */
  get box(): Box | undefined {
    const boxes = [...this.boxes.values()].filter((box) => !this.isBackdrop(box));
    return boxes.length ? uniteBoxes(boxes) : undefined;
  }

  /** Around what is left without the texts above all pictures. A heading should not keep words from standing beside those. */
  get body(): Box | undefined {
    const all = [...this.boxes].filter(([, box]) => !this.isBackdrop(box));
    const top = Math.min(...all.flatMap(([element, { y }]) => (isText(element) ? [] : y)));
    const boxes = all.flatMap(([, box]) => (box.y + box.height > top ? box : []));
    return boxes.length ? uniteBoxes(boxes) : this.box;
  }

  measure(items: Item[]): void {
    for (const { element, box, offset } of items) {
      const wrapper = this.#context.getWrapper(element);
      if (!wrapper?.object.visible) continue;
      const own = box ?? wrapper.box;
      if (!own.width || !own.height) continue;
      if (!this.#places.has(element))
        this.#places.set(
          element,
          placeAtRest(element, wrapper.object).translate(offset?.x ?? 0, offset?.y ?? 0),
        );
      const seen = intersectBoxes(transformBox(own, this.#places.get(element)!), {
        x: 0,
        y: 0,
        width: 1e5,
        height: 1e5,
      });
      if (seen.width && seen.height)
        this.boxes.set(element, uniteBoxes([this.boxes.get(element) ?? seen, seen]));
    }
  }

  /** Gives the theme's colour to each text that stands on the lesson's own background. */
  inkTexts(ink: string | undefined): void {
    const drawn = [...this.boxes].flatMap(([element, box]) => (isText(element) ? [] : box));
    for (const [element, box] of this.boxes)
      if (isText(element))
        lendInk(this.#context, element, drawn.some((other) => overlaps(box, other)) ? undefined : ink);
  }

  forget(): void {
    this.boxes.clear();
    this.#places.clear();
  }
}
