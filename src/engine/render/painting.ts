import type { Sprite } from 'pixi.js';
import type { Box } from '../values/numbers.js';
import type { pixi } from './pixi.js';

/** Every device can hold a texture with this many pixels a side. */
const LARGEST = 4094;

/** A sprite that a pack paints with a 2D canvas, as sharp as it is shown. It takes the kit's Pixi from its caller. */
export class Painting {
  readonly sprite: Sprite;
  readonly pen = document.createElement('canvas').getContext('2d', { willReadFrequently: true })!;

  readonly #pixi: typeof pixi;
  #key = '';

  constructor(own: typeof pixi) {
    this.#pixi = own;
    this.sprite = new own.Sprite();
  }

  /**
   * Has `paint` draw an area, in the units of the sprite's parent, unless that is done for this size and
   * `version`. Sizes go in steps, so that a zoom seldom paints again.
   */
  show(
    area: Box,
    { resolution, scale }: { resolution: number; scale: number },
    version: unknown,
    paint: () => void,
  ): void {
    const { pen, sprite } = this;
    const wanted = resolution * 2 ** (Math.ceil(2 * Math.log2(Math.max(scale, 1 / 16)) - 0.01) / 2);
    const density = Math.min(wanted, LARGEST / Math.max(area.width, area.height));
    const key = String([area.x, area.y, area.width, area.height, density, version]);
    if (key === this.#key) return;
    this.#key = key;
    const [left, top] = [area.x, area.y].map((edge) => Math.floor(edge * density));
    const width = Math.ceil((area.x + area.width) * density) - left || 1;
    const height = Math.ceil((area.y + area.height) * density) - top || 1;
    const { ImageSource, Texture } = this.#pixi;
    const isNew =
      sprite.texture === Texture.EMPTY || width !== pen.canvas.width || height !== pen.canvas.height;
    // Setting the size also clears the canvas and its state.
    const resource = Object.assign(pen.canvas, { width, height });
    pen.setTransform(density, 0, 0, density, -left, -top);
    paint();
    if (isNew) {
      this.release();
      this.#key = key;
      sprite.texture = new Texture({ source: new ImageSource({ resource }) });
    } else sprite.texture.source.update();
    sprite.updateTransform({ x: left / density, y: top / density, scaleX: 1 / density, scaleY: 1 / density });
  }

  /** Frees its texture, and shows nothing. */
  release(): void {
    const [{ texture, destroyed }, { EMPTY }] = [this.sprite, this.#pixi.Texture];
    this.#key = '';
    if (destroyed || texture === EMPTY) return;
    this.sprite.texture = EMPTY;
    texture.destroy(true);
  }
}
