import type { Data } from '../template.js';
import { isTruthy, type Fields } from './fields.js';

const CELL = 225;

/** The original draws a polygon on a canvas, which has nothing left of or above its corner. */
function cutNegative(corners: number[][], axis: number): number[][] {
  return corners.flatMap((to, i) => {
    const from = corners.at(i - 1)!;
    const share = from[axis] / (from[axis] - to[axis]);
    const crossing =
      from[axis] * to[axis] < 0 ? [from.map((start, k) => start + (to[k] - start) * share)] : [];
    return to[axis] < 0 ? crossing : [...crossing, to];
  });
}

const isCorner = (corner: unknown): corner is number[] =>
  Array.isArray(corner) && corner.every(Number.isFinite);

export function translatePolygon(fields: Fields): Data {
  const path = fields.data.path ?? [];
  return {
    ...fields.position,
    fill: fields.data.fill ?? 0,
    path: Array.isArray(path) && path.every(isCorner) ? cutNegative(cutNegative(path, 0), 1) : path,
  };
}

export const translateAnchor = (fields: Fields): Data => ({ ...fields.position });

function lineOf(fields: Fields): Data {
  return {
    ...fields.position,
    ...fields.pick('line-cap'),
    scale: fields.scale,
    width: fields.number('width') ?? CELL,
    height: fields.number('height') ?? CELL,
    'stroke-width': fields.number('stroke-width') ?? 1,
  };
}

export function translateSvgPath(fields: Fields): Data {
  const { data, fill } = fields.data;
  return {
    ...lineOf(fields),
    ...fields.pick('dash', 'dash-offset'),
    data: data ?? '',
    // The original fills instead of stroking.
    ...(isTruthy(fill) && fill !== '' ? { fill: fill === true ? 0 : fill } : fields.pick('stroke')),
  };
}

export function translateAnimatedSvgPath(fields: Fields): Data {
  return {
    ...lineOf(fields),
    ...fields.pick('stroke', 'duration', 'traceable', 'active'),
    path: fields.data.path ?? '',
    offset: fields.point('offset', 0),
    'pen-start': { x: 0, y: 0 },
  };
}

export function translateTextTracingPattern(fields: Fields): Data {
  return {
    ...fields.pick('spacing', 'x-offset', 'dashed', 'show-lines', 'traceable'),
    x: fields.number('x') ?? 0,
    y: fields.number('y') ?? 300,
    width: fields.number('width') ?? 1920,
    height: fields.number('height') ?? 680,
    text: fields.data.text ?? '',
    'repeat-text': fields.number('repeat-text') || 1,
    enable: fields.data['enable?'] ?? true,
  };
}
