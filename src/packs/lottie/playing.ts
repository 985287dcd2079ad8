import { quote, type ComponentContext } from '../../sdk/index.js';
import { nodeOf } from '../../sdk/internal.js';
import type { LottieFile } from './file.js';

type Place = { frame: number } | { progress: number };
type Timing = Pick<LottieFile, 'fps' | 'frames' | 'markers'>;

interface Values {
  autoplay: boolean;
  loop: boolean;
  speed: number;
  frame?: number;
  progress?: number;
}

interface Run {
  marker: string | undefined;
  promise: Promise<boolean>;
  end(hasEnded: boolean): void;
  /** Whether its place has been set for it. */
  hasBegun: boolean;
}

export const playings = new WeakMap<Element, Playing>();

/** Which frame an animation is at: by its props, by the clock, or by its timeline. */
export class Playing {
  readonly #context: ComponentContext;
  readonly #values: Values;
  readonly #tellTimeline: (() => void) | undefined;
  #timing: Timing | undefined;
  #isLoading = false;
  #place: Place = { frame: 0 };
  #timelineTime = 0;
  #run: Run | undefined;
  #stopFrames: (() => void) | undefined;

  constructor(context: ComponentContext) {
    this.#context = context;
    this.#values = nodeOf(context.element)!.values as unknown as Values;
    this.#tellTimeline = context.timeSource?.add(context, {
      isSilent: true,
      length: () => (this.#isSet ? 0 : this.duration / this.#values.speed),
      show: (time) => void (this.#timelineTime = time),
    });
    if (this.#tellTimeline) return;
    context.keep<{ elapsed?: number; frame?: number; marker?: string }>({
      save: () => (this.#run ? { elapsed: this.frame, marker: this.#run.marker } : { frame: this.frame }),
      restore: ({ elapsed, frame, marker }) => {
        this.pause();
        this.#place = { frame: Number(elapsed ?? frame) || 0 };
        return elapsed === undefined ? undefined : this.#start(marker, true);
      },
    });
  }

  get duration(): number {
    return this.#timing ? (1000 * this.#timing.frames) / this.#timing.fps : 0;
  }

  get progress(): number {
    return this.#timing ? this.frame / this.#timing.frames : (this.#values.progress ?? 0);
  }

  get frame(): number {
    const [{ loop, speed }, { reducesMotion }] = [this.#values, this.#context.clock];
    if (!this.#tellTimeline || this.#isSet)
      // Under reduced motion, one that will end shows its end for all its time.
      return this.#run && this.#timing && reducesMotion && !loop ? this.#span[1] : this.#ownFrame;
    return loop && reducesMotion
      ? 0
      : Math.round(this.#timelineTime * speed * (this.#timing?.fps ?? 0) * 1e3) / 1e6;
  }

  /** A new file is on its way, has come, or has failed. */
  use(timing: Timing | undefined, isLoading: boolean): void {
    [this.#timing, this.#isLoading] = [timing, isLoading];
    if (isLoading) {
      const { frame = 0, progress } = this.#values;
      this.#place = progress === undefined ? { frame } : { progress };
      this.autoplay();
    } else if (!timing) this.pause();
    this.review();
  }

  autoplay(): void {
    if (this.#values.autoplay && !this.#tellTimeline) void this.play(undefined);
  }

  play(marker: string | undefined): Promise<boolean> {
    if (this.#tellTimeline) this.#context.report('bad-value', 'It follows its timeline. Play that.');
    if (this.#tellTimeline || !(this.#timing ?? this.#isLoading)) return Promise.resolve(false);
    return this.#run && marker === undefined && !this.#run.marker
      ? this.#run.promise
      : this.#start(marker, false);
  }

  pause(hasEnded = false): void {
    const run = this.#run;
    this.#run = this.#stopFrames = void this.#stopFrames?.();
    run?.end(hasEnded);
  }

  seek(place: Place): void {
    this.#place = place;
    this.#tellTimeline?.();
  }

  /** Its props have changed. */
  review(): void {
    this.#tellTimeline?.();
    this.#stopFrames = void this.#stopFrames?.();
    const [run, timing] = [this.#run, this.#timing];
    if (!run || !timing) return;
    if (run.marker !== undefined && !timing.markers.has(run.marker)) {
      const names = [...timing.markers.keys()].map(quote).join(', ') || 'none';
      this.#context.report(
        'missing-reference',
        `The file has no marker ${quote(run.marker)}. It has ${names}.`,
      );
      return this.pause();
    }
    if (!run.hasBegun && (run.marker !== undefined || this.#ownFrame >= timing.frames))
      this.#place = { frame: this.#span[0] };
    run.hasBegun = true;
    if (this.#values.speed)
      this.#stopFrames = this.#context.clock.onFrame((elapsed) => this.#step(elapsed), {
        decorative: this.#values.loop,
      });
  }

  /** Whether a prop says where it is, which then wins over a timeline. */
  get #isSet(): boolean {
    return (this.#values.frame ?? this.#values.progress) !== undefined;
  }

  get #ownFrame(): number {
    const [place, frames] = [this.#place, this.#timing?.frames];
    return 'frame' in place ? Math.min(place.frame, frames ?? Infinity) : place.progress * (frames ?? 0);
  }

  /** A marker with no length lasts until the next. */
  get #span(): [number, number] {
    const { frames, markers } = this.#timing!;
    const [from, to] = markers.get(this.#run!.marker!) ?? [0, frames];
    const next = [...markers.values()].reduce(
      (nearest, [start]) => (start > from ? Math.min(nearest, start) : nearest),
      frames,
    );
    return [Math.max(0, from), Math.min(frames, to > from ? to : next)];
  }

  #start(marker: string | undefined, hasBegun: boolean): Promise<boolean> {
    this.pause();
    const run = { marker, hasBegun } as Run;
    run.promise = new Promise((resolve) => (run.end = resolve));
    this.#run = run;
    this.review();
    return run.promise;
  }

  #step(elapsed: number): void {
    const [from, to] = this.#span;
    const frame = this.#ownFrame + (elapsed * this.#values.speed * this.#timing!.fps) / 1000;
    const hasEnded = frame >= to - 1e-6;
    const repeats = this.#values.loop && to > from;
    this.#place = {
      frame: !hasEnded ? frame : repeats ? from + (Math.max(0, frame - to) % (to - from)) : to,
    };
    if (!hasEnded || repeats) return;
    this.pause(true);
    this.#context.emit('scene-lottie-end');
  }
}
