import type { ComponentContext, FrameOptions, TimeCallback } from '../../sdk/index.js';
import {
  TIME,
  nodeOf,
  type Filmable,
  type SceneNode,
  type TimeSource,
  type TimedMember,
} from '../../sdk/internal.js';
import { Media } from './media.js';
import type { Timeline } from './timeline.js';

interface Follower extends FrameOptions {
  callback: TimeCallback;
  time?: number;
  rate?: number;
}

/** The time of a timeline, or of a clip in it. It stays with its element, so that a rebuild loses no follower. */
export class Scope implements TimeSource {
  /** Its timeline, once that has placed it. */
  timeline: Timeline | undefined;
  /** Where its time begins and where it is hidden again, in the timeline's time. */
  start = 0;
  end = Infinity;
  film: Filmable | undefined;
  readonly tweens = new Set<SceneNode>();
  readonly media = new Map<SceneNode, Media>();

  readonly #followers = new Set<Follower>();

  static of(element: Element): Scope {
    return ((element as { [TIME]?: Scope })[TIME] ??= new Scope());
  }

  follow(callback: TimeCallback, options?: FrameOptions): () => void {
    const follower = { ...options, callback };
    this.#followers.add(follower);
    this.timeline?.showSoon();
    return () => void this.#followers.delete(follower);
  }

  add(context: ComponentContext, member: TimedMember): () => void {
    const node = nodeOf(context.element)!;
    const media = member.length && new Media(context, member, () => this.timeline?.showSoon());
    if (media) this.media.set(node, media);
    else this.tweens.add(node);
    context.signal.addEventListener('abort', () => {
      this.media.delete(node);
      this.tweens.delete(node);
      this.timeline?.changed(node);
    });
    this.timeline?.changed(node);
    return () => (!media || media.review() ? this.timeline?.changed(node) : this.timeline?.showSoon());
  }

  changed(): void {
    this.timeline?.changed();
  }

  valueAt(element: Element, name: string, time: number): unknown {
    const node = nodeOf(element)!;
    return (
      this.timeline?.schedule.channels
        .get(node)
        ?.get(name)
        ?.valueAt(this.start + time) ?? node.values[name]
    );
  }

  /** Under reduced motion, ornament stays at its start. */
  tell(time: number, rate: number, isStill: boolean): void {
    const own = Math.max(0, Math.min(time, this.end) - this.start);
    const ownRate = time >= this.start && time <= this.end ? rate : 0;
    for (const follower of this.#followers) {
      const rests = isStill && follower.decorative;
      const [nextTime, nextRate] = rests ? [0, 0] : [own, ownRate];
      if (nextTime === follower.time && nextRate === follower.rate) continue;
      follower.callback((follower.time = nextTime), (follower.rate = nextRate));
    }
  }
}
