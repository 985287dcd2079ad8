// Routes all the links of a chart. The outcome depends only on where things are, and a change costs only what it touches.
import type { Box, Point } from '../../../sdk/index.js';
import { heading, lengthOf } from '../geometry.js';
import { MOST_SHIFT, nudge, placeLabel } from './apart.js';
import { Cells } from './cells.js';
import { areaAlong, isSameLine } from './lines.js';
import { toAxis } from './plain.js';
import { MARGIN } from './search.js';
import { Way, across, type Slot, type Surroundings, type Wish } from './way.js';

interface Line<Link> {
  link: Link;
  wish: Wish;
  serial: number;
  way?: Way;
  /** For each end, the key of the ends that it is spread among. */
  groups: (string | undefined)[];
  slots: [Slot, Slot];
  /** Before it has given way to other links, and after. */
  traced: readonly Point[];
  points: readonly Point[];
  label?: Box;
}

const ALONE: Slot = { offset: 0, isAlone: true };
/** The most room between two links on a side, and between two straight ones. */
const [SIDE_GAP, PAIR_GAP] = [48, 36];
/** In a chart with more links, a change gets only so much searching. The rest waits until it is looked at. */
const [MANY_LINKS, QUICK_WORK] = [300, 20_000];

/** Longer than any screen. */
const LONG = 3000;

const compare = <Link>(a: Line<Link>, b: Line<Link>): number =>
  a.wish.key === b.wish.key ? a.serial - b.serial : a.wish.key < b.wish.key ? -1 : 1;

const isSameBox = (a: Box | undefined, b: Box | undefined): boolean =>
  a?.x === b?.x && a?.y === b?.y && a?.width === b?.width && a?.height === b?.height;

export class Router<Node, Link> {
  /** Called for each link whose route or label has changed. */
  onRoute: (link: Link, points: readonly Point[], label: Box | undefined) => void = () => undefined;

  readonly #nodes = new Cells<Node>();
  readonly #cells = new Cells<Line<Link>>();
  readonly #lines = new Map<Link, Line<Link>>();
  readonly #groups = new Map<string, Set<Line<Link>>>();
  readonly #numbers = new WeakMap<object, number>();
  /** What each stage of `flush` has to do. */
  readonly #unplanned = new Set<Line<Link>>();
  readonly #unspread = new Set<string>();
  readonly #unsettled = new Set<Line<Link>>();
  /** While a gesture lasts, the long links that it has only come near. */
  #postponed: Set<Line<Link>> | undefined;
  #count = 0;
  #work = 0;
  readonly #around: Surroundings = {
    nodesWithin: (area) => Array.from(this.#nodes.within(area), (node) => this.#nodes.areaOf(node)[0]),
    spend: (work) => (this.#work -= work) > 0,
  };

  get isStale(): boolean {
    return this.#unplanned.size + this.#unspread.size + this.#unsettled.size > 0;
  }

  /** In a hurry, a long link waits unless its own ends move. Otherwise a step of a drag would grow with the chart. */
  hurry(isOn: boolean): void {
    for (const line of isOn ? [] : (this.#postponed ?? []))
      if (this.#lines.get(line.link) === line) this.#unplanned.add(line);
    this.#postponed = isOn ? (this.#postponed ?? new Set()) : undefined;
  }

  has(link: Link): boolean {
    return this.#lines.has(link);
  }

  nodesWithin(area: Box): Set<Node> {
    return this.#nodes.within([area]);
  }

  linksNear(area: Box): Link[] {
    return Array.from(this.#cells.within([area]), ({ link }) => link);
  }

  boxOf(node: Node): Box | undefined {
    return this.#nodes.areaOf(node)[0];
  }

  /** With no box, it is taken out. Says whether anything has changed. */
  setNode(node: Node, box: Box | undefined): boolean {
    const [before] = this.#nodes.areaOf(node);
    if (isSameBox(before, box)) return false;
    this.#nodes.set(node, box ? [box] : []);
    for (const line of this.#cells.within(before && box ? [before, box] : [before ?? box!]))
      if ((line.wish.avoids || line.wish.label || line.way?.isLoop) && !this.#postpones(line))
        this.#unplanned.add(line);
    return true;
  }

  setLink(link: Link, wish: Wish | undefined): void {
    const line = this.#lines.get(link);
    if (wish && line) this.#unplanned.add(Object.assign(line, { wish }));
    else if (wish) {
      const made: Line<Link> = {
        link,
        wish,
        serial: this.#count++,
        groups: [],
        slots: [ALONE, ALONE],
        traced: [],
        points: [],
      };
      this.#lines.set(link, made);
      this.#unplanned.add(made);
    } else if (line) {
      this.#regroup(line, []);
      this.#disturb(line);
      this.#cells.set(line, []);
      this.#lines.delete(link);
      for (const stage of [this.#unplanned, this.#unsettled]) stage.delete(line);
    }
  }

  /** Searches for those of these links that there was no time for. Says whether any is left. */
  refine(links: Iterable<Link>, work = QUICK_WORK): boolean {
    for (const link of links) {
      const line = this.#lines.get(link);
      if (!line?.way?.isRough) continue;
      if (work <= 0) return true;
      this.#unplanned.add(line);
      this.flush(Number.MAX_SAFE_INTEGER);
      work -= Number.MAX_SAFE_INTEGER - this.#work;
    }
    return false;
  }

  flush(
    work = this.#unplanned.size > MANY_LINKS ? 0 : this.#lines.size > MANY_LINKS ? QUICK_WORK : Infinity,
  ): void {
    this.#work = work;
    const untraced = new Set(this.#unplanned);
    this.#unplanned.clear();
    for (const line of untraced)
      this.#regroup(line, this.#groupsOf((line.way = new Way(line.wish, this.#around))));
    for (const key of this.#unspread) for (const line of this.#spread(key)) untraced.add(line);
    this.#unspread.clear();
    const isAll = untraced.size === this.#lines.size;
    for (const line of untraced) {
      const { way, wish } = line;
      const traced = way!.trace(line.slots);
      if (!isAll) this.#disturb(line);
      line.traced = traced.every(({ x, y }) => Number.isFinite(x + y)) ? traced : [];
      const reach =
        Math.max(2 * MARGIN, MOST_SHIFT + 1.6 * Math.max(wish.label?.width ?? 0, wish.label?.height ?? 0)) +
        1;
      const tried = way!.tried
        .filter((each) => each !== traced)
        .flatMap((each) => areaAlong(each, 2 * MARGIN + 1));
      this.#cells.set(line, [...areaAlong(line.traced, reach), ...tried]);
      this.#unsettled.add(line);
      if (!isAll) this.#disturb(line);
    }
    this.#settleAll();
  }

  /** Has the links around one give way anew. */
  #disturb(line: Line<Link>): void {
    for (const other of this.#cells.within(this.#cells.areaOf(line)))
      if (!this.#postpones(other)) this.#unsettled.add(other);
  }

  #postpones(line: Line<Link>): boolean {
    return (
      this.#postponed !== undefined && lengthOf(line.traced) > LONG && Boolean(this.#postponed.add(line))
    );
  }

  #groupsOf({ sides, wish: { ends, bends }, isLoop }: Way): (string | undefined)[] {
    const numberOf = (owner: object): number =>
      this.#numbers.get(owner) ?? this.#numbers.set(owner, this.#count++).get(owner)!;
    const [from, to] = ends.map(({ owner }) => owner && numberOf(owner));
    if (!sides[0] && !sides[1])
      return from === undefined || to === undefined || bends.length
        ? []
        : [`${Math.min(from, to)}-${Math.max(from, to)}`];
    return sides.map((side, i) => {
      if (!side || !ends[i].owner || (ends[i].isFixed && !isLoop)) return undefined;
      const { x, y } = toAxis(side.direction);
      return `${i ? to : from} ${x} ${y}`;
    });
  }

  #regroup(line: Line<Link>, groups: (string | undefined)[]): void {
    for (const key of line.groups) if (key && this.#groups.get(key)!.delete(line)) this.#unspread.add(key);
    [line.groups, line.slots] = [groups, [ALONE, ALONE]];
    for (const key of groups) {
      if (!key) continue;
      (this.#groups.get(key) ?? this.#groups.set(key, new Set()).get(key)!).add(line);
      this.#unspread.add(key);
    }
  }

  /** Gives each end of a group its slot, in the order in which they need not cross. Gives the links that have moved. */
  #spread(key: string): Line<Link>[] {
    const [only] = this.#groups.get(key)!;
    if (
      this.#groups.get(key)!.size === 1 &&
      only.groups[0] !== only.groups[1] &&
      only.slots[only.groups.indexOf(key)].isAlone
    )
      return [];
    const ends = [...this.#groups.get(key)!].flatMap((line) =>
      line.groups.flatMap((own, i) => {
        const { x, y } = across(toAxis(line.way!.sides[i]?.direction ?? { x: 0, y: 0 }));
        return own === key
          ? { line, i, x, y, aim: line.way!.sides[i] ? line.way!.aims[i].x * x + line.way!.aims[i].y * y : 0 }
          : [];
      }),
    );
    if (!ends.length) this.#groups.delete(key);
    ends.sort((a, b) => a.aim - b.aim || compare(a.line, b.line));
    return ends.flatMap(({ line, i, x, y }, place) => {
      const [from, to] = line.wish.ends;
      const { width, height } = line.wish.ends[i].box;
      const isPair = !line.way!.sides[i];
      const narrowest = Math.min(from.box.width, from.box.height, to.box.width, to.box.height);
      const gap = isPair
        ? Math.min(PAIR_GAP, (0.8 * narrowest) / ends.length)
        : Math.min(SIDE_GAP, (width * x + height * y) / (ends.length + 1));
      // One that runs the other way has its right on the other side.
      const way = heading(from.centre, to.centre);
      const sign = isPair ? Math.sign(way.x || way.y) : 1;
      const slot = {
        offset: Math.round(sign * gap * (place - (ends.length - 1) / 2) * 2) / 2 + 0,
        isAlone: ends.length === 1,
      };
      if (slot.offset === line.slots[i].offset && slot.isAlone === line.slots[i].isAlone) return [];
      line.slots[i] = slot;
      return line;
    });
  }

  /** In their order, so that each gives way only to those that are settled. */
  #settleAll(): void {
    const left = [...this.#unsettled].sort((a, b) => compare(b, a));
    for (let line; (line = left.pop()); this.#unsettled.delete(line)) {
      const { way, wish, traced } = line;
      const area = this.#cells.areaOf(line);
      const isNudged = way!.isSquare && !way!.isRough && traced.length > 3 && !wish.bends.length;
      if (!isNudged && !wish.label && line.points === traced && !line.label) continue;
      const near =
        isNudged || wish.label || line.points.length
          ? [...this.#cells.within(area)].filter((other) => other !== line)
          : [];
      const earlier = near.filter((other) => compare(other, line) < 0);
      const later = near.filter((other) => compare(other, line) > 0);
      // The first and the last piece of a line cannot move.
      const fixed = [
        ...earlier.map(({ points }) => points),
        ...later.flatMap((other) => [other.traced.slice(0, 2), other.traced.slice(-2)]),
      ];
      let boxes: Box[] | undefined;
      const nodes = (): Box[] => (boxes ??= [...way!.nodesNear(area), ...wish.ends.map(({ box }) => box)]);
      const points = isNudged ? nudge(traced, fixed, nodes) : traced;
      const lines = [...earlier.map((other) => other.points), ...later.map((other) => other.traced)];
      const label =
        wish.label && points.length
          ? placeLabel(points, wish.label, {
              labels: earlier.flatMap((other) => other.label ?? []),
              nodes: nodes(),
              lines,
            })
          : undefined;
      const isSame = isSameLine(points, line.points) && isSameBox(label, line.label);
      Object.assign(line, { points, label });
      if (isSame) continue;
      this.onRoute(line.link, points, label);
      const more = later.filter((other) => !this.#unsettled.has(other) && !this.#postpones(other));
      for (const other of more) this.#unsettled.add(other);
      if (more.length) left.splice(0, left.length, ...[...left, ...more].sort((a, b) => compare(b, a)));
    }
  }
}
