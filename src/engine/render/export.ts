import { quote, sceneError } from '../values/errors.js';
import { snapshot } from './compositor.js';
import { pixelLimit, startRenderer } from './renderer.js';
import type { View } from './view.js';

export interface BlobOptions {
  /** `image/png` (the default), `image/jpeg` or `image/webp`. */
  type?: string;
  /** Pixels per scene unit. The default is 1. */
  scale?: number;
  /** From 0 to 1, for JPEG and WebP. */
  quality?: number;
}

/** A picture of the whole stage, whatever part of it the page shows. */
export async function stageToCanvas(view: View, scale: number): Promise<HTMLCanvasElement> {
  if (!(scale > 0))
    throw sceneError('bad-value', `toBlob: scale ${quote(scale)} is not a number above 0. Try 2.`);
  if (!view.isInPage) throw sceneError('renderer', 'toBlob: the player must be in the page.');
  const renderer = await startRenderer();
  const { width, height } = view.layout.stage;
  const [pixelWidth, pixelHeight] = [width, height].map((side) => Math.max(1, Math.round(side * scale)));
  if (Math.max(pixelWidth, pixelHeight) > pixelLimit()) {
    const size = `${pixelWidth}×${pixelHeight}`;
    throw sceneError(
      'limit',
      `toBlob: ${size} is too large. This device allows ${pixelLimit()} pixels a side.`,
    );
  }
  return snapshot(renderer, view, { visible: { x: 0, y: 0, width, height }, pixelWidth, pixelHeight });
}

export async function stageToBlob(
  view: View,
  { type = 'image/png', scale = 1, quality }: BlobOptions,
): Promise<Blob> {
  const canvas = await stageToCanvas(view, scale);
  const format = type
    .trim()
    .toLowerCase()
    .replace(/^(image\/)?/, 'image/')
    .replace('jpg', 'jpeg');
  if (format === 'image/jpeg') {
    // JPEG has no transparency, and would show it as black.
    const context = canvas.getContext('2d')!;
    Object.assign(context, { globalCompositeOperation: 'destination-over', fillStyle: '#fff' });
    context.fillRect(0, 0, canvas.width, canvas.height);
  }
  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve, format, quality));
  if (blob?.type === format) return blob;
  throw sceneError(
    'bad-value',
    `toBlob: this browser cannot write ${quote(type)}. Try "image/png" or "image/jpeg".`,
  );
}
