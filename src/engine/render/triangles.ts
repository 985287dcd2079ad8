import type { Matrix, PointData, Sprite, Texture } from 'pixi.js';
import { addCanvasInstruction } from './canvas-triangles.js';

/**
 * Textured triangles, drawn by a sprite that hands Pixi's batcher this object in place of its quad.
 * Pixi's own Mesh needs a render pipe, which a renderer that has started cannot be given.
 */
export class Triangles {
  readonly sprite: Sprite;
  /** @internal */
  positions = new Float32Array();
  /** @internal */
  uvs = new Float32Array();
  /** @internal */
  indices = new Uint16Array();

  // The rest of what the batcher reads.
  /** @internal */
  readonly batcherName = 'default';
  /** @internal */
  readonly topology = 'triangle-list';
  /** @internal */
  readonly packAsQuad = false;
  /** @internal */
  readonly roundPixels = 0;
  /** @internal */
  readonly attributeOffset = 0;
  /** @internal */
  readonly indexOffset = 0;
  /** @internal */
  readonly transform: Matrix;
  /** @internal */
  texture: Texture;
  /** @internal */
  attributeSize = 0;
  /** @internal */
  indexSize = 0;

  constructor(sprite: Sprite) {
    this.sprite = sprite;
    this.transform = sprite.groupTransform;
    this.texture = sprite.texture;
    const collect = sprite.collectRenderablesSimple.bind(sprite);
    sprite.collectRenderablesSimple = (instructions, renderer, layer) => {
      sprite._gpuData[renderer.uid] = this as never;
      this.texture = sprite.texture;
      collect(instructions, renderer, layer);
      if (renderer.name === 'canvas') addCanvasInstruction(this, instructions, renderer);
    };
    sprite.containsPoint = (point) => this.#contains(point);
    // Filters take their area from the bounds.
    Object.assign(sprite, {
      updateBounds: () => {
        const bounds = (Reflect.get(sprite, '_bounds') as Sprite['bounds']).clear();
        for (let i = 0; i < this.positions.length; i += 2) {
          const [x, y] = [this.positions[i], this.positions[i + 1]];
          bounds.addFrame(x, y, x, y);
        }
      },
    });
  }

  /** @internal */
  get color(): number {
    return this.sprite.groupColorAlpha;
  }

  /** @internal */
  get blendMode(): string {
    return this.sprite.groupBlendMode;
  }

  /** Copies a shape: x and y for each corner, in the sprite's units and in its texture's, and three corners for each triangle. */
  setShape(positions: Float32Array, uvs: Float32Array, indices: Uint16Array): void {
    const isSame =
      this.texture === this.sprite.texture &&
      positions.length === this.positions.length &&
      indices.length === this.indices.length &&
      indices.every((index, i) => index === this.indices[i]);
    if (!isSame) {
      this.positions = new Float32Array(positions.length);
      this.uvs = new Float32Array(uvs.length);
      this.indices = indices.slice();
      this.attributeSize = positions.length / 2;
      this.indexSize = indices.length;
      // The batcher lays out its indices and drops old textures only when the scene's structure changes.
      const group = this.sprite.parentRenderGroup;
      if (group) group.structureDidChange = true;
    }
    this.positions.set(positions);
    this.uvs.set(uvs);
    (this.sprite as unknown as { onViewUpdate(): void }).onViewUpdate();
  }

  /** @internal The sprite calls this when it is destroyed. The batcher owns all that is on the GPU. */
  destroy(): void {}

  #contains({ x, y }: PointData): boolean {
    const { positions, indices } = this;
    const sideOf = (from: number, to: number): number => {
      const [a, b] = [indices[from] * 2, indices[to] * 2];
      return (
        (positions[b] - positions[a]) * (y - positions[a + 1]) -
        (positions[b + 1] - positions[a + 1]) * (x - positions[a])
      );
    };
    for (let i = 0; i < indices.length; i += 3) {
      const sides = [sideOf(i, i + 1), sideOf(i + 1, i + 2), sideOf(i + 2, i)];
      if (sides.some((side) => side > 0) !== sides.some((side) => side < 0)) return true;
    }
    return false;
  }
}
