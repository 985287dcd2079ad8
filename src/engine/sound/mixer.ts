import type { Scene } from '../scene/scene.js';
import { oncePerTick } from '../time/tasks.js';
import { holdSound, trackFile } from './files.js';
import { noteSpeaking, runningOutput } from './output.js';
import {
  Playback,
  type SoundChannel,
  type SoundCue,
  type SoundOptions,
  type SoundPlayback,
} from './playback.js';
import { SpeakerAccess } from './speaker-access.js';

/** How much of its volume music keeps under a voice. */
const DUCKED = 0.3;

/** One scene's sounds. URLs are absolute, and the caller reports a failure. */
export class Mixer {
  /** The text of the cues that are due. */
  caption = '';
  onCaptionChange = (): void => undefined;

  playing: Playback[] = [];

  readonly #scene: Scene;
  /** The captions of what plays elsewhere, by owner. */
  readonly #captions = new Map<object, string>();
  readonly #queueMix = oncePerTick(() => this.#mix());
  readonly #access: SpeakerAccess;
  readonly #volumes = { effects: 1, music: 1, voice: 1 };
  #isMuted = false;
  #hasBeenSeen = false;
  readonly #muteListeners = new Set<(isMuted: boolean) => void>();

  constructor(scene: Scene) {
    this.#scene = scene;
    this.#access = new SpeakerAccess(scene, this.#queueMix);
    scene.clock.onPauseChange(this.#queueMix);
  }

  /** True at the end, false if it is stopped or replaced. Rejects with an `asset` error. */
  play(url: string, options?: SoundOptions): Promise<boolean> {
    return this.start(url, options).finished;
  }

  /** Like `play`, with a handle on the sound. */
  start(url: string, options: SoundOptions = {}): SoundPlayback {
    const playback = new Playback(this.#scene, url, options, this.#queueMix);
    if (playback.isOver) return playback;
    if (playback.channel === 'voice') this.stopAll('voice');
    this.playing.push(playback);
    this.#access.noteRequest();
    this.#queueMix();
    return playback;
  }

  /** Loads a file and keeps it until `signal` aborts. Resolves with its length in milliseconds. */
  async preload(url: string, signal: AbortSignal): Promise<number> {
    const file = holdSound(url, signal);
    trackFile(this.#scene.loads, file);
    return Math.round((await file).duration * 1000);
  }

  /** Stops the sounds of one channel, or of all. */
  stopAll(channel?: SoundChannel): void {
    for (const playback of this.playing) if (!channel || playback.channel === channel) playback.stop();
  }

  /** Shows the cues that are due at a time, in place of the owner's last. */
  showCues(owner: object, cues: readonly SoundCue[] = [], time = 0): void {
    const text = cues.flatMap(({ start, end, text }) => (start <= time && time < end ? text : [])).join('\n');
    if (text !== (this.#captions.get(owner) ?? '')) this.#queueMix();
    if (text) this.#captions.set(owner, text);
    else this.#captions.delete(owner);
  }

  /** The volume of a channel, while a voice speaks or while none does. */
  levelOf(channel: SoundChannel, hasVoice: boolean): number {
    return this.#volumes[channel] * (hasVoice && this.#volumes.voice && channel === 'music' ? DUCKED : 1);
  }

  noteSeen(): void {
    if (!this.#hasBeenSeen) this.#queueMix();
    this.#hasBeenSeen = true;
  }

  setVolume(channel: SoundChannel, volume: number): void {
    this.#volumes[channel] = volume;
    this.#queueMix();
  }

  setMuted(isMuted: boolean): void {
    this.#isMuted = isMuted;
    this.#queueMix();
    for (const listener of this.#muteListeners) listener(isMuted);
  }

  watchMuted(listener: (isMuted: boolean) => void): () => void {
    this.#muteListeners.add(listener);
    listener(this.#isMuted);
    return () => void this.#muteListeners.delete(listener);
  }

  #mix(): void {
    const playing = (this.playing = this.playing.filter((playback) => !playback.isOver));
    const wanted = this.#isMuted ? [] : playing;
    this.#scene.clock.hold('unseen', !this.#hasBeenSeen && wanted.some(({ isUnasked }) => isUnasked));
    this.#access.update(wanted.length > 0);
    noteSpeaking(this, !this.#scene.clock.paused && wanted.some(({ isSpeech }) => isSpeech));
    const output = this.#isMuted || this.#scene.clock.paused ? undefined : runningOutput();
    const hasVoice = playing.some(({ channel, hasBegun }) => channel === 'voice' && hasBegun);
    for (const playback of playing) playback.route(output, this.levelOf(playback.channel, hasVoice));
    const caption = [
      ...playing.flatMap((playback) => playback.caption || []),
      ...this.#captions.values(),
    ].join('\n');
    if (caption === this.caption) return;
    this.caption = caption;
    this.onCaptionChange();
  }
}
