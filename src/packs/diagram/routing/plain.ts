// The routes of a link that has the paper to itself.
import type { Box, Point } from '../../../sdk/index.js';
import { boxAround, distance, exitOf, grow, heading, lengthOf, step } from '../geometry.js';
import type { End, Port } from '../link/ends.js';
import { cornersIn, turnAt } from './lines.js';

export type Route = 'straight' | 'elbow' | 'curve';

/** How far an elbow goes straight out before it may turn. */
const STUB = 20;
const CURVE_STEPS = 32;
const COSTS = { bend: 40, reversal: 1e5, crossing: 1e4 };

export const sideOf = (end: End, direction: Point): Port => ({
  ...exitOf(end.outline, end.centre, direction),
  direction,
});

export const toAxis = ({ x, y }: Point): Point =>
  Math.abs(x) >= Math.abs(y) ? { x: Math.sign(x) || 1, y: 0 } : { x: 0, y: Math.sign(y) };

/** The side that faces the other end across the wider gap. */
export function facing(end: End, other: End): Port {
  if (end.port) return end.port;
  const aim = other.port
    ? { ...step(other.port, other.port.direction, STUB), width: 0, height: 0 }
    : other.box;
  const gap = (start: 'x' | 'y', size: 'width' | 'height'): number =>
    Math.max(aim[start] - end.box[start] - end.box[size], end.box[start] - aim[start] - aim[size]);
  const [x, y] = [aim.x + aim.width / 2 - end.centre.x, aim.y + aim.height / 2 - end.centre.y];
  return sideOf(
    end,
    gap('x', 'width') >= gap('y', 'height') ? { x: Math.sign(x) || 1, y: 0 } : { x: 0, y: Math.sign(y) || 1 },
  );
}

/** `aside` moves it that far to its right, so that several between the same two ends can be told apart. */
export function straight(from: End, to: End, aside = 0): Point[] {
  const { x, y } = heading(from.centre, to.centre);
  const [a, b] = [from, to].map(({ port, centre }) => port ?? step(centre, { x: -y, y: x }, aside));
  return [
    from.port ?? exitOf(from.outline, a, heading(a, b)),
    to.port ?? exitOf(to.outline, b, heading(b, a)),
  ];
}

export function curve(from: Port, to: Port, minReach = STUB): Point[] {
  const reach = Math.max(minReach, Math.min(distance(from, to) / 2, 200));
  const handles = [from, step(from, from.direction, reach), step(to, to.direction, reach), to];
  return Array.from({ length: CURVE_STEPS + 1 }, (_, i) => {
    const [t, u] = [i / CURVE_STEPS, 1 - i / CURVE_STEPS];
    const weights = [u ** 3, 3 * u * u * t, 3 * u * t * t, t ** 3];
    return handles.reduce((sum, handle, n) => step(sum, handle, weights[n]), { x: 0, y: 0 });
  });
}

function costOf(line: Point[], obstacles: Box[]): number {
  let cost = lengthOf(line);
  for (let i = 1; i < line.length; i++) {
    if (i < line.length - 1) cost += turnAt(line, i) < -0.5 ? COSTS.reversal : COSTS.bend;
    const { x, y, width, height } = boxAround([line[i - 1], line[i]]);
    for (const box of obstacles)
      if (x < box.x + box.width && x + width > box.x && y < box.y + box.height && y + height > box.y)
        cost += COSTS.crossing;
  }
  return cost;
}

/** Tries the lanes between and around the two ends, and takes the plainest way that crosses neither. */
export function elbow(from: Port, to: Port, boxes: Box[]): Point[] {
  const [out, back] = [toAxis(from.direction), toAxis(to.direction)];
  const gap = (to.x - from.x) * out.x + (to.y - from.y) * out.y;
  const isFacing = out.x === -back.x && out.y === -back.y && gap > 0;
  if (isFacing && gap >= 2 * STUB) {
    // The commonest case, for which no other way can be plainer.
    const [first, second] = [from, to].map((end) =>
      out.x ? { x: (from.x + to.x) / 2, y: end.y } : { x: end.x, y: (from.y + to.y) / 2 },
    );
    return cornersIn([from, first, second, to]);
  }
  const stub = isFacing ? Math.min(STUB, gap / 2) : STUB;
  const [a, b] = [step(from, out, stub), step(to, back, stub)];
  const lanes = (start: 'x' | 'y', size: 'width' | 'height'): number[] => {
    const [lows, highs] = [boxes.map((box) => box[start]), boxes.map((box) => box[start] + box[size])];
    const between = (Math.max(...lows) + Math.min(...highs)) / 2;
    return [between, a[start], b[start], Math.min(...lows) - STUB, Math.max(...highs) + STUB];
  };
  const obstacles = boxes.filter((box) => box.width > 2 && box.height > 2).map((box) => grow(box, -1));
  const [xs, ys] = [lanes('x', 'width'), lanes('y', 'height')];
  const through = (x: number, y: number): Point[][] => [
    [
      { x, y: a.y },
      { x, y },
      { x: b.x, y },
    ],
    [
      { x: a.x, y },
      { x, y },
      { x, y: b.y },
    ],
  ];
  // Of equal ways the first wins, so those that cross over half-way come first.
  const ways = [
    through(xs[0], b.y)[0],
    through(b.x, ys[0])[1],
    ...xs.flatMap((x) => ys.flatMap((y) => through(x, y))),
  ];
  let [best, lowest] = [[from, to] as Point[], Infinity];
  for (const way of ways) {
    const line = cornersIn([from, a, ...way, b, to]);
    const cost = costOf(line, obstacles);
    if (cost < lowest - 1e-6) [best, lowest] = [line, cost];
  }
  return best;
}

/** From edge to edge, for a link that is still being drawn. */
export function routeBetween(route: Route, from: End, to: End): Point[] {
  if (route === 'straight') return straight(from, to);
  const [start, end] = [facing(from, to), facing(to, from)];
  return route === 'curve' ? curve(start, end) : elbow(start, end, [from.box, to.box]);
}
