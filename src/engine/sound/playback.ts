import type { Scene } from '../scene/scene.js';
import type { Clock } from '../time/clock.js';
import { optionalToAwait } from '../values/errors.js';
import { holdSound, trackFile } from './files.js';

export const CHANNELS = ['effects', 'music', 'voice'] as const;
export type SoundChannel = (typeof CHANNELS)[number];

/** A caption. Its times are milliseconds of the file. */
export interface SoundCue {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

export interface SoundOptions {
  /** Where in the file to begin, in milliseconds. */
  start?: number;
  /** How much to play, in milliseconds. By default, the rest of the file. */
  duration?: number;
  /** How much of that has played already: a saved `elapsed` of a playback. */
  elapsed?: number;
  volume?: number;
  loop?: boolean;
  /** `effects` by default. A `voice` replaces the voice before it, and turns `music` down. */
  channel?: SoundChannel;
  cues?: readonly SoundCue[];
  /** @internal It is words, whatever its channel. */
  isSpeech?: boolean;
  /** @internal Nobody has asked for it, so the scene waits until it is seen. */
  isUnasked?: boolean;
  /** Stops it. */
  signal?: AbortSignal;
  /** Gets the node that carries the sound, each time that it becomes audible. */
  onNode?: (node: AudioNode) => void;
}

/** One playing of a sound. */
export interface SoundPlayback {
  /** True at its end, false if it is stopped or replaced. Rejects with an `asset` error. */
  readonly finished: Promise<boolean>;
  /** The node that carries it, while it is audible. */
  readonly node: AudioNode | undefined;
  /** How far it is from its start, in milliseconds, or `undefined` once it is over. */
  readonly elapsed: number | undefined;
  /** Changes it as it plays. */
  update(changes: Pick<SoundOptions, 'volume' | 'loop' | 'cues'>): void;
  stop(): void;
}

/** A sound that starts less late than this, in ms, keeps its attack and runs over instead. */
const SLACK = 40;
/** The time constant of a change in volume, in seconds. */
const FADE = 0.05;
/** Keeps rounding from leaving a sound just short of the moment that a timer was set for. */
const NUDGE = 1e-4;

/** Scene time says where a sound is and when it ends. What is heard only follows. */
export class Playback implements SoundPlayback {
  readonly finished: Promise<boolean>;
  readonly url: string;
  readonly options: SoundOptions;
  readonly channel: SoundChannel;
  readonly isSpeech: boolean;
  readonly isUnasked: boolean;
  node: GainNode | undefined;
  caption = '';
  isOver = false;

  readonly #clock: Clock;
  readonly #onChange: () => void;
  readonly #life = new AbortController();
  readonly #start: number;
  #length = 0;
  /** The scene time at which it was at `#start`. */
  #began = 0;
  #level = 0;
  #buffer: AudioBuffer | undefined;
  #source: AudioBufferSourceNode | undefined;
  #cancelTimer: (() => void) | undefined;
  #settle!: (outcome: boolean | Promise<boolean>) => void;

  constructor(scene: Scene, url: string, options: SoundOptions, onChange: () => void) {
    this.#clock = scene.clock;
    this.url = url;
    this.options = { ...options };
    this.#onChange = onChange;
    this.#start = Math.max(0, options.start || 0);
    this.channel = options.channel ?? 'effects';
    this.isSpeech = options.isSpeech ?? this.channel === 'voice';
    this.isUnasked = options.isUnasked ?? false;
    this.finished = optionalToAwait(new Promise((resolve) => (this.#settle = resolve)));
    if (options.signal?.aborted) {
      this.stop();
      return;
    }
    const { signal } = this.#life;
    options.signal?.addEventListener('abort', () => this.stop(), { signal });
    const file = holdSound(url, signal);
    file.then(
      (buffer) => this.#begin(buffer),
      (error: Error) => this.isOver || this.#finish(Promise.reject(error)),
    );
    trackFile(scene.loads, file);
  }

  get hasBegun(): boolean {
    return Boolean(this.#buffer);
  }

  get elapsed(): number | undefined {
    if (this.isOver) return undefined;
    return this.#buffer ? this.#elapsed - NUDGE : (this.options.elapsed ?? 0);
  }

  update(changes: Pick<SoundOptions, 'volume' | 'loop' | 'cues'>): void {
    const { loop } = this.options;
    if (loop && this.#buffer) this.#began = this.#clock.now - this.#elapsed;
    Object.assign(this.options, changes);
    if (loop !== this.options.loop) this.#silence();
    this.#schedule();
  }

  stop(): void {
    this.#silence();
    this.#finish(false);
  }

  /** Makes it heard from where it is now, or silent if there is no `output`. */
  route(output: AudioContext | undefined, channelVolume: number): void {
    if (!output || !this.#buffer) return this.#silence();
    const { loop = false, volume = 1, onNode } = this.options;
    const [before, gain] = [this.#level, (this.#level = volume * channelVolume)];
    if (this.node) {
      if (gain !== before) this.node.gain.setTargetAtTime(gain, output.currentTime, FADE);
      return;
    }
    const elapsed = this.#elapsed < SLACK ? 0 : this.#elapsed;
    const [loopStart, loopEnd] = [this.#start / 1000, (this.#start + this.#length) / 1000];
    const offset = Math.min(loopStart + elapsed / 1000, loopEnd);
    const node = (this.node = new GainNode(output, { gain }));
    const source = new AudioBufferSourceNode(output, { buffer: this.#buffer, loop, loopStart, loopEnd });
    source.connect(node).connect(output.destination);
    source.onended = () => node.disconnect();
    source.start(0, offset, loop ? undefined : loopEnd - offset);
    this.#source = source;
    // Later, so that a listener that throws cannot upset the other sounds.
    if (onNode) queueMicrotask(() => onNode(node));
  }

  get #elapsed(): number {
    const elapsed = this.#clock.now - this.#began + NUDGE;
    return this.options.loop ? elapsed % this.#length : elapsed;
  }

  #begin(buffer: AudioBuffer): void {
    if (this.isOver) return;
    this.#length = Math.min(this.options.duration ?? Infinity, buffer.duration * 1000 - this.#start);
    if (!(this.#length >= 1)) return this.#finish(true);
    this.#buffer = buffer;
    this.#began = this.#clock.now - Math.max(0, this.options.elapsed || 0);
    this.#schedule();
  }

  /** Brings the caption up to date, and sets a timer for the next thing to happen. */
  #schedule(): void {
    if (!this.#buffer) return;
    this.#cancelTimer?.();
    const { cues = [], loop } = this.options;
    const time = this.#start + this.#elapsed;
    // Resampling leaves a file a fraction of a millisecond longer or shorter than its author knows it.
    const end = this.#start + (loop ? this.#length : Math.round(this.#length));
    if (time >= end) return this.#finish(true);
    let next = end;
    const shown: string[] = [];
    for (const cue of cues) {
      if (cue.end <= time) continue;
      if (cue.start <= time) shown.push(cue.text);
      next = Math.min(next, cue.start > time ? cue.start : cue.end);
    }
    this.caption = shown.join('\n');
    if (!loop || cues.length)
      this.#cancelTimer = this.#clock.after(next - time + NUDGE / 2, () => this.#schedule());
    this.#onChange();
  }

  #silence(): void {
    this.#source?.stop();
    this.#source = this.node = undefined;
  }

  #finish(outcome: boolean | Promise<boolean>): void {
    if (this.isOver) return;
    this.isOver = true;
    this.#cancelTimer?.();
    // A source that has come to its end stops by itself, so its last moment is not cut.
    if (this.#clock.paused) this.#silence();
    this.#buffer = this.#source = this.node = undefined;
    this.#life.abort();
    this.#settle(outcome);
    this.#onChange();
  }
}
