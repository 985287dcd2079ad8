import { uniteBoxes, type Box } from '../../sdk/index.js';
import { nodeOf, oncePerTick } from '../../sdk/internal.js';
import type { Entity } from './entities/entity.js';
import { boxAround, cornersOf, grow } from './geometry.js';
import type { LinkEntity } from './link/entity.js';
import type { NodeEntity } from './node/entity.js';
import { Cells } from './routing/cells.js';
import { Router } from './routing/router.js';
import type { Wish } from './routing/way.js';

/** How far off a link may be and still bear on the route of another. */
const NEIGHBOURHOOD = 200;

/** Around its ends and its bends. */
export function areaOf({ ends: [{ box: a }, { box: b }], bends }: Wish): Box {
  const box = uniteBoxes([a, b]);
  return bends.length ? boxAround([...cornersOf(box), ...bends]) : box;
}

/** Where the nodes and links of one diagram are, in the units of its content. Routes are worked out when they are needed. */
export class Chart {
  readonly router = new Router<NodeEntity, LinkEntity>();
  /** Called with each entity that must be drawn anew. A viewport provides it. */
  onChange: ((entity: Entity) => void) | undefined;
  /** Goes up when a node has moved. */
  version = 0;

  readonly #unrouted = new Map<LinkEntity, Wish>();
  readonly #unroutedCells = new Cells<LinkEntity>();
  #isFlushing = false;
  #waiting: { element: Element; stop: () => void } | undefined;
  readonly #queueFlush = oncePerTick(() => {
    // Lets links and members catch up first.
    nodeOf(this.#waiting?.element)?.scene?.layOut();
    this.flush();
  });

  constructor() {
    this.router.onRoute = (link, points, label) => link.showRoute(points, label);
  }

  place(node: NodeEntity, box: Box | undefined): void {
    if (!this.router.setNode(node, box)) return;
    this.version++;
    this.#changed(node);
  }

  ask(link: LinkEntity, wish: Wish | undefined): void {
    const waits = wish && link.isLight && !this.router.has(link);
    if (waits) this.#unrouted.set(link, wish);
    else this.#unrouted.delete(link);
    this.#unroutedCells.set(link, waits ? [areaOf(wish)] : []);
    if (!waits) this.router.setLink(link, wish);
    this.#changed(link);
  }

  /** What a light link has asked for, while it has not been near the view. */
  unroutedWishOf(link: LinkEntity): Wish | undefined {
    return this.#unrouted.get(link);
  }

  unroutedWithin(area: Box): Set<LinkEntity> {
    return this.#unroutedCells.within([area]);
  }

  /** Routes the links that have waited around an area. */
  admit(area: Box): void {
    for (const link of this.unroutedWithin(grow(area, NEIGHBOURHOOD))) {
      this.router.setLink(link, this.#unrouted.get(link));
      this.#unrouted.delete(link);
      this.#unroutedCells.set(link, []);
    }
    this.flush();
  }

  flush(): void {
    if (this.#isFlushing) return;
    this.#waiting?.stop();
    this.#waiting = undefined;
    this.#isFlushing = true;
    try {
      if (this.router.isStale) this.router.flush();
    } finally {
      this.#isFlushing = false;
    }
  }

  #changed(entity: Entity): void {
    this.onChange?.(entity);
    if (this.#waiting || !this.router.isStale) return;
    // A tween moves a node and draws it in one task.
    const stop = nodeOf(entity.element)?.scene?.onBeforeDraw(() => this.flush()) ?? (() => undefined);
    this.#waiting = { element: entity.element, stop };
    this.#queueFlush();
  }
}
