import type { Point } from './numbers.js';
import type { ValueType } from './types.js';

const MAX_SAMPLES = 400;

export function pathElement(data: string): SVGPathElement {
  const element = document.createElementNS('http://www.w3.org/2000/svg', 'path');
  element.setAttribute('d', data);
  return element;
}

/** The browser would draw broken data up to the mistake, and log an error that names no tag. */
export const isPathData = (data: string): boolean =>
  /^\s*m[^"\\]*$/i.test(data) && CSS.supports('clip-path', `path("${data.replace(/\s/g, ' ')}")`);

export const pathData: ValueType<string> = {
  read: (input) => (typeof input === 'string' && isPathData(input) ? input.trim() : undefined),
  expects: 'SVG path data. Try "M 0 0 Q 100 -80 200 0"',
};

type PathSampler = (share: number) => Point & { heading: number };

/** A row of letters has the same few strokes again and again. */
const samplers = new Map<string, PathSampler>();

/** A function from a share of the path's length to the point there, and its heading in degrees. */
export function samplePath(data: string): PathSampler {
  if (samplers.size > 200) samplers.clear();
  return samplers.get(data) ?? samplers.set(data, measurePath(data)).get(data)!;
}

function measurePath(data: string): PathSampler {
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
