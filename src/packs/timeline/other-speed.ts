import { messageOf, type ComponentContext } from '../../sdk/index.js';
import { loadVideo } from '../../sdk/internal.js';

/** Browsers play nothing slower. */
export const SLOWEST = 1 / 16;
/** How far it may stray from its timeline, in seconds. A seek can be heard. */
const MAX_DRIFT = 0.25;

/** Plays a sound faster or slower. A media element keeps the pitch, and Web Audio does not. */
export class OtherSpeed {
  readonly #context: ComponentContext;
  readonly #onChange: () => void;
  #media: HTMLMediaElement | undefined;
  #url: string | undefined;
  #file = new AbortController();
  #isMuted = false;
  #isRefused = false;

  constructor(context: ComponentContext, onChange: () => void) {
    [this.#context, this.#onChange] = [context, onChange];
    context.clock.onPauseChange(onChange);
    context.sound.watchMuted((isMuted) => ((this.#isMuted = isMuted), onChange()));
    context.signal.addEventListener('abort', () => this.#file.abort());
  }

  /** `time` is in milliseconds of the file. With a rate of 0 it is silent. */
  follow(url: string | undefined, time: number, rate: number, volume: number): void {
    if (url !== this.#url) this.#load(url);
    const media = this.#media;
    if (!media) return;
    if (!rate || this.#isMuted || this.#context.clock.paused) {
      this.#isRefused = false;
      return media.pause();
    }
    if (media.playbackRate !== rate) media.playbackRate = rate;
    media.volume = Math.min(1, volume);
    const drift = Math.abs(media.currentTime - time / 1000);
    if (drift > (media.paused ? 0.02 : MAX_DRIFT * Math.max(1, rate)) && !media.seeking)
      media.currentTime = time / 1000;
    if (media.paused && !this.#isRefused)
      media.play().catch(({ name }: Error) => (this.#isRefused = name === 'NotAllowedError'));
  }

  #load(url: string | undefined): void {
    const { assets, report } = this.#context;
    this.#file.abort();
    const { signal } = (this.#file = new AbortController());
    [this.#url, this.#media] = [url, undefined];
    if (!url) return;
    loadVideo(assets.resolve(url), signal).then(
      (media) => signal.aborted || ((this.#media = media), this.#onChange()),
      (error: unknown) => signal.aborted || report('asset', messageOf(error)),
    );
  }
}
