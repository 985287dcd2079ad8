import { valueTypes } from './types.js';

/** A time in milliseconds, from `1500`, `1.5s`, or as a clock shows it: `1:30`. */
export function readClockTime(input: unknown): number | undefined {
  const text = String(input).trim();
  if (!/^\d+(:[0-5]\d){1,2}(\.\d+)?$/.test(text)) return valueTypes.duration.read(input);
  return Math.round(text.split(':').reduce((sum, part) => sum * 60 + Number(part), 0) * 1000);
}
