import {
  AnimationState,
  AnimationStateData,
  EventTimeline,
  type Animation,
  type Skeleton,
  type TrackEntry,
} from '@esotericsoftware/spine-core';
import type { SavedClip } from './contract.js';

const DEFAULT_MIX = 0.25;

type Notice = [type: string, detail: object];

const isChanging = (entry: TrackEntry): boolean =>
  !!entry.mixingFrom || !!entry.next || entry.delay > 0 || entry.animation === AnimationState.emptyAnimation;

/** The clips of one skeleton, and their time, in seconds. */
export class Tracks {
  /** Events wait here, so that no listener runs in the middle of Spine's work or of a draw. */
  readonly notices: Notice[] = [];
  /** Frozen tracks cut from clip to clip, because a mix would never get anywhere. */
  isFrozen = true;

  readonly #skeleton: Skeleton;
  readonly #state: AnimationState;
  readonly #clipsWithEvents: Set<Animation>;
  readonly #unsettled = new Set<(finished: boolean) => void>();
  readonly #awaited = new WeakSet<TrackEntry>();
  /** Blinks and fidgets, which nobody misses. */
  readonly #habits = new WeakSet<TrackEntry>();
  #isApplied = false;

  constructor(skeleton: Skeleton) {
    this.#skeleton = skeleton;
    this.#state = new AnimationState(new AnimationStateData(skeleton.data));
    this.#state.data.defaultMix = DEFAULT_MIX;
    this.#clipsWithEvents = new Set(
      skeleton.data.animations.filter(({ timelines }) =>
        timelines.some((each) => each instanceof EventTimeline),
      ),
    );
    const note = (type: string, { trackIndex, animation }: TrackEntry, more?: object): void => {
      if (animation !== AnimationState.emptyAnimation)
        this.notices.push([
          `scene-animation-${type}`,
          { track: trackIndex, animation: animation!.name, ...more },
        ]);
    };
    this.#state.addListener({
      start: (entry) => note('start', entry),
      complete: (entry) => note('complete', entry),
      end: (entry) => note('end', entry),
      event: (entry, { data, intValue, floatValue, stringValue }) =>
        note('event', entry, { event: data.name, int: intValue, float: floatValue, string: stringValue }),
    });
  }

  /** `loops` when all that moves would do so for ever. */
  get motion(): 'none' | 'loops' | 'finite' {
    let motion: 'none' | 'loops' = 'none';
    for (const entry of this.#state.tracks) {
      if (!entry) continue;
      const { duration } = entry.animation!;
      if (isChanging(entry) || (!entry.loop && entry.nextTrackLast < duration)) return 'finite';
      if (entry.loop && duration > 0) motion = 'loops';
    }
    return motion;
  }

  /** How many promises of `playOnce` are open. */
  get promised(): number {
    return this.#unsettled.size;
  }

  isBusy(track: number): boolean {
    return !!this.#state.tracks[track];
  }

  play(track: number, clip: Animation, loop: boolean): TrackEntry {
    // A clip of one pose would otherwise complete on every frame.
    const entry = this.#state.setAnimation(track, clip, loop && clip.duration > 0);
    if (this.isFrozen) entry.mixDuration = 0;
    this.#isApplied = false;
    return entry;
  }

  queue(track: number, clip: Animation, loop: boolean, delay: number): void {
    this.#state.addAnimation(track, clip, loop && clip.duration > 0, delay);
    this.#isApplied = false;
  }

  fadeOut(track: number, mix = DEFAULT_MIX): void {
    if (this.isBusy(track)) this.#state.setEmptyAnimation(track, this.isFrozen ? 0 : mix);
    this.#isApplied = false;
  }

  playOnce(track: number, clip: Animation, isHabit = false): Promise<boolean> {
    let loop: Animation | null = null;
    for (let entry = this.#state.tracks[track]; entry; entry = entry.next)
      if (entry.loop) loop = entry.animation;
    const entry = this.play(track, clip, false);
    // With no delay, Spine would start to mix the clip away before its end.
    if (loop) this.#state.addAnimation(track, loop, true, clip.duration);
    else this.#state.addEmptyAnimation(track, DEFAULT_MIX, clip.duration);
    if (isHabit) this.#habits.add(entry);
    return this.#endOf(entry);
  }

  save(): SavedClip[] {
    const clips: SavedClip[] = [];
    for (const first of this.#state.tracks) {
      for (let entry = first; entry; entry = entry.next) {
        const { trackIndex: track, animation, loop, trackTime: elapsed, timeScale: speed } = entry;
        const clip = animation === AnimationState.emptyAnimation ? undefined : animation!.name;
        const isFirst = clips.at(-1)?.track !== track;
        if (this.#habits.has(entry) || (isFirst && !clip)) continue;
        const isAwaited = this.#awaited.has(entry) || undefined;
        clips.push({ track, clip, loop, elapsed, delay: isFirst ? 0 : entry.delay, speed, isAwaited });
      }
    }
    return clips;
  }

  /** Gives a promise for each clip that was awaited. */
  restore(clips: SavedClip[]): Promise<boolean>[] {
    const state = this.#state;
    state.clearTracks();
    this.#skeleton.setupPoseBones();
    const ends = clips.flatMap(({ track, clip, loop, elapsed, delay, speed, isAwaited }) => {
      const wait = Number(delay) || 0;
      const entry = clip
        ? state.addAnimation(+track, clip, loop, wait)
        : state.addEmptyAnimation(+track, DEFAULT_MIX, wait);
      entry.trackTime = Math.max(0, Number(elapsed) || 0);
      entry.timeScale = Number(speed) || 1;
      // Its earlier events have been heard.
      if (entry.trackTime) {
        entry.setAnimationLast(entry.getAnimationTime());
        entry.nextTrackLast = entry.trackLast = entry.trackTime;
      }
      return isAwaited ? [this.#endOf(entry)] : [];
    });
    this.notices.length = 0;
    this.#isApplied = false;
    return ends;
  }

  /** Moves time on. The bones follow only if Spine needs that to mix, or to notice an event or an end. */
  step(seconds: number): void {
    this.#state.update(seconds);
    this.#isApplied = this.#state.tracks.some((entry) => entry && this.#isEventful(entry));
    if (this.#isApplied) this.#state.apply(this.#skeleton);
  }

  /** Puts each track at a time, whatever came before. `from` is where track 0 begins. */
  showAt(seconds: number, from: number, isHeard: boolean): void {
    for (const entry of this.#state.tracks)
      if (entry) entry.trackTime = seconds + (entry.trackIndex ? 0 : from);
    const told = this.notices.length;
    this.#skeleton.setupPose();
    this.apply(true);
    if (!isHeard) this.notices.length = told;
  }

  /** Brings the bones and slots up to date. `force` is for when something else has reset them. */
  apply(force: boolean): void {
    if (this.#isApplied && !force) return;
    // Without an update in between, Spine would fire the last events again.
    this.#state.update(0);
    this.#state.apply(this.#skeleton);
    this.#isApplied = true;
  }

  abandon(): void {
    for (const settle of this.#unsettled) settle(false);
    this.notices.length = 0;
  }

  #endOf(entry: TrackEntry): Promise<boolean> {
    this.#awaited.add(entry);
    return new Promise((resolve) => {
      const settle = (finished: boolean): void => {
        this.#unsettled.delete(settle);
        this.#awaited.delete(entry);
        resolve(finished);
      };
      this.#unsettled.add(settle);
      entry.listener = {
        complete: () => settle(true),
        interrupt: () => settle(false),
        dispose: () => settle(false),
      };
    });
  }

  #isEventful(entry: TrackEntry): boolean {
    const { trackTime, nextTrackLast: applied, loop } = entry;
    const { duration } = entry.animation!;
    if (isChanging(entry) || applied < 0) return true;
    if (!loop && applied >= duration) return false;
    return (
      this.#clipsWithEvents.has(entry.animation!) ||
      Math.floor(trackTime / duration) > Math.floor(applied / duration)
    );
  }
}
