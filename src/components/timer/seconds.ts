import { readNumber } from '../../engine/values/numbers.js';
import { blendNumbers, type ValueType } from '../../engine/values/types.js';

export const seconds: ValueType<number> = {
  read(input) {
    const clock = typeof input === 'string' && /^\s*(\d+):([0-5]\d)\s*$/.exec(input);
    return clock ? Number(clock[1]) * 60 + Number(clock[2]) : readNumber(input, { ms: 0.001, s: 1, min: 60 });
  },
  expects: 'a time in seconds. Try "90", "90s" or "1:30"',
  blend: blendNumbers,
};
