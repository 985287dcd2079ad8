import type { Container, Texture } from 'pixi.js';
import { pixi, type Box, type Point } from '../../../sdk/index.js';
import { paint } from './painting.js';
import { trace, type Ruler, type Shape } from './tracing.js';

/** Every device can hold a texture with this many pixels a side. */
const LARGEST = 4096;
/** Room around it for letters that reach beyond their box, in pixels of the canvas. */
const MARGIN = 2;

const tiled = new WeakSet<Element>();

/** The picture of an element, on the stage. */
export class Tile {
  readonly node: HTMLElement;
  /** Its units are the element's pixels. */
  readonly object = new pixi.Container();
  /** Where the element is in its panel. */
  box: Box = { x: 0, y: 0, width: 0, height: 0 };

  readonly #sprite = this.object.addChild(new pixi.Sprite({ roundPixels: true }));
  #texture: Texture | undefined;
  #shapes: Shape[] = [];
  #slots = new Map<Element, Box>();
  #key = '';
  /** The resolution of the texture, or 0 if it must be painted again. */
  #paintedAt = 0;

  constructor(node: HTMLElement, parent: Container) {
    this.node = node;
    tiled.add(node);
    parent.addChild(this.object);
  }

  read(measure: Ruler): void {
    const { x, y, width, height } = (this.box = measure(this.node.getBoundingClientRect()));
    const inside: Ruler = (rect) => {
      const box = measure(rect);
      return { ...box, x: box.x - x, y: box.y - y };
    };
    this.#slots = new Map(
      Array.from(this.node.querySelectorAll('.art'), (slot) => [slot, inside(slot.getBoundingClientRect())]),
    );
    this.#shapes = width && height ? trace(this.node, inside, (inner) => tiled.has(inner)) : [];
    // Scrolling shifts what is measured by rounding errors, which must not cause a repaint.
    const key = JSON.stringify([width, height, this.#shapes], (_, value: unknown) =>
      typeof value === 'number' ? Math.round(value * 50) : value,
    );
    if (key !== this.#key) this.repaint();
    this.#key = key;
  }

  /** Where the room for a picture, an element of the class `art`, is in it. */
  boxOf(slot: Element): Box | undefined {
    return this.#slots.get(slot);
  }

  /** Puts its corner at a point of its parent, with so many of the parent's units for each pixel. */
  place({ x, y }: Point, unit: number): void {
    if (!this.object.destroyed) this.object.updateTransform({ x, y, scaleX: unit, scaleY: unit });
  }

  repaint(): void {
    this.#paintedAt = 0;
  }

  /** `wanted` is in device pixels for each of the element's. */
  draw(wanted: number): void {
    const [sprite, { width, height }] = [this.#sprite, this.box];
    const resolution = Math.min(wanted, (LARGEST - 2 * MARGIN) / Math.max(width, height));
    if (sprite.destroyed || resolution === this.#paintedAt) return;
    this.#paintedAt = resolution;
    const before = this.#texture;
    this.#texture = undefined;
    if (this.#shapes.length) {
      const canvas = document.createElement('canvas');
      [canvas.width, canvas.height] = [width, height].map(
        (side) => Math.ceil(side * resolution) + 2 * MARGIN,
      );
      const pen = canvas.getContext('2d')!;
      pen.setTransform(resolution, 0, 0, resolution, MARGIN, MARGIN);
      paint(pen, this.#shapes);
      this.#texture = new pixi.Texture({ source: new pixi.ImageSource({ resource: canvas }) });
    }
    sprite.texture = this.#texture ?? pixi.Texture.EMPTY;
    sprite.scale.set(1 / resolution);
    sprite.position.set(-MARGIN / resolution);
    before?.destroy(true);
  }

  destroy(): void {
    if (!this.object.destroyed) this.object.destroy({ children: true });
    this.#texture?.destroy(true);
  }
}
