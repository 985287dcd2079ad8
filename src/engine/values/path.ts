import type { Point } from './numbers.js';
import type { ValueType } from './types.js';

const MAX_SAMPLES = 400;

export function pathElement(data: string): SVGPathElement {
  const element = document.createElementNS('http://www.w3.org/2000/svg', 'path');
  element.setAttribute('d', data);
  return element;
}

const ARGUMENT_COUNTS: Record<string, number> = {
  m: 2,
  l: 2,
  t: 2,
  h: 1,
  v: 1,
  c: 6,
  s: 4,
  q: 4,
  a: 7,
  z: 0,
};
const NUMBER = /(?:(?<=[\d.])\s*,)?\s*[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?/iy;
const FLAG = /\s*,?\s*[01]/y;

/** The browser would draw broken data up to the mistake, and log an error that names no tag. */
export function isPathData(data: string): boolean {
  if (!/^\s*m/i.test(data)) return false;
  return data
    .trim()
    .split(/(?=[a-df-z])/i)
    .every((piece) => {
      const command = piece[0].toLowerCase();
      const count = ARGUMENT_COUNTS[command] as number | undefined;
      const text = piece.trimEnd();
      let [index, read] = [1, 0];
      while (count && index < text.length) {
        const pattern = command === 'a' && [3, 4].includes(read % 7) ? FLAG : NUMBER;
        pattern.lastIndex = index;
        if (!pattern.test(text)) return false;
        [index, read] = [pattern.lastIndex, read + 1];
      }
      return count === 0 ? text.length === 1 : count !== undefined && read > 0 && read % count === 0;
    });
}

export const pathData: ValueType<string> = {
  read: (input) => (typeof input === 'string' && isPathData(input) ? input.trim() : undefined),
  expects: 'SVG path data. Try "M 0 0 Q 100 -80 200 0"',
};

/** A function from a share of the path's length to the point there, and its heading in degrees. */
export function samplePath(data: string): (share: number) => Point & { heading: number } {
  const element = pathElement(data);
  const length = element.getTotalLength();
  // Each native lookup walks the whole path, so they are done once.
  const steps = Math.max(1, Math.min(MAX_SAMPLES, Math.ceil(length / 2)));
  const points = Array.from({ length: steps + 1 }, (_, i) => element.getPointAtLength((length * i) / steps));
  return (share) => {
    const index = Math.max(0, Math.min(steps - 1, Math.floor(share * steps)));
    const [from, to, rest] = [points[index], points[index + 1], share * steps - index];
    const [across, down] = [to.x - from.x, to.y - from.y];
    return {
      x: from.x + across * rest,
      y: from.y + down * rest,
      heading: (Math.atan2(down, across) * 180) / Math.PI,
    };
  };
}
