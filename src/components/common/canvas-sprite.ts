import { CanvasSource, Texture } from 'pixi.js';
import { destroyTexture } from '../../engine/render/textures.js';
import { QuadSprite } from '../../engine/render/quad-sprite.js';

/** A sprite that shows a 2D canvas of its own. Its owner calls `release`. */
export class CanvasSprite extends QuadSprite {
  pen: CanvasRenderingContext2D | undefined;

  /** Starts a blank canvas of this many pixels. */
  renew(
    width: number,
    height: number,
    settings?: CanvasRenderingContext2DSettings,
  ): CanvasRenderingContext2D {
    this.release();
    const resource = Object.assign(document.createElement('canvas'), { width, height });
    this.pen = resource.getContext('2d', settings)!;
    this.texture = new Texture({ source: new CanvasSource({ resource }) });
    return this.pen;
  }

  release(): void {
    const { texture, pen } = this;
    this.texture = Texture.EMPTY;
    this.pen = undefined;
    if (pen) destroyTexture(texture);
  }
}
