import { fileRefusal, loadError } from '../values/urls.js';

function request(url: string, withCors: boolean, signal: AbortSignal): Promise<HTMLImageElement | undefined> {
  return new Promise((resolve) => {
    const image = new Image();
    const finish = (result?: HTMLImageElement): void => {
      image.onload = image.onerror = null;
      signal.removeEventListener('abort', fail);
      if (!result) image.removeAttribute('src');
      resolve(result);
    };
    const fail = (): void => finish();
    if (signal.aborted) return fail();
    signal.addEventListener('abort', fail);
    image.onload = () => finish(image);
    image.onerror = fail;
    if (withCors) image.crossOrigin = 'anonymous';
    image.src = url;
  });
}

/** Loads through `<img>`, so that formats, URL forms, EXIF rotation and `img-src` are the browser's. */
export async function loadImageFile(url: string, signal: AbortSignal): Promise<HTMLImageElement> {
  const isInline = /^(data|blob):/i.test(url);
  const image = await request(url, !isInline, signal);
  if (image) return image;

  // The browser does not say why. If the file loads without CORS, that was the reason.
  const isSameOrigin = url.startsWith('http') && url.startsWith(`${location.origin}/`);
  const isRefused = !isInline && !isSameOrigin && (await request(url, false, signal));
  signal.throwIfAborted();
  const cause = isRefused
    ? (fileRefusal(url) ??
      'Its server refused CORS. It must send an Access-Control-Allow-Origin header, or the file must move to this origin.')
    : `It is ${isInline ? "blocked by the page's img-src policy" : 'missing'}, or is not a picture that this browser can show.`;
  throw loadError(url, cause);
}

export function drawToCanvas(
  image: CanvasImageSource,
  width: number,
  height: number,
  smooth = true,
): HTMLCanvasElement {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const context = canvas.getContext('2d', { willReadFrequently: true })!;
  context.imageSmoothingEnabled = smooth;
  context.imageSmoothingQuality = 'high';
  context.drawImage(image, 0, 0, width, height);
  return canvas;
}

export function pixelsOf(canvas: HTMLCanvasElement): Uint8ClampedArray {
  return canvas.getContext('2d')!.getImageData(0, 0, canvas.width, canvas.height).data;
}

/** Whether the browser hides its pixels. Drawing it would then spoil every frame. */
export function isTainted(image: HTMLImageElement): boolean {
  try {
    return !pixelsOf(drawToCanvas(image, 1, 1));
  } catch {
    return true;
  }
}

/** An SVG's natural size is rounded to whole pixels, but the page lays it out by its true ratio. */
export function laidOutRatio(image: HTMLImageElement, place: Element | undefined): number | undefined {
  Object.assign(image.style, { position: 'fixed', width: '10000px' });
  place?.append(image);
  const ratio = 10_000 / image.offsetHeight;
  image.remove();
  return ratio < Infinity ? ratio : undefined;
}

/** Whether a loaded image is an SVG. `<img>` does not tell, and the URL may not either. */
export function isVectorImage(image: HTMLImageElement, url: string): boolean {
  if (/^data:/i.test(url)) return /^data:image\/svg/i.test(url);
  if (/^[^?#]*\.svgz?([?#]|$)/i.test(url)) return true;
  if (/^[^?#]*\.(png|jpe?g|webp|avif|gif|bmp)([?#]|$)/i.test(url)) return false;
  if (isTainted(image)) return true;
  // Smoothing changes how a bitmap is resized, and has no effect on a vector drawing.
  const size = image.naturalWidth === 61 ? 67 : 61;
  const [smooth, rough] = [true, false].map((smoothing) =>
    pixelsOf(drawToCanvas(image, size, size, smoothing)),
  );
  return smooth.every((byte, i) => byte === rough[i]);
}
