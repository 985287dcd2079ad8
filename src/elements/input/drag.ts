import { RenderLayer } from 'pixi.js';
import type { ObjectEventDetail, SceneObjectElement } from '../../engine/props/element-types.js';
import { masksOf } from '../../engine/render/internals.js';
import { dispatchOnObject, sceneEvent } from '../../engine/scene/events.js';
import { stageTransform } from '../../engine/scene/geometry.js';
import type { SceneNode } from '../../engine/scene/node.js';
import type { Scene } from '../../engine/scene/scene.js';
import { lineage } from '../../engine/scene/watches.js';
import { uniteBoxes } from '../../engine/values/boxes.js';
import { quote } from '../../engine/values/errors.js';
import type { Box, Point } from '../../engine/values/numbers.js';
import { HeldPosition } from './held-position.js';
import { accepts, boundsOf, isZone, zoneAt } from './zones.js';

export interface DragDetail extends ObjectEventDetail, Point {
  /** Where the pointer is, on the stage. With the keyboard, that is the object's centre. */
  pointer: Point;
  kind: string | null;
  /** The name of the zone that takes it, or would. */
  zone: string | null;
  zoneObject: SceneObjectElement | null;
}

export interface DragEndDetail extends DragDetail {
  /** `refused` means that it was let go over a zone that did not take it. */
  outcome: 'dropped' | 'released' | 'refused' | 'cancelled';
}

/** Above its siblings, overlay groups too. */
const LIFTED = 2;
/** In shares of the stage's shorter side: a free object with less than `LOST` on the stage comes back to `KEPT`. */
const [LOST, KEPT] = [0.05, 0.1];

const clamp = (value: number, min: number, max: number): number => Math.max(min, Math.min(max, value));

/** One object on its way, whether a pointer, keys or taps are moving it. Points are on the stage. */
export class Drag {
  readonly node: SceneNode;
  readonly position: HeldPosition;
  point: Point;
  zone: SceneNode | undefined;

  readonly #scene: Scene;
  readonly #surface: Element;
  /** In the parent's units, which a zoom or a scroll leaves as they are. */
  readonly #grab: Point;
  readonly #restingDepth: number;
  readonly #startBox: Box;
  /** Whether it is seen through a window, such as a diagram's, whose content can be panned. */
  readonly #isInWindow: boolean;
  #layer: RenderLayer | undefined;
  /** The zone that a key has chosen, whether or not that takes it. */
  #visited: SceneNode | undefined;
  #lastPlace = '';

  constructor(node: SceneNode, grab: Point, surface: Element) {
    this.node = node;
    this.#surface = surface;
    this.#scene = node.scene!;
    this.point = grab;
    this.#grab = this.#inParent(grab);
    this.#startBox = boundsOf(node);
    this.#isInWindow = lineage(node).some(
      ({ wrapper }) =>
        wrapper?.container &&
        wrapper !== node.wrapper &&
        [wrapper.object, wrapper.container].some((each) => masksOf(each).length),
    );
    this.position = new HeldPosition(node);
    this.#restingDepth = node.wrapper!.object.zIndex;
  }

  /** Returns false if the page has cancelled it. */
  start(): boolean {
    if (!this.node.emit('scene-drag-start', this.#detail(), true) || !this.node.isAttached) return false;
    this.position.pickUp();
    this.#setDepth(LIFTED);
    if (this.node.parent && (!this.#isInWindow || this.#scene.zones.size)) {
      this.#layer = this.#scene.stage.addChild(
        Object.assign(new RenderLayer({ sortableChildren: true }), { zIndex: LIFTED }),
      );
      this.#layer.attach(this.node.wrapper!.object);
    }
    return true;
  }

  /** `zone` overrules what is at the point: a zone that Tab visits may lie under another. */
  moveTo(point: Point, zone?: SceneNode): void {
    const { node } = this;
    this.#scene.layOut();
    if (!node.wrapper) return;
    this.point = point;
    this.position.moveTo(this.#constrain(this.#follow(point), this.#limit()));
    // What rides on it, as a container's members do, must stay on top.
    if (this.#layer)
      for (const other of node.wrapper.object.parent!.children)
        if (other.zIndex > LIFTED) this.#layer.attach(other);
    this.#visited = zone;
    this.#enter(zone ? [zone].find((each) => accepts(each, node)) : this.#zoneAt(point));
    this.#lastPlace = String(Object.values(this.#inParent(point)));
    node.emit('scene-drag-move', this.#detail());
  }

  /** Whether a pointer that stands still is now somewhere else for it, since things have moved beneath it. */
  isBehind(point: Point): boolean {
    if (!this.node.wrapper) return false;
    return (
      String(Object.values(this.#inParent(point))) !== this.#lastPlace || this.#zoneAt(point) !== this.zone
    );
  }

  /** Lets go. `settle` places the object, before the last event. */
  end(
    isCancelled: boolean,
    settle: (outcome: DragEndDetail['outcome'], zone: SceneNode | undefined) => void,
  ): void {
    const { node, point } = this;
    const zone = isCancelled || !this.zone?.isAttached ? undefined : this.zone;
    const isOverZone =
      !isCancelled && (this.#visited ?? zoneAt(this.#scene, point, node, isZone)) !== undefined;
    const isTaken = zone !== undefined && node.emit('scene-drop', this.#detail(), true);
    const outcome = isCancelled
      ? 'cancelled'
      : isTaken
        ? 'dropped'
        : zone || isOverZone
          ? 'refused'
          : 'released';
    this.#enter(undefined);
    this.#setDepth(this.#restingDepth);
    this.#layer?.detachAll();
    this.#layer?.destroy();
    if (!isTaken && node.wrapper && !this.#isInWindow && !node.values.dragBounds) this.#keepInReach();
    settle(outcome, zone);
    const detail = { name: node.name || null, ...this.#detail(isTaken ? zone : undefined), outcome };
    const wasRemoved = !node.element.isConnected && this.#surface.isConnected;
    node.emit('scene-drag-end', detail);
    // The player heard it start, and nothing bubbles there from a removed object.
    if (wasRemoved) dispatchOnObject(node.element, sceneEvent('scene-drag-end', detail), this.#surface);
  }

  #detail(zone = this.zone): Omit<DragDetail, 'name'> {
    const { x, y, kind } = this.node.values as unknown as Point & { kind?: string };
    return {
      x,
      y,
      pointer: { ...this.point },
      kind: kind || null,
      zone: zone?.name || null,
      zoneObject: (zone?.element as SceneObjectElement | undefined) ?? null,
    };
  }

  #zoneAt(point: Point): SceneNode | undefined {
    return zoneAt(this.#scene, point, this.node, (zone) => accepts(zone, this.node));
  }

  #inParent(point: Point): Point {
    return stageTransform(this.node.wrapper!.object.parent!).applyInverse(point);
  }

  #enter(zone: SceneNode | undefined): void {
    const left = this.zone;
    if (zone === left) return;
    this.zone = zone;
    const detail = { dragged: this.node.name || null, draggedObject: this.node.element };
    left?.emit('scene-zone-leave', detail);
    zone?.emit('scene-zone-enter', detail);
  }

  #setDepth(depth: number): void {
    const { node } = this;
    if (!node.wrapper || node.scene !== this.#scene) return;
    node.wrapper.object.zIndex = depth;
    this.#scene.restack(node);
  }

  /** The position in the parent that keeps the grabbed spot under the point, on the grid. */
  #follow(point: Point): Point {
    const [from, to] = [this.#grab, this.#inParent(point)];
    const grid = this.node.values.dragGrid as Point | undefined;
    const along = (axis: 'x' | 'y'): number => {
      const free = this.position.start[axis] + to[axis] - from[axis];
      return grid?.[axis] ? Math.round(free / grid[axis]) * grid[axis] : free;
    };
    return { x: along('x'), y: along('y') };
  }

  #constrain(position: Point, limit: Box | undefined): Point {
    const { node } = this;
    const { start } = this.position;
    const axis = node.values.dragAxis;
    const locked = ({ x, y }: Point): Point => ({
      x: axis === 'y' ? start.x : x,
      y: axis === 'x' ? start.y : y,
    });
    if (!limit) return locked(position);

    const { object } = node.wrapper!;
    const toStage = stageTransform(object.parent!);
    const [now, next, box] = [
      toStage.apply(object.position),
      toStage.apply(locked(position)),
      boundsOf(node),
    ];
    const x = clamp(next.x - now.x, limit.x - box.x, limit.x + limit.width - box.x - box.width);
    const y = clamp(next.y - now.y, limit.y - box.y, limit.y + limit.height - box.y - box.height);
    return locked(toStage.applyInverse({ x: now.x + x, y: now.y + y }));
  }

  #keepInReach(): void {
    const at = this.node.values as unknown as Point;
    const grid = this.node.values.dragGrid as Point | undefined;
    const [seen, kept] = [LOST, KEPT].map((share) => this.#constrain(at, this.#reach(share)));
    const along = (axis: 'x' | 'y'): number => {
      const step = (grid?.[axis] || 1) * Math.sign(kept[axis] - at[axis]);
      return Math.abs(seen[axis] - at[axis]) < 0.01 ? at[axis] : Math.ceil(kept[axis] / step) * step;
    };
    this.position.moveTo({ x: along('x'), y: along('y') });
  }

  /** The area in which a part of it is still on the stage. */
  #reach(share: number): Box {
    const [{ width, height }, box] = [this.#scene.host.stageSize, boundsOf(this.node)];
    const [across, down] = [box.width, box.height].map((side) =>
      Math.max(side / 2, side - share * Math.min(width, height)),
    );
    return uniteBoxes([
      this.#startBox,
      { x: -across, y: -down, width: width + 2 * across, height: height + 2 * down },
    ]);
  }

  #limit(): Box | undefined {
    const bounds = this.node.values.dragBounds as Box | string | undefined;
    if (typeof bounds !== 'string') return bounds;
    const other = this.#scene.names.find(bounds);
    if (other?.wrapper) return boundsOf(other);
    if (bounds.toLowerCase() === 'stage') return { x: 0, y: 0, ...this.#scene.host.stageSize };
    this.node.report(
      'missing-reference',
      `drag-bounds=${quote(bounds)} names no object. Try "stage", a name or "x y width height".`,
    );
    return undefined;
  }
}

export interface ZoneDetail extends ObjectEventDetail {
  dragged: string | null;
  draggedObject: SceneObjectElement;
}

declare global {
  interface GlobalEventHandlersEventMap {
    'scene-drag-start': CustomEvent<DragDetail>;
    'scene-drag-move': CustomEvent<DragDetail>;
    'scene-drop': CustomEvent<DragDetail>;
    'scene-drag-end': CustomEvent<DragEndDetail>;
    'scene-zone-enter': CustomEvent<ZoneDetail>;
    'scene-zone-leave': CustomEvent<ZoneDetail>;
  }
}
