// Small uses of what Pixi does not promise to keep. `internals.test.ts` fails when it changes one.
import type { Container, Renderer, StencilMask, TextureSource, ViewContainer } from 'pixi.js';

/** Whether it draws anything itself, apart from its children. */
export const drawsItself = (object: Container): boolean => 'renderPipeId' in object;

/** False for a mask, and for what `leaveUnmeasured` was given. */
export const isMeasured = (object: Container): boolean => object.measurable;

/** Leaves a display object, such as a handle, out of its parent's bounds and out of hit tests. */
export function leaveUnmeasured(object: Container): void {
  object.measurable = false;
}

/** Clips an object without taking its `mask`, which its owner may use. Returns a function that ends it. */
export function addClip(object: Container, clip: StencilMask): () => void {
  object.addEffect(clip);
  return () => object.destroyed || object.removeEffect(clip);
}

export const masksOf = (object: Container): Container[] =>
  (object.effects as { mask?: Container }[] | undefined)?.flatMap(({ mask }) => mask ?? []) ?? [];

export function setRoundPixels(sprite: ViewContainer, roundPixels: boolean): void {
  if (sprite.roundPixels === roundPixels) return;
  sprite.roundPixels = roundPixels;
  // Pixi reads the setting only when it first meets a sprite.
  sprite.unload();
  sprite.parentRenderGroup.structureDidChange = true;
}

/** Gives a texture other pixels. What shows it keeps its size. */
export function replacePixels(source: TextureSource, canvas: HTMLCanvasElement, resolution: number): void {
  source.unload();
  source.resource = canvas;
  source.resize(canvas.width / resolution, canvas.height / resolution, resolution);
}

/** Draws one display object, in its own units, with `resolution` pixels for each. */
export function objectToCanvas(
  object: Container,
  player: { app: { renderer: Renderer }; invalidate(): void },
  resolution: number,
): HTMLCanvasElement {
  const wasGroup = object.isRenderGroup;
  // What Pixi keeps of a sprite holds on to its transform, which is another while it is the root.
  const forget = (): void => (object as { unload?(): void }).unload?.();
  forget();
  const canvas = player.app.renderer.extract.canvas({ target: object, resolution, antialias: true });
  // Pixi leaves whatever it has rendered as a group of its own, which would break the batch.
  object.isRenderGroup = wasGroup;
  forget();
  player.invalidate();
  return canvas as HTMLCanvasElement;
}
