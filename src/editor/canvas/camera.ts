import type { Matrix } from 'pixi.js';
import { pixi, type Box, type Point, type Size } from '../../sdk/index.js';
import { PHONE, type Session } from '../session.js';

const [LEAST, MOST] = [0.05, 16];
/** A lesson lays itself out in CSS pixels, so it must keep its width while it is zoomed. */
const LESSON_WIDTH = 960;
/** A larger canvas would cost more than it shows. */
const WIDEST = 1920;

/** Pans and zooms the player within its window. */
export class Camera {
  /** CSS pixels for each unit of the stage. */
  zoom = 1;
  /** From the stage to the window. */
  matrix: Matrix = new pixi.Matrix();
  onChange = (): void => undefined;

  readonly #session: Session;
  readonly #window: HTMLElement;
  #corner: Point = { x: 0, y: 0 };
  #isFitted = true;

  constructor(session: Session, window: HTMLElement) {
    [this.#session, this.#window] = [session, window];
  }

  get #size(): Size {
    const { isPhone, player, lesson, variant } = this.#session;
    if (isPhone && lesson) return PHONE;
    const share = isPhone && !variant ? PHONE.width / player.width : 1;
    return { width: player.width * share, height: player.height * share };
  }

  inWindow({ clientX, clientY }: MouseEvent): Point {
    const { x, y } = this.#window.getBoundingClientRect();
    return { x: clientX - x, y: clientY - y };
  }

  onStage(event: MouseEvent): Point {
    return this.matrix.applyInverse(this.inWindow(event));
  }

  /** A length on the screen, in units of the stage. */
  toUnits(pixels: number): number {
    return pixels / this.matrix.a;
  }

  /** It then keeps fitting, until it is panned or zoomed. */
  fit(): void {
    this.#isFitted = true;
    this.apply();
    this.onChange();
  }

  show(box: Box): void {
    const { clientWidth: width, clientHeight: height } = this.#window;
    const middle = this.matrix.apply({ x: box.x + box.width / 2, y: box.y + box.height / 2 });
    this.zoomBy(0.7 * Math.min(this.toUnits(width) / box.width, this.toUnits(height) / box.height), middle);
    this.pan({ x: width / 2 - middle.x, y: height / 2 - middle.y });
  }

  pan(by: Point): void {
    this.#corner = { x: this.#corner.x + by.x, y: this.#corner.y + by.y };
    this.#isFitted = false;
    this.apply();
    this.onChange();
  }

  /** `about` is the point of the window that stays. */
  zoomBy(
    factor: number,
    about = { x: this.#window.clientWidth / 2, y: this.#window.clientHeight / 2 },
  ): void {
    const before = this.zoom;
    this.zoom = Math.max(LEAST, Math.min(MOST, before * factor));
    const shift = 1 - this.zoom / before;
    this.pan({ x: (about.x - this.#corner.x) * shift, y: (about.y - this.#corner.y) * shift });
  }

  /** Places the player, and measures where its stage has gone. */
  apply(): void {
    const { isPhone, lesson, mirror, player } = this.#session;
    const [{ width, height }, room] = [this.#size, this.#window.getBoundingClientRect()];
    if (!room.width) return;
    if (this.#isFitted) {
      const margin = room.width < 600 ? 24 : 56;
      this.zoom = Math.max(
        LEAST,
        Math.min(1, (room.width - margin) / width, (room.height - margin) / height),
      );
      const [x, y] = [room.width - width * this.zoom, room.height - height * this.zoom].map((left) =>
        Math.round(left / 2),
      );
      this.#corner = { x, y };
    }
    const shown = width * this.zoom;
    const laidOut = lesson ? (isPhone ? PHONE.width : LESSON_WIDTH) : Math.min(WIDEST, shown);
    Object.assign(mirror.node.style, {
      width: `${laidOut}px`,
      height: `${(laidOut * height) / width}px`,
      transform: `translate(${this.#corner.x}px, ${this.#corner.y}px) scale(${shown / laidOut})`,
    });
    const [start, end] = [0, 1000].map((at) =>
      player.toScene({ clientX: room.x + at, clientY: room.y + at }),
    );
    const scale = 1000 / (end.x - start.x);
    if (Number.isFinite(scale))
      this.matrix = new pixi.Matrix(scale, 0, 0, scale, -start.x * scale, -start.y * scale);
  }
}
