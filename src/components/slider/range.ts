import { clamp } from '../common/track.js';

export interface Range {
  min: number;
  max: number;
  /** 0 allows any value. */
  step: number;
}

/** Drops the noise that makes 0.1 + 0.2 differ from 0.3. */
const tidy = (value: number): number => Number(value.toFixed(10));

/** The nearest value that a user can choose. Both ends always are. */
export function snap(value: number, { min, max, step }: Range): number {
  const stepped = step ? min + Math.round((value - min) / step) * step : value;
  return clamp(max - value < Math.abs(stepped - value) ? max : tidy(stepped), min, max);
}

/** Where a key takes the value, or `undefined` if it is not a slider's key. */
export function valueAfterKey(key: string, value: number, { min, max, step }: Range): number | undefined {
  if (key === 'Home') return min;
  if (key === 'End') return max;
  if (!/^(Arrow|Page)/.test(key)) return undefined;
  const unit = step || (max - min) / 100 || 1;
  const count = key.startsWith('Page') ? Math.max(1, Math.round((max - min) / 10 / unit)) : 1;
  const place = tidy((value - min) / unit);
  // From between two steps, the first move goes to the nearer one in that direction.
  const next = /Up|Right/.test(key) ? Math.floor(place) + count : Math.ceil(place) - count;
  return clamp(tidy(min + next * unit), min, max);
}
