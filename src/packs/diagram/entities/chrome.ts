import type { Container, Graphics } from 'pixi.js';
import { leaveUnmeasured, pixi, type ComponentContext, type Point } from '../../../sdk/index.js';
import { cornersOf, distance, grow, step } from '../geometry.js';
import { drawShapes, ellipseIn, type Shape } from '../shapes.js';

export const ACCENT = '#2f5bea';

/** Something to drag on a node or a link. */
export interface Handle extends Point {
  look: 'square' | 'dot' | 'ring';
  /** The way in which it stands off for a finger, so that it leaves the node free. */
  outward?: Point;
  cursor: string;
  press(event: PointerEvent): void;
}

/** In CSS pixels. */
const [HANDLE_RADIUS, HANDLE_REACH, FINGER_REACH, STAND_OFF] = [4.5, 10, 22, 14];
/** How deep into a node its handles take a mouse and a finger, in shares of its shorter side. */
const DEEPEST = { fine: 0.17, coarse: 0.06 };

let isTouchScreen: boolean | undefined;

function shapeOf({ x, y, look }: Handle, pixel: number): Shape {
  const box = grow({ x, y, width: 0, height: 0 }, HANDLE_RADIUS * pixel);
  const [points, fill, stroke] =
    look === 'dot'
      ? [ellipseIn(grow(box, pixel), 20), ACCENT, '#fff']
      : [look === 'ring' ? ellipseIn(box, 20) : cornersOf(box), '#fff', ACCENT];
  return { points, closed: true, fill, stroke, strokeWidth: 1.5 * pixel };
}

/** Draws an entity's handles and marks, at one size whatever the zoom. It costs nothing while there are none. */
export class Chrome {
  /** The entity's units in a CSS pixel, when last it was drawn. */
  pixel = 1;
  handles: Handle[] = [];
  /** Whether it is worked by a finger. */
  isCoarse = (isTouchScreen ??= matchMedia('(pointer: coarse)').matches);

  readonly #object: Container;
  readonly #context: ComponentContext;
  readonly #catchUp: () => void;
  readonly #depthAt: (point: Point) => number;
  #marks: (pixel: number) => Shape[] = () => [];
  #shown: { graphics: Graphics; stop: () => void } | undefined;
  #isStale = false;

  constructor(
    object: Container,
    context: ComponentContext,
    catchUp: () => void,
    depthAt: (point: Point) => number,
  ) {
    [this.#catchUp, this.#depthAt] = [catchUp, depthAt];
    this.#object = object;
    this.#context = context;
  }

  handleAt(point: Point): Handle | undefined {
    if (!this.handles.length || this.#depthAt(point) > DEEPEST[this.isCoarse ? 'coarse' : 'fine'])
      return undefined;
    const reach = (this.isCoarse ? FINGER_REACH : HANDLE_REACH) * this.pixel;
    const near = this.#placed.filter((handle) => distance(handle, point) <= reach);
    return near.sort((a, b) => distance(a, point) - distance(b, point))[0];
  }

  show(handles: Handle[], marks: ((pixel: number) => Shape[]) | undefined): void {
    if (!this.#shown && !handles.length && !marks) return;
    this.handles = handles;
    this.#marks = marks ?? (() => []);
    this.#isStale = true;
    if (handles.length || marks) this.#shown ??= this.#start();
    else {
      this.#shown!.stop();
      this.#shown!.graphics.destroy();
      this.#shown = undefined;
    }
    this.#context.invalidate();
  }

  get #placed(): Handle[] {
    const by = this.isCoarse ? STAND_OFF * this.pixel : 0;
    return this.handles.map((handle) => ({
      ...handle,
      ...step(handle, handle.outward ?? { x: 0, y: 0 }, by),
    }));
  }

  #start(): { graphics: Graphics; stop: () => void } {
    const graphics = this.#object.addChild(new pixi.Graphics());
    leaveUnmeasured(graphics);
    const stop = this.#context.onBeforeDraw(({ resolution, scale }) => {
      this.#catchUp();
      const pixel = Math.min(devicePixelRatio, this.#context.player.maxResolution) / (resolution * scale);
      if (!this.#isStale && pixel === this.pixel) return;
      [this.pixel, this.#isStale] = [pixel, false];
      drawShapes(graphics, [...this.#marks(pixel), ...this.#placed.map((handle) => shapeOf(handle, pixel))]);
    });
    return { graphics, stop };
  }
}
