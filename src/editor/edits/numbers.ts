import type { Point } from '../../sdk/index.js';

/** As people would write it. */
export const tidy = (value: number, digits = 2): number => +value.toFixed(digits) + 0;

export function scaleText({ x, y }: Point): string {
  const [across, down] = [tidy(x, 3), tidy(y, 3)];
  return across === down ? String(across) : `${across} ${down}`;
}

/** Whole seconds and tenths read better than milliseconds. */
export const timeText = (time: number): string => `${tidy(Math.max(0, time) / 1000, 3)}s`;

export const degreesOf = (radians: number): number => (radians * 180) / Math.PI;
