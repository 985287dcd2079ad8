import type { ComponentContext } from '../../../sdk/index.js';

/** Calls `show` with a share from 0 to 1. Returns a function that jumps to the end. */
export function animate(
  { clock }: ComponentContext,
  duration: number,
  show: (share: number) => void,
): () => void {
  let [elapsed, isOver] = [0, false];
  const finish = (): void => {
    if (isOver) return;
    isOver = true;
    for (const stop of stops) stop();
    show(1);
  };
  // It is ornament, so it must not stand half done while the clock does.
  const stops = [
    clock.onPauseChange(finish),
    clock.onFrame((step) => ((elapsed += step) < duration ? show(elapsed / duration) : finish())),
  ];
  if (clock.paused || clock.reducesMotion) finish();
  else show(0);
  return finish;
}

export const easeOut = (share: number): number => 1 - (1 - share) ** 3;

/** How far aside a wrong answer is, in pixels. */
export const shake = (share: number): number =>
  share < 1 ? 7 * Math.sin(share * 5 * Math.PI) * (1 - share) : 0;

/** How far up a right answer is, in pixels. */
export const hop = (share: number): number => (share < 1 ? 10 * Math.sin(share * Math.PI) * (1 - share) : 0);
