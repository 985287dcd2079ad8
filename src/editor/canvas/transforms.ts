// Moves, resizes and turns objects by what is seen on the stage, whatever lies around them.
import type { Matrix } from 'pixi.js';
import { pixi, type Box, type Point } from '../../sdk/index.js';
import { degreesOf, scaleText, tidy } from '../edits/numbers.js';
import type { Attributes } from '../source/markup.js';
import {
  MIDDLE,
  boxOf,
  hasProp,
  hold,
  matrixOf,
  outerMatrixOf,
  pointIn,
  settle,
  typeOf,
  valueOf,
} from './objects.js';

/** Their `width` and `height` are not the size of what they draw. */
const SCALED = /^(group|svg-path|animated-svg-path|camera|clip|timeline|part|particles|animation|counter)$/;

/** Words grow by their font, and wrap to their width. */
export const isWords = (element: Element): boolean => /^(text|math|button|input)$/.test(typeOf(element));

/** An object as it was when a gesture began, and the values that the gesture shows for it. */
export class Grip {
  readonly element: Element;
  readonly box: Box;
  readonly matrix: Matrix;
  values: Attributes = {};

  readonly #outer: Matrix;
  readonly #start: Record<string, number>;
  readonly #scale: Point;
  /** Whole units are too coarse inside a group that is enlarged or turned. */
  readonly #digits: number;

  constructor(element: Element) {
    [this.element, this.box, this.matrix] = [element, { ...boxOf(element) }, matrixOf(element)];
    const { a, b, c, d } = (this.#outer = outerMatrixOf(element));
    this.#digits = Math.abs(b) + Math.abs(c) < 1e-6 && Math.max(Math.abs(a), Math.abs(d)) <= 1 ? 0 : 2;
    const names = ['x', 'y', 'rotation', 'width', 'height', 'radius', 'font-size'];
    this.#start = Object.fromEntries(names.map((name) => [name, valueOf(element, name)]));
    this.#scale = valueOf<Point>(element, 'scale');
  }

  get isWords(): boolean {
    return isWords(this.element);
  }

  get keepsShape(): boolean {
    return (
      this.isWords ||
      this.#isRound ||
      /^(image|svg|lottie|video|sprite|animation)$/.test(typeOf(this.element))
    );
  }

  get centre(): Point {
    return this.matrix.apply(pointIn(this.box, MIDDLE));
  }

  /** `by` is on the stage. `isExact` keeps the fractions, as for aligning. */
  move(by: Point, isExact = false): void {
    const [from, to] = [{ x: 0, y: 0 }, by].map((point) => this.#outer.applyInverse(point));
    this.#show(this.#placeAt(to.x - from.x, to.y - from.y, isExact));
  }

  /** Multiplies its own sides, and puts the point at `share` of its box on `target`. */
  resize(factor: Point, share: Point, target: Point, isCorner: boolean): void {
    this.#pin(this.#sizeFor(factor, isCorner), share, target);
  }

  /** Turns it by an angle that is seen on the stage, about a point there. */
  turn(radians: number, about: Point): void {
    const turning = new pixi.Matrix()
      .translate(-about.x, -about.y)
      .rotate(radians)
      .translate(about.x, about.y);
    const angleOf = (matrix: Matrix): number => {
      const { a, b } = matrix.clone().prepend(this.#outer.clone().invert());
      return Math.atan2(b, a);
    };
    const degrees =
      this.#start.rotation + degreesOf(angleOf(this.matrix.clone().prepend(turning)) - angleOf(this.matrix));
    const rotation = tidy(((((degrees + 180) % 360) + 360) % 360) - 180, 1);
    this.#pin(rotation === this.#start.rotation ? {} : { rotation }, MIDDLE, turning.apply(this.centre));
  }

  /** Mirrors it where it is. */
  flip(axis: 'x' | 'y'): void {
    this.#pin({ scale: scaleText({ ...this.#scale, [axis]: -this.#scale[axis] }) }, MIDDLE, this.centre);
  }

  release(): void {
    hold(this.element, 'gesture', {});
  }

  get #isRound(): boolean {
    return hasProp(this.element, 'radius') && !hasProp(this.element, 'width');
  }

  #sizeFor({ x: across, y: down }: Point, isCorner: boolean): Attributes {
    const [{ element, box }, start] = [this, this.#start];
    const length = (value: number): number => Math.max(1, tidy(value, this.#digits));
    if (this.#isRound) return { radius: length(start.radius * (across === 1 ? down : across)) };
    if (this.isWords && !isCorner) return { width: length(box.width * across) };
    if (this.isWords)
      return {
        'font-size': Math.max(1, tidy(start['font-size'] * across, 1)),
        ...(start.width && { width: length(start.width * across) }),
      };
    if (SCALED.test(typeOf(element)) || !hasProp(element, 'width') || !hasProp(element, 'height'))
      return { scale: scaleText({ x: this.#scale.x * across, y: this.#scale.y * down }) };
    const size = { width: length(box.width * across), height: length(box.height * down) };
    // A side that follows the other one, or that has not changed, is not written.
    if (this.keepsShape && across === down && start.height === undefined) return { width: size.width };
    if (this.keepsShape && across === down && start.width === undefined) return { height: size.height };
    return this.keepsShape
      ? size
      : { ...(across !== 1 && { width: size.width }), ...(down !== 1 && { height: size.height }) };
  }

  #placeAt(across: number, down: number, isExact: boolean): Attributes {
    const { x, y } = this.#start;
    const digits = isExact ? 2 : this.#digits;
    const moved = (name: string, start: number, by: number): Attributes =>
      Math.abs(by) < 0.5 * 10 ** -digits ? {} : { [name]: tidy(start + by, digits) };
    return { ...moved('x', x, across), ...moved('y', y, down) };
  }

  /** The object is asked where that point has gone, so its origin and its way of drawing do not matter. */
  #pin(values: Attributes, share: Point, target: Point): void {
    this.#show(values);
    settle(this.element);
    const now = matrixOf(this.element).apply(pointIn(boxOf(this.element), share));
    const [from, to] = [now, target].map((point) => outerMatrixOf(this.element).applyInverse(point));
    this.#show({ ...values, ...this.#placeAt(to.x - from.x, to.y - from.y, true) });
  }

  #show(values: Attributes): void {
    hold(this.element, 'gesture', (this.values = values));
  }
}

/** The values that keep an object where it is seen, once its units are those of `outer`. Nothing if it would be skewed. */
export function placeWithin(element: Element, outer: Matrix): Attributes | undefined {
  const change = outerMatrixOf(element).prepend(outer.clone().invert());
  const { a, b, c, d } = matrixOf(element).prepend(outer.clone().invert());
  const width = Math.hypot(a, b);
  if (!width || Math.abs(a * c + b * d) > 1e-3 * width * Math.hypot(c, d)) return undefined;
  const place = change.apply({ x: valueOf(element, 'x'), y: valueOf(element, 'y') });
  const moved = { x: tidy(place.x), y: tidy(place.y) };
  const isShifted =
    Math.abs(change.a - 1) + Math.abs(change.b) + Math.abs(change.c) + Math.abs(change.d - 1) < 1e-6;
  if (isShifted) return Math.abs(change.tx) + Math.abs(change.ty) < 1e-6 ? {} : moved;
  const [rotation, scale] = [
    tidy(degreesOf(Math.atan2(b, a))),
    scaleText({ x: width, y: (a * d - b * c) / width }),
  ];
  return { ...moved, rotation: rotation || undefined, scale: scale === '1' ? undefined : scale };
}
