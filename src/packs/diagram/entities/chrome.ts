import type { Container, Graphics } from 'pixi.js';
import { leaveUnmeasured, pixi, type ComponentContext, type Point } from '../../../sdk/index.js';
import { cornersOf, distance, grow } from '../geometry.js';
import { drawShapes, ellipseIn, type Shape } from '../shapes.js';

export const ACCENT = '#2f5bea';

/** Something to drag on a node or a link. */
export interface Handle extends Point {
  look: 'square' | 'dot';
  cursor: string;
  press(event: PointerEvent): void;
}

/** In CSS pixels. */
const [HANDLE_RADIUS, HANDLE_REACH] = [4.5, 10];

function shapeOf({ x, y, look }: Handle, pixel: number): Shape {
  const box = grow({ x, y, width: 0, height: 0 }, HANDLE_RADIUS * pixel);
  const [points, fill, stroke] =
    look === 'dot' ? [ellipseIn(grow(box, pixel), 20), ACCENT, '#fff'] : [cornersOf(box), '#fff', ACCENT];
  return { points, closed: true, fill, stroke, strokeWidth: 1.5 * pixel };
}

/** Draws an entity's handles and marks, at one size whatever the zoom. It costs nothing while there are none. */
export class Chrome {
  /** The entity's units in a CSS pixel, when last it was drawn. */
  pixel = 1;
  handles: Handle[] = [];

  readonly #object: Container;
  readonly #context: ComponentContext;
  #marks: (pixel: number) => Shape[] = () => [];
  #shown: { graphics: Graphics; stop: () => void } | undefined;
  #isStale = false;

  constructor(object: Container, context: ComponentContext) {
    this.#object = object;
    this.#context = context;
  }

  handleAt(point: Point): Handle | undefined {
    const near = this.handles.filter((handle) => distance(handle, point) <= HANDLE_REACH * this.pixel);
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

  #start(): { graphics: Graphics; stop: () => void } {
    const graphics = this.#object.addChild(new pixi.Graphics());
    leaveUnmeasured(graphics);
    const stop = this.#context.onBeforeDraw(({ resolution, scale }) => {
      const pixel = Math.min(devicePixelRatio, this.#context.player.maxResolution) / (resolution * scale);
      if (!this.#isStale && pixel === this.pixel) return;
      [this.pixel, this.#isStale] = [pixel, false];
      drawShapes(graphics, [...this.#marks(pixel), ...this.handles.map((handle) => shapeOf(handle, pixel))]);
    });
    return { graphics, stop };
  }
}
