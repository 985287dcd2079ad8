// The frame around the selection, and its handles.
import type { Matrix } from 'pixi.js';
import { distance } from '../../packs/diagram/geometry.js';
import { boxContains, pixi, uniteBoxes, type Box, type Point } from '../../sdk/index.js';
import { MIDDLE, boundsOf, boxOf, matrixOf, pointIn } from './objects.js';
import { isWords } from './transforms.js';

export interface Handle {
  /** Where it is on the box. The knob that turns has none. */
  share?: Point;
  /** In the window. */
  at: Point;
}

const CORNERS = [
  { x: 0, y: 0 },
  { x: 1, y: 0 },
  { x: 1, y: 1 },
  { x: 0, y: 1 },
];
const ENDS = [
  { x: 0, y: 0.5 },
  { x: 1, y: 0.5 },
];
const TOP = { x: 0.5, y: 0 };
/** In CSS pixels: how far the knob stands off, and the shortest side that has room for a handle. */
const [STALK, ROOMY] = [24, 28];

export const cornersOf = (box: Box, matrix: Matrix): Point[] =>
  CORNERS.map((share) => matrix.apply(pointIn(box, share)));

/** One object's frame turns with it. That of several is upright. */
export class Frame {
  readonly box: Box;
  /** From its box to the stage. */
  readonly matrix: Matrix;
  readonly #elements: Element[];

  constructor(elements: Element[]) {
    const [only] = elements.length === 1 ? elements : [];
    this.#elements = elements;
    this.box = only ? { ...boxOf(only) } : uniteBoxes(elements.map(boundsOf));
    this.matrix = only ? matrixOf(only) : new pixi.Matrix();
  }

  pointAt(share: Point): Point {
    return this.matrix.apply(pointIn(this.box, share));
  }

  contains(point: Point): boolean {
    return boxContains(this.box, this.matrix.applyInverse(point));
  }

  /** `view` leads from the stage to the window. */
  handles(view: Matrix): Handle[] {
    const place = (share: Point): Point => view.apply(this.pointAt(share));
    const [first, second, third] = CORNERS.map(place);
    const [top, middle] = [place(TOP), place(MIDDLE)];
    const shares = [
      ...CORNERS,
      ...(distance(second, third) > ROOMY || isWords(this.#elements[0]) ? ENDS : []),
      ...(distance(first, second) > ROOMY && !this.#elements.some(isWords) ? [TOP, { x: 0.5, y: 1 }] : []),
    ];
    const away = STALK / (distance(top, middle) || 1);
    const knob = { x: top.x + (top.x - middle.x) * away, y: top.y + (top.y - middle.y) * away };
    return [...shares.map((share) => ({ share, at: place(share) })), { at: knob }];
  }

  /** The middle of a small object still moves it. */
  handleAt(view: Matrix, point: Point, reach: number): Handle | undefined {
    const [nearest] = this.handles(view).sort((a, b) => distance(a.at, point) - distance(b.at, point));
    const away = distance(nearest.at, point);
    return away <= reach && away < distance(view.apply(this.pointAt(MIDDLE)), point) ? nearest : undefined;
  }
}
