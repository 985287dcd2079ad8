import type { SoundOptions, SoundPlayback } from '../../engine/sound/playback.js';
import { own, textOf } from '../values.js';
import type { SceneParts } from './services.js';

/** What the old editor writes where its author has typed no words. */
const PLACEHOLDER_PHRASES = ['New action', 'Text animation'];

type Needs = Pick<SceneParts, 'host' | 'template' | 'presence'>;

/** The words that an action speaks, if it says. */
export function phraseOf(action: unknown): string {
  const phrase = textOf(own(action, 'phrase-text')).trim();
  return PLACEHOLDER_PHRASES.includes(phrase) ? '' : phrase;
}

interface Music {
  url: string;
  options: SoundOptions;
  playback: SoundPlayback;
}

/** A template's sounds, on the player's mixer. */
export class Sounds {
  readonly #needs: Needs;
  /** Each file's length in ms, once it has been asked for. A file is kept while the scene is in the page. */
  readonly #lengths = new Map<string, Promise<number>>();
  readonly #music = new Set<Music>();
  readonly #phrases = new Set<{ text: string }>();
  #isMusicMuted = false;

  constructor(needs: Needs) {
    this.#needs = needs;
  }

  get isMusicMuted(): boolean {
    return this.#isMusicMuted;
  }

  set isMusicMuted(isMuted: boolean) {
    this.#isMusicMuted = isMuted;
    for (const { options, playback } of this.#music)
      playback.update({ volume: isMuted ? 0 : options.volume });
  }

  preload(url: string): Promise<number> {
    const { host, presence } = this.#needs;
    if (!this.#lengths.has(url))
      this.#lengths.set(url, host.sound.preload(host.resolveUrl(url), presence.signal));
    const length = this.#lengths.get(url)!;
    length.catch(() => undefined);
    return length;
  }

  /** The player is in a page again. Its files were let go, and its music stopped. */
  enterPage(): void {
    this.#lengths.clear();
    for (const music of this.#music)
      music.playback = this.#start(music.url, { ...music.options, elapsed: 0 });
  }

  /** Returns a function that stops it. */
  play(url: string, options: SoundOptions): () => void {
    const sound = { url, options, playback: this.#start(url, options) };
    if (options.loop) this.#music.add(sound);
    return () => {
      this.#music.delete(sound);
      sound.playback.stop();
    };
  }

  /** Gives the captions some words. Returns a function that takes them away. */
  caption(text: string): () => void {
    const phrase = { text };
    const show = (): void =>
      this.#needs.host.showPhrase([...new Set([...this.#phrases].map((each) => each.text))].join('\n'));
    this.#phrases.add(phrase);
    show();
    return () => void (this.#phrases.delete(phrase) && show());
  }

  #start(url: string, options: SoundOptions): SoundPlayback {
    const { host, presence } = this.#needs;
    const volume = options.loop && this.#isMusicMuted ? 0 : options.volume;
    const playback = host.sound.start(host.resolveUrl(url), { ...options, volume, signal: presence.signal });
    playback.finished.catch(() => undefined);
    return playback;
  }
}
