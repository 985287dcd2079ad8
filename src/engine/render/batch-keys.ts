// Pixi pools its batches, and each keeps an empty key for every texture that it has ever drawn.
import { BatchTextureArray, type TextureSource } from 'pixi.js';

/** Makes them drop those keys, which a page that runs for days would gather without end. */
export function dropKeysOfOldTextures(): void {
  BatchTextureArray.prototype.clear = function (this: BatchTextureArray): void {
    const textures: (TextureSource | null)[] = this.textures;
    for (let i = 0; i < this.count; i++) {
      delete this.ids[textures[i]!.uid];
      textures[i] = null;
    }
    this.count = 0;
  };
}
