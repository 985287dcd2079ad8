import type { Renderer } from 'pixi.js';
import { quote, sceneError } from '../values/errors.js';
import { holdSound } from '../sound/files.js';
import { toRgba } from '../values/color.js';
import { render, resize, snapshot } from './compositor.js';
import { isFallbackRenderer, pixelLimit, startRenderer } from './renderer.js';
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

/** The frames of a film. Until it is stopped, the page gets no others of that player. */
export interface Film {
  readonly width: number;
  readonly height: number;
  /** Draws the scene as it stands, once its files are here. Gives RGBA pixels, unless the last are still right. */
  draw(): Promise<ArrayBuffer | undefined>;
  /** A decoded sound, which it shares with the scene until `signal` aborts. */
  sound(url: string, signal: AbortSignal): Promise<AudioBuffer>;
  stop(): void;
}

/** The 2D renderer would shrink pictures roughly. A change of size makes its canvas forget this. */
function smoothen(renderer: Renderer, width: number, height: number, resolution: number): void {
  if (!isFallbackRenderer()) return;
  resize(renderer, width, height, resolution);
  renderer.canvas.getContext('2d')!.imageSmoothingQuality = 'medium';
}

/** The sides are rounded to multiples of `step` pixels. The picture is opaque, on white. */
export async function startFilm(view: View, scale: number, step: number): Promise<Film> {
  const { scene, layout } = view;
  const { stage } = layout;
  const [width, height] = [stage.width, stage.height].map(
    (side) => Math.max(1, Math.round((side * scale) / step)) * step,
  );
  await startRenderer();
  if (view.isFilmed) throw sceneError('bad-value', 'This player is being rendered already.');
  if (Math.max(width, height) > pixelLimit())
    throw sceneError(
      'limit',
      `${width}×${height} is too large. This device allows ${pixelLimit()} pixels a side.`,
    );
  // Rounding must leave no empty edge.
  const resolution = Math.max(width / stage.width, height / stage.height);
  const visible = { x: 0, y: 0, width: width / resolution, height: height / resolution };
  const copy = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true })!;
  view.isFilmed = true;
  scene.changed();
  return {
    width,
    height,
    async draw() {
      scene.flush();
      if (!scene.isDirty && !scene.loads.isBusy) return undefined;
      // A video seeks only when it is about to be drawn.
      for (scene.prepareDraw(resolution); scene.loads.isBusy; scene.prepareDraw(resolution))
        await scene.loads.idle();
      const renderer = await startRenderer();
      if (!view.isInPage)
        throw sceneError('renderer', 'The player must stay in the page while it is rendered.');
      const { background } = view;
      const [red, green, blue, alpha] = toRgba(background);
      view.background = [red, green, blue].reduce(
        (color, channel) => color * 256 + Math.round(255 - ((255 - channel) * alpha) / 255),
        0,
      );
      try {
        smoothen(renderer, width, height, resolution);
        render(renderer, view, { visible, pixelWidth: width, pixelHeight: height }, width, height);
      } finally {
        view.background = background;
      }
      scene.isDirty = false;
      copy.drawImage(renderer.canvas, 0, 0);
      return copy.getImageData(0, 0, width, height).data.buffer;
    },
    sound: holdSound,
    stop() {
      view.isFilmed = scene.isDirty = false;
      scene.changed();
    },
  };
}
