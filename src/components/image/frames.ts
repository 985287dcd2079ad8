// Plays a GIF, an APNG or a WebP. The browser decodes it; only its time is the kit's.
import { ImageSource, Texture } from 'pixi.js';
import { fileCache } from '../../engine/assets/file-cache.js';
import { destroyTexture } from '../../engine/render/textures.js';
import type { ComponentContext } from '../../engine/scene/context.js';
import { messageOf } from '../../engine/values/errors.js';

/** All frames are kept, so that any time can be shown at once. This is 400 MB. */
const MOST_PIXELS = 100e6;

interface Reel {
  frames: ImageBitmap[];
  /** When each frame ends, in ms. */
  ends: number[];
  /** How long all its runs take. */
  length: number;
  isTooLarge?: boolean;
}

const STILL: Reel = { frames: [], ends: [], length: 0 };

function typeOf(bytes: ArrayBuffer): string | undefined {
  const head = String.fromCharCode(...new Uint8Array(bytes.slice(0, 12)));
  return (
    /^GIF|(?<=^.)PNG|WEBP$/s.exec(head)?.[0].toLowerCase() ?? (/ftypavi/.test(head) ? 'avif' : undefined)
  );
}

const holdReel = fileCache('an animated picture', async (data): Promise<Reel> => {
  const type = typeOf(data);
  if (!type) return STILL;
  const decoder = new ImageDecoder({ data, type: `image/${type}` });
  try {
    await Promise.all([decoder.tracks.ready, decoder.completed]);
    const { frameCount, repetitionCount } = decoder.tracks.selectedTrack!;
    const [frames, ends]: [ImageBitmap[], number[]] = [[], []];
    for (let frameIndex = 0; frameIndex < frameCount && frameCount > 1; frameIndex++) {
      const { image } = await decoder.decode({ frameIndex });
      const isTooLarge = frameCount * Math.max(1e4, image.displayWidth * image.displayHeight) > MOST_PIXELS;
      const duration = (image.duration ?? 0) / 1000;
      // As in <img>: old files say 0 and mean a tenth of a second.
      ends.push((ends.at(-1) ?? 0) + (duration > 10 ? duration : 100));
      if (!isTooLarge) frames.push(await createImageBitmap(image));
      image.close();
      if (isTooLarge) return { ...STILL, isTooLarge };
    }
    return { frames, ends, length: (ends.at(-1) ?? 0) * (repetitionCount + 1) };
  } finally {
    decoder.close();
  }
});

export class Frames {
  readonly #context: ComponentContext;
  readonly #onChange: () => void;
  #url: string | undefined;
  #hold: AbortController | undefined;
  #texture: Texture | undefined;

  constructor(context: ComponentContext, onChange: () => void) {
    [this.#context, this.#onChange] = [context, onChange];
    context.signal.addEventListener('abort', () => this.textureFor(undefined));
    queueMicrotask(() => context.signal.aborted || onChange());
  }

  /** What to show in place of the still picture at a URL, once there is something. Without a URL, it stops. */
  textureFor(url: string | undefined): Texture | undefined {
    if (url === this.#url) return this.#texture;
    this.#url = url;
    this.#hold?.abort();
    const old = this.#texture;
    // Its sprite still has it.
    if (old) queueMicrotask(() => destroyTexture(old));
    this.#texture = undefined;
    if (url) this.#load(url, (this.#hold = new AbortController()).signal);
    return undefined;
  }

  #load(url: string, signal: AbortSignal): void {
    const { assets, report } = this.#context;
    if (!globalThis.ImageDecoder)
      return report(
        'asset',
        'It shows its first frame only. Playing needs a browser with ImageDecoder, and https or localhost.',
      );
    const fail = (error: unknown): unknown => signal.aborted || report('asset', messageOf(error));
    void assets.track(holdReel(url, signal).then((reel) => signal.aborted || this.#play(reel, signal), fail));
  }

  #play({ frames, ends, length, isTooLarge }: Reel, signal: AbortSignal): void {
    const { onTime, report, timeSource } = this.#context;
    if (isTooLarge)
      report(
        'limit',
        `Its frames hold more than ${MOST_PIXELS / 1e6} million pixels, so only the first is shown.`,
      );
    if (!frames.length) return;
    const { width, height } = frames[0];
    const resource = Object.assign(document.createElement('canvas'), { width, height });
    const pen = Object.assign(resource.getContext('2d')!, { globalCompositeOperation: 'copy' });
    const source = new ImageSource({ resource, autoGenerateMipmaps: true, addressMode: 'mirror-repeat' });
    let shown: ImageBitmap | undefined;
    const show = (time: number): void => {
      const place = (time + 1e-6) % ends.at(-1)!;
      const frame = frames.at(time < length ? ends.findIndex((end) => place < end) : -1)!;
      if (time >= length && !timeSource) stop();
      if (frame === shown) return;
      pen.drawImage((shown = frame), 0, 0);
      source.update();
    };
    const stop = onTime(show, { decorative: true });
    signal.addEventListener('abort', stop);
    show(0);
    this.#texture = new Texture({ source });
    this.#onChange();
  }
}
