import type { Action } from '../../engine/scene/actions.js';
import type { SoundOptions, SoundPlayback } from '../../engine/sound/playback.js';
import { isTruthy, numberOf, own, textOf } from '../values.js';
import type { Services } from './services.js';
import type { Step } from './step.js';

/** The old format's files are recorded loud, and count on these. */
const LEGACY_GAINS = { music: 0.08, effects: 0.4 };

type Needs = Pick<Services, 'host' | 'template' | 'clock' | 'presence'>;

interface Sound {
  url: string;
  options: SoundOptions;
  /** Aborts when its flow is interrupted. */
  signal: AbortSignal;
}

/** A template's sounds, on the player's mixer. */
export class Sounds {
  readonly #needs: Needs;
  /** Each file's length in ms, once it has been asked for. A file is kept while the scene is in the page. */
  readonly #lengths = new Map<string, Promise<number>>();
  readonly #music = new Map<Sound, SoundPlayback>();
  #isMusicMuted = false;

  constructor(needs: Needs) {
    this.#needs = needs;
  }

  preload(url: string): Promise<number> {
    const { host, presence } = this.#needs;
    if (!this.#lengths.has(url))
      this.#lengths.set(url, host.sound.preload(host.resolveUrl(url), presence.signal));
    const length = this.#lengths.get(url)!;
    length.catch(() => undefined);
    return length;
  }

  muteMusic(isMuted: boolean): void {
    this.#isMusicMuted = isMuted;
    for (const [{ options }, playback] of this.#music)
      playback.update({ volume: isMuted ? 0 : options.volume });
  }

  /** The player is in a page again. Its files were let go, and its music stopped. */
  resume(): void {
    this.#lengths.clear();
    for (const sound of this.#music.keys()) this.#start(sound);
  }

  /** `onStart` gets the length in seconds. A file that cannot play takes the action's `duration`. */
  play(action: Action, step: Step, onEnd: () => void, onStart?: (length: number) => void): void {
    const { host, template, clock } = this.#needs;
    const url = textOf(action.audio ?? own(template.audio, action.id) ?? action.id);
    const start = Math.max(0, numberOf(action.start) ?? 0) * 1000;
    const duration = (numberOf(action.duration) ?? Infinity) * 1000;
    const loop = isTruthy(action.loop);
    const channel = loop ? 'music' : 'effects';
    const volume =
      Math.max(0, numberOf(action.volume) ?? 1) * (template.isNative ? 1 : LEGACY_GAINS[channel]);
    const { signal } = step;
    if (loop) step.halt();

    const begin = (fileLength: number | undefined): void => {
      if (signal.aborted) return;
      const available = fileLength === undefined ? (duration < Infinity ? duration : 0) : fileLength - start;
      const length = Math.max(0, Math.min(duration, available));
      if (fileLength !== undefined)
        this.#start({ url, options: { start, duration, loop, channel, volume }, signal });
      onStart?.(length / 1000);
      if (!loop) signal.addEventListener('abort', clock.after(length, onEnd));
    };
    const load = (): void => {
      const whileInPage = this.#needs.presence.signal;
      const file = url ? this.preload(url) : Promise.reject(new Error('It names no sound.'));
      const failed = (error: unknown): void => {
        if (!signal.aborted && !whileInPage.aborted)
          step.report(url ? 'asset' : 'missing-reference', host.messageOf(error));
        begin(undefined);
      };
      host.track(file.then(begin, failed));
    };
    const delay = numberOf(action.offset) ?? 0;
    if (delay >= 1) clock.after(delay, load);
    else load();
  }

  #start(sound: Sound): void {
    const { host, presence } = this.#needs;
    const { url, options, signal } = sound;
    const volume = options.loop && this.#isMusicMuted ? 0 : options.volume;
    const playback = host.sound.start(host.resolveUrl(url), {
      ...options,
      volume,
      signal: AbortSignal.any([signal, presence.signal]),
    });
    playback.finished.catch(() => undefined);
    if (!options.loop) return;
    this.#music.set(sound, playback);
    signal.addEventListener('abort', () => this.#music.delete(sound));
  }
}
