import { CanvasSource, ImageSource, Texture } from 'pixi.js';
import { views } from '../render/compositor.js';
import { replacePixels } from '../render/internals.js';
import { maxTextureSize } from '../render/renderer.js';
import { destroyTexture } from '../render/textures.js';
import { oncePerTick } from '../time/tasks.js';
import { isAbort } from '../values/errors.js';
import { loadError } from '../values/urls.js';
import {
  drawToCanvas,
  isTainted,
  isVectorImage,
  laidOutRatio,
  loadImageFile,
  pixelsOf,
} from './image-file.js';

/** An image file on its way to the GPU. Everything that shows the same URL shares one. */
export interface Picture {
  readonly url: string;
  /** Resolves when `texture` is there. Rejects with an `asset` error that names the URL. */
  readonly loaded: Promise<void>;
  readonly texture: Texture | undefined;
  /** The natural size, as `<img>` gives it; 0 until it has loaded. */
  readonly width: number;
  readonly height: number;
  readonly isVector: boolean;
  /** A sentence on what its URL asks for in vain. */
  readonly advice?: string;
  /** Makes an SVG sharp at this many device pixels to each of its own. */
  sharpen(scale: number): void;
  /** The opacity, 0 to 1, at a place given as fractions of the width and height. */
  alphaAt(x: number, y: number): number;
}

const MAX_VECTOR_SIZE = 4096;
const ALPHA_MAP_SIZE = 512;

const cache = new Map<string, SharedPicture>();
const unheld = new Set<SharedPicture>();

// Not at once: a rebuild lets go of a picture just before it asks for the same one.
const queueSweep = oncePerTick(() => {
  for (const picture of unheld) picture.destroy();
  unheld.clear();
});

/** The largest scale that each picture was asked for, during `sharpenExactly`. */
let asked: Map<SharedPicture, number> | undefined;

/** A picture keeps the finest pixels that it ever had. This leaves it with those that `work` asks for. */
export function sharpenExactly(work: () => void): void {
  const scales = (asked = new Map<SharedPicture, number>());
  work();
  asked = undefined;
  for (const [picture, scale] of scales) picture.sharpen(scale, true);
}

export class SharedPicture implements Picture {
  readonly url: string;
  readonly loaded: Promise<void>;
  texture: Texture | undefined;
  width = 0;
  height = 0;
  isVector = false;
  advice: string | undefined;

  #holders = 0;
  #image: HTMLImageElement | undefined;
  #sizeLimit = Infinity;
  #alphaMap: { pixels: Uint8ClampedArray; width: number; height: number } | undefined;
  readonly #abort = new AbortController();

  constructor(url: string) {
    this.url = url;
    this.loaded = this.#load();
    // A failure is not remembered, so that setting the URL again tries again.
    this.loaded.catch(() => this.#forget());
  }

  hold(): this {
    if (this.#holders++ === 0) unheld.delete(this);
    return this;
  }

  release(): void {
    if (--this.#holders > 0) return;
    unheld.add(this);
    queueSweep();
  }

  sharpen(scale: number, mayShrink = false): void {
    const source = this.texture?.source;
    if (!source || !this.isVector) return;
    asked?.set(this, Math.max(scale || 0, asked.get(this) ?? 1));
    if (!(scale > source.resolution || mayShrink)) return;
    // Powers of two keep the number of redraws low while a picture grows.
    const resolution = this.#fitting(2 ** Math.ceil(Math.log2(Math.min(scale, MAX_VECTOR_SIZE)) - 0.01));
    if (resolution === source.resolution) return;
    replacePixels(source, this.#rasterize(resolution), resolution);
  }

  alphaAt(x: number, y: number): number {
    if (!this.#image) return 0;
    if (!this.#alphaMap) {
      const canvas = this.#rasterize(
        Math.min(this.isVector ? Infinity : 1, ALPHA_MAP_SIZE / Math.max(this.width, this.height)),
      );
      this.#alphaMap = { pixels: pixelsOf(canvas), width: canvas.width, height: canvas.height };
    }
    const { pixels, width, height } = this.#alphaMap;
    if (x < 0 || y < 0 || x >= 1 || y >= 1) return 0;
    return pixels[(Math.floor(y * height) * width + Math.floor(x * width)) * 4 + 3] / 255;
  }

  destroy(): void {
    this.#forget();
    this.#abort.abort();
    if (this.texture) destroyTexture(this.texture);
    this.texture = this.#image = this.#alphaMap = undefined;
  }

  #forget(): void {
    if (cache.get(this.url) === this) cache.delete(this.url);
  }

  /** Halves a resolution until the picture fits in a texture. */
  #fitting(resolution: number): number {
    while (Math.max(this.width, this.height) * resolution > this.#sizeLimit) resolution /= 2;
    return resolution;
  }

  #rasterize(resolution: number): HTMLCanvasElement {
    return drawToCanvas(
      this.#image!,
      Math.ceil(this.width * resolution),
      Math.ceil(this.height * resolution),
    );
  }

  async #studyVector(image: HTMLImageElement, signal: AbortSignal): Promise<void> {
    const { url, width, height } = this;
    const place = [...views].find(
      (view) => view.layout.scale && view.surface.ownerDocument === document,
    )?.surface;
    const ratio = (Math.min(width, height) < 200 && laidOutRatio(image, place)) || width / height;
    // One with no ratio of its own is not rounded, but differs by far more.
    if (Math.abs(width / ratio - height) > 0.01 && Math.abs(width - height * ratio) <= (1 + ratio) / 2)
      [this.width, this.height] = ratio > 1 ? [width, width / ratio] : [height * ratio, height];

    const [isHidden, namesPart] = [isTainted(image), /^[^#]*\.svg[^#]*#(?!pixelated$)[\w-]+$/.test(url)];
    try {
      const file = isHidden || namesPart ? await import('./svg-file.js') : undefined;
      if (isHidden) this.#image = await loadImageFile(await file!.inlineUrl(url, signal), signal);
      if (namesPart) this.advice = await file!.fragmentAdvice(url, signal);
    } catch (error) {
      if (isAbort(error)) throw error;
    }
    signal.throwIfAborted();
    if (isHidden && isTainted(this.#image!))
      throw loadError(
        url,
        'It has a <foreignObject>, which can only be drawn if the page allows data: pictures.',
      );
  }

  async #load(): Promise<void> {
    const { signal } = this.#abort;
    const [image, gpuLimit] = await Promise.all([loadImageFile(this.url, signal), maxTextureSize()]);
    signal.throwIfAborted();
    this.#image = image;
    // An SVG with no size of its own gets the default size of a replaced element.
    this.width = image.naturalWidth || 300;
    this.height = image.naturalHeight || 150;
    this.isVector = isVectorImage(image, this.url);
    if (this.isVector) await this.#studyVector(image, signal);
    this.#sizeLimit = this.isVector ? Math.min(gpuLimit, MAX_VECTOR_SIZE) : gpuLimit;

    const resolution = this.#fitting(1);
    // Mirroring stands in for clamping, which Pixi turns into repeating when a shape is filled.
    const options = {
      autoGenerateMipmaps: true,
      autoGarbageCollect: true,
      addressMode: 'mirror-repeat',
    } as const;
    const source =
      this.isVector || resolution < 1
        ? new CanvasSource({ ...options, resource: this.#rasterize(resolution), resolution })
        : new ImageSource({ ...options, resource: image });
    this.texture = new Texture({ source });
  }
}

/** The picture at an absolute URL. The caller must release it. */
export function holdPicture(url: string): SharedPicture {
  let picture = cache.get(url);
  if (!picture) cache.set(url, (picture = new SharedPicture(url)));
  return picture.hold();
}

export function resolveUrl(url: string, base: string): string {
  try {
    // Parsing would copy what may be megabytes.
    return url.startsWith('data:') ? url : new URL(url, base).href;
  } catch {
    return url;
  }
}

/** Finds out whether a picture loads, without keeping it. */
export async function loadPictureOnce(url: string, base: string): Promise<void> {
  if (url) await loadImageFile(resolveUrl(url, base), new AbortController().signal);
}
