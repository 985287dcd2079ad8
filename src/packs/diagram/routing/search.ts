// The cheapest square way among boxes: A* on the lanes that run along their sides.
import type { Box, Point } from '../../../sdk/index.js';
import { grow, step } from '../geometry.js';
import type { Port } from '../link/ends.js';
import { cornersIn, runsInto } from './lines.js';

/** A port, and how far a way goes straight out from it. With no direction, a way may end there from any side. */
export interface Gate extends Port {
  stub: number;
}

/** How far a way keeps from a box, and how near it comes in a narrow gap. */
export const [MARGIN, SQUEEZE] = [20, 7];
/** A bend costs as much as this length. Near a box and in one, lengths count many times, so there is always a way. */
const [BEND, NEAR, INSIDE] = [40, 3, 200];
const FEW_BOXES = 24;
const WAYS: Point[] = [
  { x: 1, y: 0 },
  { x: 0, y: 1 },
  { x: -1, y: 0 },
  { x: 0, y: -1 },
];

const wayOf = ({ x, y }: Point): number => WAYS.findIndex((way) => way.x === x && way.y === y);

/** Gives the entry with the lowest cost first. */
class Queue {
  readonly #entries: [cost: number, state: number][] = [];

  add(entry: [number, number]): void {
    const entries = this.#entries;
    let i = entries.length;
    for (; i && entries[(i - 1) >> 1][0] > entry[0]; i = (i - 1) >> 1) entries[i] = entries[(i - 1) >> 1];
    entries[i] = entry;
  }

  take(): [number, number] | undefined {
    const entries = this.#entries;
    const [first, last] = [entries[0], entries.pop()!];
    let i = 0;
    for (let child = 1; child < entries.length; i = child, child = 2 * i + 1) {
      if (entries[child + 1]?.[0] < entries[child][0]) child++;
      if (entries[child][0] >= last[0]) break;
      entries[i] = entries[child];
    }
    if (entries.length) entries[i] = last;
    return first;
  }
}

/** What a step to the right, and one down, costs for each unit from each crossing of lanes. */
function weigh(xs: number[], ys: number[], boxes: readonly Box[]): [Uint8Array, Uint8Array] {
  const weights = [0, 1].map(() => new Uint8Array(xs.length * ys.length).fill(1)) as [Uint8Array, Uint8Array];
  const inside = (lanes: number[], from: number, length: number): number[] => [
    lanes.findIndex((at) => at > from),
    lanes.findLastIndex((at) => at < from + length),
  ];
  for (const [reach, weight] of [
    [MARGIN - 1, NEAR],
    [2, INSIDE],
  ])
    for (const { x, y, width, height } of boxes.map((box) => grow(box, reach))) {
      const [[left, right], [top, bottom]] = [inside(xs, x, width), inside(ys, y, height)];
      for (let row = top - 1; row <= bottom; row++)
        for (let column = left - 1; column <= right; column++) {
          if (row >= top) weights[0][row * xs.length + column] = weight;
          if (column >= left) weights[1][row * xs.length + column] = weight;
        }
    }
  return weights;
}

/** From the best of the starts to the best of the goals. `work` says how many crossings and steps were looked at. */
export function search(
  starts: Gate[],
  goals: Gate[],
  boxes: readonly Box[],
): { line: Point[]; start: Gate; goal: Gate; work: number } {
  const tipOf = (gate: Gate): Point => step(gate, gate.direction, gate.stub);
  const [firsts, lasts] = [starts.map(tipOf), goals.map(tipOf)];
  // Among many boxes, a good way soon is worth more than the best.
  const haste = boxes.length > FEW_BOXES ? 1.3 : 1;
  const reaches = boxes.length > FEW_BOXES ? [MARGIN] : [MARGIN, SQUEEZE];
  const lanes = (axis: 'x' | 'y', size: 'width' | 'height'): number[] => {
    const sides = boxes.flatMap((box) =>
      reaches.flatMap((reach) => [box[axis] - reach, box[axis] + box[size] + reach]),
    );
    return [...new Set([...sides, ...[...firsts, ...lasts].map((tip) => tip[axis])])].sort((a, b) => a - b);
  };
  const [xs, ys] = [lanes('x', 'width'), lanes('y', 'height')];
  const [weights, columns] = [weigh(xs, ys, boxes), xs.length];
  const crossingOf = ({ x, y }: Point): number => ys.indexOf(y) * columns + xs.indexOf(x);
  const pointOf = (crossing: number): Point => ({
    x: xs[crossing % columns],
    y: ys[Math.floor(crossing / columns)],
  });
  const tollOf = (gate: Gate): number =>
    boxes.some((box) => runsInto([gate, tipOf(gate)], grow(box, -1))) ? INSIDE * MARGIN : 0;
  const ends = lasts.map(crossingOf);

  // A state is a crossing, and the way in which it was reached. A start comes from a negative number.
  const costs = new Float64Array(4 * weights[0].length).fill(Infinity);
  const [before, isDone, queue] = [new Int32Array(costs.length), new Uint8Array(costs.length), new Queue()];
  function reach(state: number, cost: number, from: number): void {
    if (cost >= costs[state] - 1e-6) return;
    costs[state] = cost;
    before[state] = from;
    const x = xs[(state >> 2) % columns];
    const y = ys[Math.floor((state >> 2) / columns)];
    let rest = Infinity;
    for (const tip of lasts) rest = Math.min(rest, Math.abs(tip.x - x) + Math.abs(tip.y - y));
    queue.add([cost + haste * rest, state]);
  }
  starts.forEach((gate, i) =>
    reach(4 * crossingOf(firsts[i]) + Math.max(0, wayOf(gate.direction)), tollOf(gate), -1 - i),
  );

  let [best, work] = [{ cost: Infinity, state: -1, goal: goals[0] }, weights[0].length];
  for (let entry; (entry = queue.take()) && entry[0] < best.cost; work++) {
    const [, state] = entry;
    if (isDone[state]++) continue;
    const [crossing, came] = [state >> 2, state & 3];
    ends.forEach((end, i) => {
      if (end !== crossing) return;
      const out = wayOf(goals[i].direction);
      const cost =
        costs[state] +
        tollOf(goals[i]) +
        (out < 0 || out === (came ^ 2) ? 0 : out === came ? INSIDE * BEND : BEND);
      if (cost < best.cost - 1e-6) best = { cost, state, goal: goals[i] };
    });
    const [column, row] = [crossing % columns, Math.floor(crossing / columns)];
    WAYS.forEach(({ x, y }, way) => {
      const length = Math.abs(x ? xs[column + x] - xs[column] : ys[row + y] - ys[row]);
      if (way === (came ^ 2) || Number.isNaN(length)) return;
      const next = crossing + x + y * columns;
      reach(
        4 * next + way,
        costs[state] + length * weights[way & 1][Math.min(crossing, next)] + (way === came ? 0 : BEND),
        state,
      );
    });
  }

  const line: Point[] = [best.goal];
  let { state } = best;
  for (; state >= 0; state = before[state]) line.push(pointOf(state >> 2));
  const start = starts[-1 - state];
  return { line: cornersIn([start, ...line.reverse()]), start, goal: best.goal, work };
}
