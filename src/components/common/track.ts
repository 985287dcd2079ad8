import type { Graphics } from 'pixi.js';
import type { ColorValue } from '../../engine/values/color.js';
import type { RoundedBox } from './rounded-box.js';

export const clamp = (value: number, min: number, max: number): number => Math.max(min, Math.min(max, value));

/** The part of a convex outline to the left of `limit`. Cutting the points spares a mask. */
function cutAt(points: number[], limit: number): number[] {
  const kept: number[] = [];
  for (let i = 0; i < points.length; i += 2) {
    const [x, y, nextX, nextY] = [0, 1, 2, 3].map((ahead) => points[(i + ahead) % points.length]);
    if (x <= limit) kept.push(x, y);
    if (x <= limit !== nextX <= limit) kept.push(limit, y + ((nextY - y) * (limit - x)) / (nextX - x));
  }
  return kept;
}

/** Draws a track, filled from its start up to `fraction`. */
export function drawTrack(
  graphics: Graphics,
  track: RoundedBox,
  fraction: number,
  empty: ColorValue,
  filled: ColorValue,
  isMirrored: boolean,
): void {
  const points = track.points();
  if (fraction < 1) graphics.poly(points).fill({ color: empty });
  const mirror = (list: number[]): number[] =>
    list.map((value, i) => (isMirrored && i % 2 === 0 ? track.width - value : value));
  if (fraction > 0)
    graphics.poly(mirror(cutAt(mirror(points), track.width * fraction))).fill({ color: filled });
}
