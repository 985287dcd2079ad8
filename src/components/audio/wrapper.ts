import { Container } from 'pixi.js';
import type { ComponentContext } from '../../engine/scene/context.js';
import { Wrapper } from '../../engine/scene/wrapper.js';
import type { SoundCue, SoundPlayback } from '../../engine/sound/playback.js';
import { optionalToAwait, sceneError } from '../../engine/values/errors.js';
import { Captions } from '../common/captions.js';
import type { AudioProps } from './component.js';

export class AudioWrapper extends Wrapper {
  readonly #context: ComponentContext;
  readonly #captions: Captions;
  readonly #taps = new Set<(node: AudioNode) => void>();
  readonly #tellTimeline: (() => void) | undefined;
  #props: AudioProps;
  #playback: SoundPlayback | undefined;
  /** Keeps the file. It is unset after a failure, so that the next play tries again. */
  #hold: AbortController | undefined;
  #fileLength = Infinity;

  constructor(props: AudioProps, context: ComponentContext) {
    super({ name: props.objectName, type: props.type, object: new Container() });
    this.#context = context;
    this.#props = props;
    this.#captions = new Captions(context, () => this.#update());
    this.#tellTimeline = context.timeSource?.add(context, {
      captions: this.#captions,
      length: () => this.#fileLength,
      play: (elapsed) => (elapsed === undefined ? this.stop() : this.#play(elapsed, true)),
    });
    this.#captions.use(props.captions);
    this.#load();
    if (this.#tellTimeline) return;
    if (props.autoplay && props.src) void this.#play(0, true);
    context.keep<{ elapsed?: number }>({
      save: () => {
        const elapsed = this.#playback?.elapsed;
        return elapsed !== undefined || this.#props.autoplay ? { elapsed } : undefined;
      },
      restore: ({ elapsed }) => (elapsed === undefined ? this.stop() : this.#play(elapsed, true)),
    });
  }

  /** Plays it from its start. Resolves with true at the end, or false if it is stopped, replaced or removed. */
  play(): Promise<boolean> {
    return this.#play(0);
  }

  /** Silences it, and resolves the promise of `play()` with false. */
  stop(): void {
    this.#playback?.stop();
    this.#playback = undefined;
  }

  /** Calls back with its AudioNode each time that it becomes audible. Returns a function that stops that. */
  tap(callback: (node: AudioNode) => void): () => void {
    this.#taps.add(callback);
    if (this.#playback?.node) callback(this.#playback.node);
    return () => void this.#taps.delete(callback);
  }

  override onPropsChange(props: AudioProps): void {
    const before = this.#props;
    this.#props = props;
    const isNewFile = props.src !== before.src;
    if (isNewFile) {
      this.stop();
      this.#load();
    } else if ((['start', 'duration', 'end'] as const).some((key) => props[key] !== before[key])) {
      this.#checkSegment();
    }
    this.#captions.use(props.captions);
    this.#update();
    if (props.autoplay && props.src && (isNewFile || !before.autoplay) && !this.#tellTimeline)
      void this.#play(0, true);
  }

  #update(): void {
    const { volume, loop } = this.#props;
    this.#playback?.update({ volume, loop, cues: this.#cues });
    this.#tellTimeline?.();
  }

  /** A timeline shows them itself, also while it stands. */
  get #cues(): readonly SoundCue[] {
    return this.#tellTimeline ? [] : this.#captions.cues;
  }

  #play(elapsed: number, isUnasked = false): Promise<boolean> {
    const { emit, report, sound } = this.#context;
    const { src, start, duration, end = Infinity, loop, volume, channel } = this.#props;
    this.stop();
    if (!src) {
      const error = sceneError('asset', 'It has no src, so there is nothing to play.');
      report(error.code, error.message);
      return optionalToAwait(Promise.reject(error));
    }
    if (!this.#hold) this.#load();
    const { finished } = (this.#playback = sound.start(src, {
      start,
      duration: duration ?? end - start,
      elapsed,
      isUnasked,
      loop,
      volume,
      channel,
      cues: this.#cues,
      onNode: (node) => this.#taps.forEach((tap) => tap(node)),
    }));
    finished.then(
      (hasEnded) => hasEnded && emit('scene-ended'),
      () => undefined,
    );
    return finished;
  }

  #load(): void {
    const { src } = this.#props;
    this.#hold?.abort();
    this.#fileLength = Infinity;
    const { signal } = (this.#hold = new AbortController());
    if (!src) return;
    this.#context.sound.preload(src, { signal }).then(
      (length) => {
        if (signal.aborted) return;
        this.#fileLength = length;
        this.#tellTimeline?.();
        this.#checkSegment();
      },
      () => {
        if (signal.aborted) return;
        this.#hold!.abort();
        this.#hold = undefined;
      },
    );
  }

  #checkSegment(): void {
    const { start, duration, end = Infinity } = this.#props;
    const limit = Math.min(duration === undefined ? end : Infinity, this.#fileLength);
    if (start < limit) return;
    const what = limit === end ? 'end' : 'the end of the file';
    this.#context.report(
      'bad-value',
      `start (${start} ms) is not before ${what} (${limit} ms), so nothing plays.`,
    );
  }
}
