// The way of one link among the nodes: which sides it takes, and how it gets from one to the other.
import { boxContains, type Box, type Point, type Size } from '../../../sdk/index.js';
import { distance, exitOf, grow, heading, step } from '../geometry.js';
import { freeEnd, type End, type Port } from '../link/ends.js';
import { roundCorners } from '../shapes.js';
import { areaAlong, cornersIn, runsInto } from './lines.js';
import { curve, elbow, facing, sideOf, straight, toAxis, type Route } from './plain.js';
import { MARGIN, search, type Gate } from './search.js';

/** What a link asks for. */
export interface Wish {
  route: Route;
  /** Whether it goes round other nodes. */
  avoids: boolean;
  ends: [End, End];
  bends: readonly Point[];
  label: Size | undefined;
  /** Of two links that want the same place, the one with the lower key gets it. */
  key: string;
}

/** Where an end is among those that share its side. */
export interface Slot {
  offset: number;
  isAlone: boolean;
}

export interface Surroundings {
  nodesWithin(area: readonly Box[]): Box[];
  /** Says whether a search may begin, and counts the work of the last. */
  spend(work: number): boolean;
}

const DIRECTIONS: Point[] = [
  { x: 1, y: 0 },
  { x: -1, y: 0 },
  { x: 0, y: 1 },
  { x: 0, y: -1 },
];
/** How near a node a line may pass before it counts as crossing it. */
const CLEARANCE = 4;
/** A search gives up on nodes beyond these, so that no chart can freeze the page. */
const [MOST_ROUNDS, MOST_NODES] = [12, 120];
/** It cuts a corner by less than the margin around a node. */
const CURVE_RADIUS = 40;
const SMALL_STEP = 7;

export const across = ({ x, y }: Point): Point => ({ x: Math.abs(y), y: Math.abs(x) });

/** A port on a slanted or round edge lies within its box, so a square route starts from the box. */
function gateOf({ box }: End, port: Port): Gate {
  const direction = toAxis(port.direction);
  const x = direction.x ? box.x + Math.max(0, direction.x) * box.width : port.x;
  return {
    x,
    y: direction.y ? box.y + Math.max(0, direction.y) * box.height : port.y,
    direction,
    stub: MARGIN,
  };
}

function shifted(end: End, port: Port, by: number): Port {
  if (!by) return port;
  const { direction } = port;
  const depth = Math.abs((port.x - end.centre.x) * direction.x + (port.y - end.centre.y) * direction.y);
  return {
    ...exitOf(end.outline, step(step(port, direction, -depth), across(toAxis(direction)), by), direction),
    direction,
  };
}

export class Way {
  readonly wish: Wish;
  /** A straight line has a side only where it has a port. */
  sides: [Port | undefined, Port | undefined];
  /** Where each end is heading, which orders the links along a side. */
  aims: [Point, Point];
  /** All the lines that it has tried. A node that comes near one of them may change the outcome. */
  readonly tried: Point[][] = [];
  /** Whether it still crosses nodes, since there was no time to search. */
  isRough = false;

  readonly #around: Surroundings;
  /** The square route between the middles of its sides, if it needs one. */
  #square: Point[] | undefined;

  constructor(wish: Wish, around: Surroundings) {
    [this.wish, this.#around] = [wish, around];
    const {
      ends: [from, to],
      bends,
      route,
      avoids,
    } = wish;
    const next = bends.length ? [bends[0], bends.at(-1)!].map(freeEnd) : [to, from];
    this.aims = [next[0].centre, next[1].centre];
    const [start, end] = (this.sides =
      this.isLoop && !bends.length ? this.#sidesOfLoop() : [facing(from, next[0]), facing(to, next[1])]);
    const isBlocked = (line: Point[]): boolean => avoids && this.#nodesOn(line).length > 0;
    const isSquare =
      route === 'elbow' ||
      (!bends.length &&
        (this.isLoop || isBlocked(route === 'curve' ? curve(start, end) : straight(from, to))));
    if (!isSquare && route === 'straight') this.sides = [from.port, to.port];
    if (!isSquare) return;
    const choices = (): Port[][] =>
      wish.ends.map((each, i) =>
        each.port || this.isLoop || bends.length
          ? [this.sides[i]!]
          : DIRECTIONS.map((way) => sideOf(each, way)),
      );
    const line = (this.#square = this.#squareBetween(start, end, choices));
    if (line.length > 3) this.aims = [line[2], line.at(-3)!];
  }

  get isLoop(): boolean {
    const [from, to] = this.wish.ends;
    return from.owner !== undefined && from.owner === to.owner;
  }

  /** Whether its route has only right angles. */
  get isSquare(): boolean {
    return (
      this.wish.route === 'elbow' ||
      (this.isLoop && this.wish.route === 'straight' && !this.wish.bends.length)
    );
  }

  /** The nodes in its way. One that has an end in it, as a container does, is not. */
  nodesNear(area: readonly Box[]): Box[] {
    const [from, to] = this.wish.ends;
    return this.#around
      .nodesWithin(area)
      .filter((box) => !boxContains(box, from.centre) && !boxContains(box, to.centre));
  }

  /** From edge to edge. */
  trace(slots: [Slot, Slot]): Point[] {
    const { ends, bends, route } = this.wish;
    const ports = this.#portsFor(slots);
    if (this.#square) {
      const isMoved = ports.some((port, i) => port !== this.sides[i]);
      const line = isMoved ? this.#squareBetween(ports[0]!, ports[1]!) : this.#square;
      return this.isSquare
        ? line
        : route === 'curve'
          ? [...roundCorners(line, CURVE_RADIUS, false)]
          : this.#pullTight(line);
    }
    const [from, to] = ends.map((end, i) => ({ ...end, port: ports[i] }));
    if (route === 'straight')
      return bends.length
        ? [straight(from, freeEnd(bends[0]))[0], ...bends, straight(freeEnd(bends.at(-1)!), to)[1]]
        : straight(from, to, (from.port ?? to.port) ? 0 : slots[0].offset);
    const stops = [from.port!, ...bends, to.port!];
    const portAt = (i: number, by: number): Port => ({
      direction: heading(stops[i - by] ?? stops[i], stops[i + by]),
      ...stops[i],
    });
    return stops.slice(1).flatMap((_, i) => curve(portAt(i, 1), portAt(i + 1, -1)).slice(i ? 1 : 0));
  }

  /** An end that is alone follows the other one along its side, and any other by a little. That spares the line a step. */
  #portsFor(slots: [Slot, Slot]): (Port | undefined)[] {
    const { ends } = this.wish;
    const ports = this.sides.map((side, i) => side && shifted(ends[i], side, slots[i].offset));
    const first = slots.findIndex(({ isAlone }, i) => isAlone && slots[1 - i].offset);
    const alone = first < 0 && slots[1].offset ? 1 : first;
    const [own, other] = [ports[alone], ports[1 - alone]];
    if (!own || !other || ends[alone].isFixed || this.wish.bends.length) return ports;
    const { x, y } = across(toAxis(own.direction));
    const by = (other.x - own.x) * x + (other.y - own.y) * y;
    const moved = shifted(ends[alone], own, by);
    const isFacing = own.direction.x * other.direction.x + own.direction.y * other.direction.y < -0.99;
    const isFlat = Math.abs((moved.x - own.x) * y + (moved.y - own.y) * x) < 6;
    const room = first < 0 ? SMALL_STEP : (ends[alone].box.width * x + ends[alone].box.height * y) / 2 - 8;
    return isFacing && isFlat && Math.abs(by) < room ? ports.with(alone, moved) : ports;
  }

  /** A side that is not given is the one beside the other. */
  #sidesOfLoop(): [Port, Port] {
    const [from, to] = this.wish.ends;
    const beside = ({ direction }: Port, turn: number): Port => {
      const { x, y } = toAxis(direction);
      return sideOf(from, { x: turn * y + 0, y: -turn * x + 0 });
    };
    const start = from.port ?? (to.port ? beside(to.port, -1) : sideOf(from, DIRECTIONS[0]));
    return [start, to.port ?? beside(start, 1)];
  }

  #nodesOn(line: Point[]): Box[] {
    this.tried.push(line);
    return this.nodesNear(areaAlong(line, CLEARANCE)).filter((box) => runsInto(line, grow(box, CLEARANCE)));
  }

  /** With `choose`, a link that is blocked may take other sides. */
  #squareBetween(start: Port, end: Port, choose = (): Port[][] => [[start], [end]]): Point[] {
    const { ends, bends } = this.wish;
    const gates = [start, end].map((port, i) => gateOf(ends[i], port));
    const own = ends.flatMap(({ box }, i) =>
      box.width > 2 && box.height > 2 && (this.isLoop || !boxContains(box, ends[1 - i].centre)) ? box : [],
    );
    if (bends.length) {
      const line: Point[] = [start];
      let [from] = gates;
      for (const goal of [
        ...bends.map((bend) => ({ ...bend, direction: { x: 0, y: 0 }, stub: 0 })),
        gates[1],
      ]) {
        line.push(...this.#goRound([from], [goal], own).line);
        const last = cornersIn(line).slice(-2);
        from = { ...goal, direction: toAxis(heading(last[0], last.at(-1)!)) };
      }
      return cornersIn([...line, end]);
    }
    const plain = cornersIn([
      start,
      ...elbow(
        gates[0],
        gates[1],
        ends.map(({ box }) => box),
      ).slice(1, -1),
      end,
    ]);
    const blocking = this.#nodesOn(plain);
    if (!blocking.length) return plain;
    this.isRough = !this.#around.spend(0);
    if (this.isRough) return plain;
    const choices = choose();
    const [starts, goals] = choices.map((ports, i) => ports.map((port) => gateOf(ends[i], port)));
    const found = this.#goRound(starts, goals, [...own, ...blocking]);
    const sides: [Port, Port] = [
      choices[0][starts.indexOf(found.start)],
      choices[1][goals.indexOf(found.goal)],
    ];
    if (!this.#square) this.sides = sides;
    return cornersIn([sides[0], ...found.line.slice(1, -1), sides[1]]);
  }

  /** Searches among the nodes that it has run into so far, since most of a chart is nowhere near. */
  #goRound(starts: Gate[], goals: Gate[], first: Box[]): ReturnType<typeof search> {
    const known = new Set(first);
    for (let round = 1; ; round++) {
      const found = search(starts, goals, [...known].slice(0, MOST_NODES));
      this.#around.spend(found.work);
      const isClear = this.#nodesOn(found.line).every((box) => known.has(box));
      if (isClear || round === MOST_ROUNDS || known.size > MOST_NODES) return found;
      for (const box of this.nodesNear(areaAlong(found.line, 2 * MARGIN))) known.add(box);
    }
  }

  /** Leaves out each corner that a straight line can do without. */
  #pullTight(line: Point[]): Point[] {
    const own = this.wish.ends.map(({ box }) => grow(box, -2));
    // It must leave a side, and not run along it.
    const grazes = (end: Point, next: Point, to: Point): boolean =>
      distance(heading(end, next), heading(end, to)) > 1;
    const isClear = (piece: Point[]): boolean =>
      !(piece[0] === line[0] && grazes(line[0], line[1], piece[1])) &&
      !(piece[1] === line.at(-1) && grazes(piece[1], line.at(-2)!, piece[0])) &&
      ![...own, ...this.nodesNear(areaAlong(piece, MARGIN / 2)).map((box) => grow(box, MARGIN / 2))].some(
        (box) => runsInto(piece, box),
      );
    const kept = [line[0]];
    for (let i = 0; i < line.length - 1; kept.push(line[i])) {
      const from = i;
      i = line.findLastIndex((point, n) => n === from + 1 || (n > from && isClear([line[from], point])));
      this.tried.push([line[from], line.at(-1)!]);
    }
    return kept;
  }
}
