import { nextTask } from './tasks.js';

export type FrameCallback = (elapsed: number, now: number) => void;

/** `rate` is how fast the time passes: 1 as it plays, 0 while it stands, and below 0 backwards. */
export type TimeCallback = (time: number, rate: number) => void;

export interface FrameOptions {
  /** Ornament only: it rests while the player is off screen or the user prefers reduced motion. */
  decorative?: boolean;
}

/** Scene time, as a component sees it. Everything is in milliseconds. */
export interface SceneClock {
  readonly now: number;
  readonly paused: boolean;
  /** Whether the user has asked for reduced motion, and the player is not `essential`. */
  readonly reducesMotion: boolean;
  /** Calls back on each frame while the clock runs. Returns a function that stops it. */
  onFrame(callback: FrameCallback, options?: FrameOptions): () => void;
  /** Calls back when time stops or starts passing by itself. Returns a function that stops it. */
  onPauseChange(callback: () => void): () => void;
  /** Calls back once, after `delay`. Returns a function that cancels it. */
  after(delay: number, callback: () => void): () => void;
}

interface Timer {
  readonly due: number;
  readonly callback: () => void;
  /** How many timers with no delay have led to this one. */
  readonly nesting: number;
}

interface FrameListener extends FrameOptions {
  readonly callback: FrameCallback;
  last: number;
}

const FRAME = 1000 / 60;
/** As in browsers, a long chain of timers with no delay is slowed, so that time can pass. */
const CHAIN = { length: 100, delay: 4 };
/** More frame callbacks than this are not all called again for each timer within a frame. */
const CROWD = 100;

/** One player's time. It schedules nothing itself: its owner calls `tick` when work is due. */
export class Clock implements SceneClock {
  /** Called when what is due, or whether time passes, has changed. */
  onChange = (): void => undefined;

  /** Whether a decorative callback is running. */
  isDecorating = false;

  readonly #pauseListeners = new Set<() => void>();
  #time = 0;
  /** The wall time at which `#time` held, or `undefined` while the clock stands. */
  #anchor: number | undefined;
  #ticking = false;
  #nesting = 0;
  #lastFrame = 0;
  #decorates = true;
  readonly #motion = { isReduced: false, isEssential: false };
  /** Why it stands: `pause()`, being out of the page, a step in progress. */
  readonly #holds = new Set<string>();
  /** Latest first, so that the next one is popped. */
  readonly #timers: Timer[] = [];
  readonly #frames = new Set<FrameListener>();
  #stepping: Promise<unknown> = Promise.resolve();

  constructor(initialHold: string) {
    this.#holds.add(initialHold);
  }

  get now(): number {
    if (this.#anchor === undefined || this.#ticking) return this.#time;
    return this.#time + performance.now() - this.#anchor;
  }

  get paused(): boolean {
    return this.#holds.size > 0;
  }

  /** Stops the clock for a reason, or withdraws the reason. It runs when none is left. */
  hold(reason: string, held: boolean): void {
    const wasPaused = this.paused;
    if (held) this.#holds.add(reason);
    else this.#holds.delete(reason);
    if (this.paused === wasPaused) return;
    this.#time = this.now;
    this.#anchor = this.paused ? undefined : performance.now();
    for (const listener of this.#pauseListeners) listener();
    this.onChange();
  }

  get reducesMotion(): boolean {
    return !this.#decorates;
  }

  /** The user's preference, and whether the page has overruled it. */
  setMotion(change: { isReduced?: boolean; isEssential?: boolean }): void {
    const { isReduced, isEssential } = Object.assign(this.#motion, change);
    const value = isReduced && !isEssential;
    if (value === this.reducesMotion) return;
    this.#decorates = !value;
    for (const listener of this.#frames) if (listener.decorative) listener.last = this.now;
    this.onChange();
  }

  /** Whether any frame callback is waiting. With `essential`, decorative ones do not count. */
  hasFrames(essential = false): boolean {
    for (const { decorative } of this.#frames) {
      if (!decorative || (this.#decorates && !essential)) return true;
    }
    return false;
  }

  /** The scene time of the next timer. */
  get nextDue(): number {
    return this.#timers.at(-1)?.due ?? Infinity;
  }

  onFrame(callback: FrameCallback, options?: FrameOptions): () => void {
    const listener = { callback, decorative: options?.decorative, last: this.now };
    this.#frames.add(listener);
    this.onChange();
    return () => void this.#frames.delete(listener);
  }

  onPauseChange(callback: () => void): () => void {
    this.#pauseListeners.add(callback);
    return () => void this.#pauseListeners.delete(callback);
  }

  after(delay: number, callback: () => void): () => void {
    const nesting = delay > 1e-6 ? 0 : this.#nesting + 1;
    const wait = nesting > CHAIN.length ? CHAIN.delay : delay > 0 ? delay : 0;
    const timer = { due: this.now + wait, callback, nesting };
    this.#timers.splice(this.#placeFor(timer.due), 0, timer);
    this.onChange();
    return () => {
      const index = this.#timers.indexOf(timer, this.#placeFor(timer.due));
      if (index >= 0) this.#timers.splice(index, 1);
    };
  }

  /** Catches up with the wall clock. */
  tick(skipDecorative: boolean): void {
    if (this.paused) return;
    const target = this.now;
    this.#anchor = performance.now();
    this.#runUntil(target, skipDecorative, true);
  }

  /**
   * Moves time on in frame-sized steps, as fast as it can. `catchUp` gives a promise while the
   * scene is waiting for something, such as a file, that the next step may depend on.
   */
  advance(duration: number, catchUp: () => Promise<void> | undefined): Promise<void> {
    const run = async (): Promise<void> => {
      this.hold('step', true);
      try {
        const end = this.#time + duration;
        await nextTask();
        do {
          await catchUp();
          const listeners = this.#frames.size;
          const step = Math.min(end, this.nextDue, this.hasFrames() ? this.#time + FRAME : end);
          const fired = this.#runUntil(Math.max(step, this.#time), false, step >= end);
          // Whatever awaited the end of a timer or an animation goes on before time does.
          if (fired || this.#frames.size < listeners) await nextTask();
        } while (this.#time < end);
      } finally {
        this.hold('step', false);
      }
    };
    const done = this.#stepping.then(run);
    this.#stepping = done.catch(() => undefined);
    return done;
  }

  /** The index before every timer that is due at or before `due`. */
  #placeFor(due: number): number {
    let [low, high] = [0, this.#timers.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.#timers[middle].due > due) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** Returns whether a timer fired. */
  #runUntil(target: number, skipDecorative: boolean, isShown: boolean): boolean {
    const wasRunning = !this.paused;
    // Timers that keep setting others must not hang the page.
    let budget = this.#timers.length + 10_000;
    let fired = false;
    this.#ticking = true;
    try {
      while (this.nextDue <= target && budget-- > 0) {
        // Each timer sees its own due time, so that chained timers do not drift.
        if (this.nextDue > this.#time) this.#moveTo(this.nextDue, skipDecorative, false);
        if (this.nextDue > this.#time) continue;
        fired = true;
        const timer = this.#timers.pop()!;
        this.#nesting = timer.nesting;
        timer.callback();
        if (wasRunning && this.paused) return true;
      }
      this.#moveTo(target, skipDecorative, isShown);
    } finally {
      this.#ticking = false;
    }
    return fired;
  }

  #moveTo(time: number, skipDecorative: boolean, isShown: boolean): void {
    if (time > this.#time) this.#nesting = 0;
    this.#time = time;
    if (!isShown && this.#frames.size > CROWD && time - this.#lastFrame < FRAME / 2) return;
    this.#lastFrame = time;
    for (const listener of this.#frames) {
      const elapsed = time - listener.last;
      if (elapsed <= 0) continue;
      listener.last = time;
      this.isDecorating = Boolean(listener.decorative);
      if (!listener.decorative || (this.#decorates && !skipDecorative)) listener.callback(elapsed, time);
    }
    this.isDecorating = false;
  }
}
