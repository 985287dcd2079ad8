// Templates may be JSON or EDN, and the kit's reader is not here. A pattern serves both, and a miss costs only time.
import { withAssetBase } from '../../sdk/standalone.js';

const DESTINATION = /(?:scene-id|location-id|exit-point)"?\s*:?\s*"([^"\\]+)"/g;
const PICTURE = /"([^"\\\n]{1,2000}\.(?:png|jpe?g|webp|avif|gif|svg))"/gi;

const MAX_TEMPLATES = 8;
const MAX_PICTURES = 40;
/** The player refuses a template that is larger. */
const MAX_BYTES = 20 * 2 ** 20;

const found = (text: string, pattern: RegExp): string[] => [
  ...new Set(Array.from(text.matchAll(pattern), (match) => match[1])),
];

async function textOf(response: Response): Promise<string> {
  const reader = response.clone().body!.getReader();
  const decoder = new TextDecoder();
  let text = '';
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    text += decoder.decode(chunk.value, { stream: true });
    if (text.length > MAX_BYTES) throw new RangeError('The template is too large to keep.');
  }
  return text;
}

interface Download {
  readonly response: Promise<Response>;
  /** Empty if the download has failed. */
  readonly text: Promise<string>;
  readonly abort: AbortController;
  /** Held so that the browser keeps them in memory. */
  pictures?: HTMLImageElement[];
}

/** Holds the current template and those that may come next. */
export class Preloader {
  readonly #downloads = new Map<string, Download>();

  /** What to give to `player.load`. After a failure it is the URL, so the player tries again and says why. */
  source(url: string): Promise<Response | string> {
    return this.#download(url).response.catch(() => url);
  }

  /** Empty if it cannot be had. */
  text(url: string): Promise<string> {
    return this.#download(url).text;
  }

  /** The names that a template's actions go to. */
  async destinations(url: string): Promise<string[]> {
    return found(await this.text(url), DESTINATION);
  }

  /** Loads the next templates and their pictures, and lets go of all others but the current one. */
  preload(current: string, next: string[], assetBase: string): void {
    const savesData = (navigator as { connection?: { saveData?: boolean } }).connection?.saveData;
    const wanted = savesData
      ? []
      : [...new Set(next)].filter((url) => url !== current).slice(0, MAX_TEMPLATES);
    for (const url of this.#downloads.keys()) if (url !== current && !wanted.includes(url)) this.forget(url);
    for (const url of wanted) this.#loadPictures(this.#download(url), assetBase).catch(() => undefined);
  }

  forget(url: string): void {
    const download = this.#downloads.get(url);
    this.#downloads.delete(url);
    download?.abort.abort();
  }

  clear(): void {
    for (const url of this.#downloads.keys()) this.forget(url);
  }

  #download(url: string): Download {
    const known = this.#downloads.get(url);
    if (known) return known;
    const abort = new AbortController();
    // An abort would spoil a response that has arrived, which the player may still be reading.
    const request = new AbortController();
    const cancel = (): void => request.abort();
    abort.signal.addEventListener('abort', cancel);
    const response = fetch(url, { signal: request.signal });
    const text = response
      .then((answer) => (answer.ok ? textOf(answer) : ''))
      .catch(() => '')
      .then((result) => {
        abort.signal.removeEventListener('abort', cancel);
        if (!result && this.#downloads.get(url) === download) this.#downloads.delete(url);
        return result;
      });
    const download = { response, text, abort };
    this.#downloads.set(url, download);
    return download;
  }

  async #loadPictures(download: Download, assetBase: string): Promise<void> {
    const [{ url }, text] = await Promise.all([download.response, download.text]);
    if (download.abort.signal.aborted) return;
    download.pictures ??= found(text, PICTURE)
      .slice(0, MAX_PICTURES)
      .map((src) => {
        const based = withAssetBase(src, assetBase);
        return based ? new URL(based, document.baseURI) : new URL(src, url);
      })
      // With CORS, as the player asks, or the browser would not use the same copy.
      .map(({ href }) =>
        Object.assign(new Image(), { crossOrigin: 'anonymous', fetchPriority: 'low', src: href }),
      );
  }
}
