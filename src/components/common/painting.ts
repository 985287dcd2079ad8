import { readColor } from '../../engine/values/color.js';
import type { ValueType } from '../../engine/values/types.js';

export const TOOLS = ['felt-tip', 'brush', 'pencil', 'eraser'] as const;

/** A colour as a number. Paint is opaque, so any alpha is dropped. */
export const solidColor: ValueType<number, number | string> = {
  read(input) {
    const color = readColor(input);
    return typeof color === 'string' ? parseInt(color.slice(1, 7), 16) : color;
  },
  expects: 'a colour. Try "tomato" or "#ff9000"',
};

/** All the moves that a busy page has merged into one event. */
export const movesOf = (event: PointerEvent): PointerEvent[] => [
  ...(event.getCoalescedEvents?.() ?? []),
  event,
];
