import type { Film, FilmSound, Scene } from '../../sdk/internal.js';
import { SAMPLE_RATE } from './writer.js';

const PER_MS = SAMPLE_RATE / 1000;

interface Voice {
  url: string;
  hold: AbortController;
  buffer: Promise<AudioBuffer | undefined>;
  gain?: number;
}

/** Adds a sound to the left and right halves of `mix`. Its first sample is `lead` samples after the sound's `elapsed`. */
function add(
  mix: Float32Array,
  buffer: AudioBuffer,
  sound: FilmSound,
  lead: number,
  [from, to]: number[],
): void {
  const count = mix.length / 2;
  const start = Math.round(sound.start * PER_MS);
  const length = Math.min(Math.round(sound.length * PER_MS), buffer.length - start);
  const first = Math.round(sound.elapsed * PER_MS + lead);
  const last = Math.min(count, (sound.left ?? Infinity) * PER_MS - lead, sound.loop ? count : length - first);
  for (const side of length > 0 ? [0, 1] : []) {
    const samples = buffer.getChannelData(Math.min(side, buffer.numberOfChannels - 1));
    // Speech is in the middle channel of a surround mix.
    const middle = buffer.numberOfChannels > 4 ? buffer.getChannelData(2) : undefined;
    for (let i = Math.max(0, -first); i < last; i++) {
      const place = start + ((first + i) % length);
      const sample = samples[place] + (middle ? Math.SQRT1_2 * middle[place] : 0);
      mix[side * count + i] += sample * (from + ((to - from) * i) / count);
    }
  }
}

/** Mixes a film's sound one frame at a time, so that its length costs no memory. */
export class Mix {
  readonly #film: Film;
  readonly #scene: Scene;
  readonly #voices = new Map<object, Voice>();

  constructor(film: Film, scene: Scene) {
    [this.#film, this.#scene] = [film, scene];
  }

  /** Whether any of these has something to hear. */
  async hasAny(sounds: FilmSound[]): Promise<boolean> {
    if (sounds.some(({ isOptional }) => !isOptional)) return true;
    for (const sound of sounds) if (await this.#voiceOf(sound).buffer) return true;
    return false;
  }

  /** The samples between two times of the film, in ms. `sounds` are as of the first. */
  async between(from: number, to: number, sounds: FilmSound[]): Promise<Float32Array> {
    const [first, last] = [from, to].map((time) => Math.round(time * PER_MS));
    const mix = new Float32Array(2 * (last - first));
    const due = sounds.filter(
      ({ elapsed, length, loop, left = Infinity }) =>
        elapsed > from - to && left > 0 && (loop || elapsed < length),
    );
    const hasVoice = due.some(({ channel }) => channel === 'voice');
    this.keepOnly(due);
    for (const sound of due) {
      const voice = this.#voiceOf(sound);
      const { volume = 1, channel } = sound;
      const gain = volume * (channel ? this.#scene.sound.levelOf(channel, hasVoice) : 1);
      const buffer = await voice.buffer;
      if (buffer) add(mix, buffer, sound, first - from * PER_MS, [voice.gain ?? gain, gain]);
      voice.gain = gain;
    }
    return mix.map((sample) => Math.max(-1, Math.min(1, sample)));
  }

  /** Lets go of the files of all others. */
  keepOnly(sounds: FilmSound[]): void {
    for (const [key, { hold, url }] of this.#voices) {
      if (sounds.some((sound) => sound.key === key && sound.url === url)) continue;
      hold.abort();
      this.#voices.delete(key);
    }
  }

  #voiceOf({ key, url }: FilmSound): Voice {
    if (!this.#voices.has(key)) {
      const hold = new AbortController();
      // The scene has reported a sound that fails, and a video need not have one.
      this.#voices.set(key, { url, hold, buffer: this.#film.sound(url, hold.signal).catch(() => undefined) });
    }
    return this.#voices.get(key)!;
  }
}
