import { Sprite, type BoundsData } from 'pixi.js';
import type { Box } from '../../engine/values/numbers.js';

/** A sprite that covers a given rectangle. Its `scale` stays free, so it needs no container around it. */
export class QuadSprite extends Sprite {
  readonly #quad: BoundsData = { minX: 0, minY: 0, maxX: 0, maxY: 0 };

  override get visualBounds(): BoundsData {
    return this.#quad;
  }

  cover({ x, y, width, height }: Box): void {
    const quad = this.#quad;
    quad.minX = x;
    quad.minY = y;
    quad.maxX = x + width;
    quad.maxY = y + height;
    this.onViewUpdate();
  }

  protected override updateBounds(): void {
    const { minX, minY, maxX, maxY } = this.#quad;
    this._bounds.set(minX, minY, maxX, maxY);
  }
}
