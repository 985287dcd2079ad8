import type { Layer } from '../props/layers.js';
import type { SceneNode } from '../scene/node.js';
import type { SceneClock } from './clock.js';
import { readEasing, type Easing } from './easing.js';
import { completeTrack, samplersOf, type Sampler } from './sampling.js';
import { propsOf, runsOf, shareAt, type Motion } from './tracks.js';

export interface AnimationOptions {
  /** `held` shows above everything and leaves nothing behind. The default, `tweened`, ends as live. */
  layer?: Layer;
  /** For a user who prefers that, it shows its end for all its time. An endless one rests then, and off screen. */
  respectsReducedMotion?: boolean;
  /** Called once: with `true` if it has reached its end, and `false` if it was stopped. */
  onEnd?: (isComplete: boolean) => void;
}

/** Plays a motion on an object, by a clock. Tweens, transitions and glides are all one of these. */
export class Animation {
  /** Its tracks are complete once the delay has passed. */
  motion: Motion;
  /** The props that it still moves. */
  readonly props: Set<string>;
  readonly layer: Layer;

  #node: SceneNode;
  readonly #clock: SceneClock;
  readonly #options: AnimationOptions;
  readonly #ease: Easing;
  #samplers: Sampler[] = [];
  #stops: (() => void)[] = [];
  #hasEnded = false;
  /** The scene time at which its delay ends. */
  #began = 0;
  /** The time of one that may rest, which falls behind the clock. */
  #played: number | undefined;

  constructor(node: SceneNode, clock: SceneClock, motion: Motion, options: AnimationOptions = {}) {
    this.#node = node;
    this.#clock = clock;
    this.motion = motion;
    this.#options = options;
    this.layer = options.layer ?? 'tweened';
    this.#ease = readEasing(motion.easing)!;
    this.props = new Set(motion.tracks.flatMap(propsOf));
  }

  /** Since it started, with its delay. */
  get elapsed(): number {
    return this.motion.delay + (this.#played ?? this.#clock.now - this.#began);
  }

  /** Plays from `elapsed` on. It may be running already. */
  start(elapsed = 0): void {
    const wait = this.motion.delay - elapsed;
    for (const stop of this.#stops.splice(0)) stop();
    this.#began = this.#clock.now + wait;
    this.#played = undefined;
    if (wait > 0) this.#stops.push(this.#clock.after(wait, () => this.#begin(0)));
    else this.#begin(-wait);
    if (wait <= 0 || this.motion.fill !== 'backwards') return;
    this.#complete();
    for (const sampler of this.#samplers) this.#apply(sampler, 0);
  }

  /** Stops where it is. Unless it `keeps` its values, the props fall back to what is beneath. */
  stop(keeps = true): void {
    this.#end(false, keeps);
  }

  /** Lets go of one prop. The others carry on. */
  release(name: string, keeps = true): void {
    const prop = this.props.delete(name) && this.#node.component.props.get(name);
    if (prop && keeps) this.#node.commit(prop, this.layer);
    else if (prop) this.#node.clear(prop, this.layer);
  }

  /** The value that it will leave a prop at, if it has begun and will end. */
  endOf(name: string): unknown {
    const sampler = this.#samplers.findLast(({ prop }) => prop?.name === name);
    return runsOf(this.motion) < Infinity
      ? sampler?.at(shareAt(this.motion, this.#ease, Infinity))
      : undefined;
  }

  /** Carries on with the object that has taken the place of its own. */
  retarget(node: SceneNode): void {
    this.#node = node;
    this.#samplers = this.motion.tracks.flatMap((track) => samplersOf(node, track));
  }

  #complete(): void {
    this.motion = {
      ...this.motion,
      tracks: this.motion.tracks.map((track) => completeTrack(this.#node, track)),
    };
    this.retarget(this.#node);
  }

  #apply(sampler: Sampler, share: number): void {
    const { prop } = sampler;
    if (!prop) sampler.at(share);
    else if (this.props.has(prop.name)) this.#node.assign(prop, sampler.at(share), this.layer);
  }

  #begin(time: number): void {
    const clock = this.#clock;
    this.#complete();
    const length = this.motion.duration * runsOf(this.motion);
    const finish = (): void => {
      this.#show(length);
      this.#end(true, this.layer !== 'held');
    };
    if (!length) return finish();

    const mayRest = this.#options.respectsReducedMotion && !this.motion.essential;
    const decorative = mayRest && length === Infinity;
    const isStill = (): boolean | undefined => mayRest && !decorative && clock.reducesMotion;
    const step = (elapsed: number, now: number): void =>
      this.#show(decorative ? (this.#played! += elapsed) : isStill() ? length : now - this.#began);
    if (decorative) this.#played = time;
    if (!isStill()) this.#stops.push(clock.onFrame(step, { decorative }));
    if (length < Infinity) this.#stops.push(clock.after(length - time, finish));
    this.#show(isStill() ? length : time);
  }

  #show(time: number): void {
    try {
      const share = shareAt(this.motion, this.#ease, time);
      for (const sampler of this.#samplers) this.#apply(sampler, share);
    } catch (error) {
      this.#node.reportThrown("A tween's easing", error);
      this.stop();
    }
  }

  #end(isComplete: boolean, keeps: boolean): void {
    if (this.#hasEnded) return;
    this.#hasEnded = true;
    for (const stop of this.#stops.splice(0)) stop();
    for (const name of this.props) this.release(name, keeps);
    this.#options.onEnd?.(isComplete);
  }
}
