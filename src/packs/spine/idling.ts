import type { SkeletonData } from '@esotericsoftware/spine-core';
import type { ComponentContext } from '../../sdk/standalone.js';
import type { Tracks } from './tracks.js';

const HABITS = [
  { track: 4, clips: ['blink'], wait: [3000, 4000] },
  { track: 2, clips: ['track-boredom', 'track-dance', 'track-hi', 'track-shrug'], wait: [30_000, 60_000] },
];

type Context = Pick<ComponentContext, 'clock' | 'random'>;

const between = ({ random }: Context, low: number, high: number): number =>
  low + random({ decorative: true }) * (high - low);

/** A character that can hold an item rests in `idle`, at a pace of its own so that a crowd is not in step. */
export function playRestingClip(data: SkeletonData, tracks: Tracks, context: Context): void {
  const clip = data.findAnimation('idle_item') && data.findAnimation('idle');
  if (clip) tracks.play(0, clip, true).timeScale = between(context, 0.7, 1.1);
}

/** Blinks and fidgets now and then, on tracks that are free. Returns a function that stops it. */
export function startHabits(
  data: SkeletonData,
  tracks: Tracks,
  context: Context,
  onPlay: () => void,
): () => void {
  const { clock } = context;
  const cancels: (() => void)[] = [];
  HABITS.forEach(({ track, clips: names, wait: [shortest, longest] }, i) => {
    const clips = data.animations.filter(({ name }) => names.includes(name));
    const wait = (): void => {
      cancels[i] = clock.after(between(context, shortest, longest), () => {
        wait();
        if (clock.reducesMotion || tracks.isBusy(track)) return;
        void tracks.playOnce(track, clips[Math.floor(between(context, 0, clips.length))], true);
        onPlay();
      });
    };
    if (clips.length) wait();
  });
  return () => cancels.forEach((cancel) => cancel());
}
