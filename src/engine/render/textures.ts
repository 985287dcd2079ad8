import type { Texture } from 'pixi.js';

/** Destroys a texture and its source. */
export function destroyTexture(texture: Texture): void {
  // Pixi caches a WebGPU binding for each texture that a large Graphics has used, even under WebGL,
  // and would warn that the texture is still bound.
  texture.source.removeAllListeners('change');
  texture.source.style.removeAllListeners('change');
  texture.destroy(true);
}
