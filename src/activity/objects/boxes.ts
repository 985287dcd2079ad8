import type { Box, Point } from '../../engine/values/numbers.js';

/** How deep two boxes overlap: 0 if they only touch, and less if they are apart. */
export function overlap(a: Box, b: Box): number {
  const across = Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x);
  return Math.min(across, Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y));
}

export const holdsPoint = (box: Box, { x, y }: Point): boolean =>
  x > box.x && y > box.y && x < box.x + box.width && y < box.y + box.height;
