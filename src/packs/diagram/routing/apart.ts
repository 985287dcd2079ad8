// Keeps a link's line and its label off those of other links.
import { boxContains, type Box, type Point, type Size } from '../../../sdk/index.js';
import { boxAround, distance, grow, heading, lengthOf, overlap, sliceLine, step } from '../geometry.js';
import { runsInto } from './lines.js';

type Line = readonly Point[];

/** How far a piece of a line may be moved aside, in the order of trying. */
const SHIFTS = [10, -10, 20, -20, 30, -30];
export const MOST_SHIFT = 30;
/** Two lines that are closer than this look like one. */
const TOO_CLOSE = 6;
/** A piece must keep room for an arrowhead, or for a corner. */
const [SHORTEST_END, SHORTEST] = [13, 4];
const LABEL_PLACES = [0.5, 0.38, 0.62, 0.27, 0.73, 0.16, 0.84];

const piecesOf = (line: Line): [Point, Point][] => line.slice(1).map((point, i) => [line[i], point]);

function runsAlong([a, b]: [Point, Point], [c, d]: [Point, Point]): boolean {
  const axis = Math.abs(a.x - b.x) < 1e-6 ? 'x' : 'y';
  const other = axis === 'x' ? 'y' : 'x';
  if (Math.abs(c[axis] - a[axis]) >= TOO_CLOSE || Math.abs(d[axis] - a[axis]) >= TOO_CLOSE) return false;
  return (
    Math.min(Math.max(a[other], b[other]), Math.max(c[other], d[other])) -
      Math.max(Math.min(a[other], b[other]), Math.min(c[other], d[other])) >
    -TOO_CLOSE
  );
}

function crosses([a, b]: [Point, Point], [c, d]: [Point, Point]): boolean {
  const side = (p: Point, q: Point, r: Point): number =>
    (q.x - p.x) * (r.y - p.y) - (q.y - p.y) * (r.x - p.x);
  return side(a, b, c) * side(a, b, d) < 0 && side(c, d, a) * side(c, d, b) < 0;
}

/** Moves each inner piece of a square line that runs along another line, to the side where it crosses fewest. */
export function nudge(given: Line, others: Line[], nodes: () => Box[]): Line {
  const all = others.flatMap(piecesOf);
  let line = given;
  for (let i = 1; i < line.length - 2; i++) {
    if (!all.some((piece) => runsAlong([line[i], line[i + 1]], piece))) continue;
    const reach = grow(boxAround([line[i], line[i + 1]]), MOST_SHIFT + TOO_CLOSE);
    const taken = all.filter((piece) => runsInto(piece, reach));
    const near = nodes().filter((box) => overlap(box, reach));
    const [before, aside] = [
      line,
      Math.abs(line[i].x - line[i + 1].x) < 1e-6 ? { x: 1, y: 0 } : { x: 0, y: 1 },
    ];
    const keeps = (from: Point, to: Point, moved: Point, least: number): boolean =>
      distance(heading(from, to), heading(from, moved)) < 1 &&
      distance(from, moved) >= Math.min(least, distance(from, to));
    let lowest = Infinity;
    for (const by of SHIFTS) {
      const [a, b] = [before[i], before[i + 1]].map((point) => step(point, aside, by));
      const part = [before[i - 1], a, b, before[i + 2]];
      const isFine =
        keeps(part[0], before[i], a, i === 1 ? SHORTEST_END : SHORTEST) &&
        keeps(part[3], before[i + 1], b, i === before.length - 3 ? SHORTEST_END : SHORTEST) &&
        !taken.some((piece) => runsAlong([a, b], piece)) &&
        !near.some(
          (box) =>
            runsInto([a, b], grow(box, SHORTEST)) ||
            (runsInto(part, grow(box, -1)) && !runsInto(before, grow(box, -1))),
        );
      const cost = piecesOf(part).flatMap((own) =>
        taken.filter((piece) => crosses(own, piece) || runsAlong(own, piece)),
      ).length;
      if (isFine && cost < lowest) [line, lowest] = [before.with(i, a).with(i + 1, b), cost];
    }
  }
  return line;
}

/** Half-way along if it is free there, or else the first place on the line or beside it that covers least. */
export function placeLabel(
  line: Line,
  { width, height }: Size,
  taken: { labels: Box[]; nodes: Box[]; lines: Line[] },
): Box {
  const length = lengthOf(line);
  let [best, lowest] = [{ x: 0, y: 0, width, height }, Infinity];
  for (const side of [0, 1, -1, 2.2, -2.2])
    for (const share of LABEL_PLACES) {
      const [at = line[0], next = at] = sliceLine(line, share * length, share * length + 1);
      const { x, y } = heading(at, next);
      const centre = step(at, { x: -y, y: x }, side * ((Math.abs(y) * width + Math.abs(x) * height) / 2 + 2));
      const box = { x: centre.x - width / 2, y: centre.y - height / 2, width, height };
      // A container is paper, as long as the label is not on its edge.
      const covers = (node: Box): boolean =>
        overlap(box, node) && !(boxContains(node, line[0]) && boxContains(node, line.at(-1)!));
      const cost =
        100 * taken.labels.filter((label) => overlap(box, label)).length +
        10 * taken.nodes.filter(covers).length +
        taken.lines.filter((other) => runsInto(other, box)).length +
        2 * Math.abs(side);
      if (!cost) return box;
      if (cost < lowest) [best, lowest] = [box, cost];
    }
  return best;
}
