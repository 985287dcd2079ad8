import { Texture, ViewContainer, type BoundsData, type Container, type GPUData } from 'pixi.js';
import type { Box } from '../values/numbers.js';

const NO_OPTIONS = {};

/** By renderer. Pixi's own table is a dictionary, which would take a fifth of all that an image holds. */
const gpuTable = (): GPUData[] => new Array<GPUData>(2);

/**
 * A texture on a given rectangle. Its `scale` stays free, so it needs no container around it. Pixi
 * draws it as a sprite. It does not extend `Sprite`, whose anchor and options double the cost of making one.
 */
export class QuadSprite extends ViewContainer {
  override readonly renderPipeId = 'sprite';
  batched = true;
  /** The sprite pipe reads it by this name. */
  _texture: Texture = Texture.EMPTY;

  constructor() {
    super(NO_OPTIONS);
    this._gpuData = gpuTable();
  }

  get texture(): Texture {
    return this._texture;
  }

  set texture(texture: Texture) {
    if (texture === this._texture) return;
    this._texture = texture;
    this.onViewUpdate();
  }

  get visualBounds(): BoundsData {
    return this._bounds;
  }

  cover({ x, y, width, height }: Box): void {
    this._bounds.set(x, y, x + width, y + height);
    this.onViewUpdate();
  }

  /** Pixi warns of a child of anything that draws, although that works. */
  addPart<Part extends Container>(part: Part): Part {
    this.allowChildren = true;
    return this.addChild(part);
  }

  /** Shows what has been written into `visualBounds` and `texture.frame`. */
  commit(): void {
    this.texture.updateUvs();
    this.onViewUpdate();
  }

  override unload(): void {
    this.emit('unload', this);
    (this._gpuData as GPUData[]).forEach((data) => data?.destroy());
    this._gpuData = gpuTable();
    this.onViewUpdate();
  }

  /** `cover` has set them. */
  protected updateBounds(): void {}
}
