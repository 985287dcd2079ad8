import { decodeText, fileCache } from '../../engine/assets/file-cache.js';
import { onDemand } from '../../engine/assets/on-demand.js';
import type { ComponentContext } from '../../engine/scene/context.js';
import type { SoundCue } from '../../engine/sound/playback.js';
import * as parserModule from './webvtt.js';

const parser = onDemand(parserModule);
const holdCues = fileCache('a WebVTT file', async (bytes) =>
  (await parser.load()).parseWebVtt(decodeText(bytes)),
);

function trackUrl(element: Element): string | undefined {
  const tracks = [...element.querySelectorAll<HTMLTrackElement>(':scope > track[src]')].filter(({ kind }) =>
    ['captions', 'subtitles'].includes(kind),
  );
  return (tracks.find((track) => track.default) ?? tracks[0])?.getAttribute('src') ?? undefined;
}

/** Keeps the cues of a `captions` URL, or else of a child `<track>`, loaded. */
export class Captions {
  cues: readonly SoundCue[] = [];

  readonly #context: ComponentContext;
  readonly #onChange: () => void;
  #given: string | undefined;
  #url: string | undefined;
  #hold: AbortController | undefined;

  constructor(context: ComponentContext, onChange: () => void) {
    this.#context = context;
    this.#onChange = onChange;
    const observer = new MutationObserver(() => this.use(this.#given));
    observer.observe(context.element, {
      childList: true,
      subtree: true,
      attributeFilter: ['src', 'kind', 'default'],
    });
    context.signal.addEventListener('abort', () => {
      observer.disconnect();
      this.#hold?.abort();
    });
  }

  use(given: string | undefined): void {
    const { assets, element, report } = this.#context;
    this.#given = given;
    const url = given || trackUrl(element);
    if (url === this.#url) return;
    this.#url = url;
    this.#hold?.abort();
    const { signal } = (this.#hold = new AbortController());
    const show = (cues: readonly SoundCue[]): void => {
      if (signal.aborted) return;
      this.cues = cues;
      this.#onChange();
    };
    show([]);
    if (!url) return;
    const fail = (error: Error): unknown => signal.aborted || report('asset', error.message);
    void assets.track(holdCues(assets.resolve(url), signal).then(show, fail));
  }
}
