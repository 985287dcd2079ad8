import { stageTransform } from '../../engine/scene/geometry.js';
import type { SceneNode } from '../../engine/scene/node.js';
import { centreOf } from '../../engine/values/boxes.js';
import type { Point } from '../../engine/values/numbers.js';
import type { Drag } from './drag.js';
import type { Drags, Narrator } from './drags.js';
import { boundsOf, freePlaceIn, isZone } from './zones.js';

const STEP = 10;
const LARGE_STEPS = 5;
const ARROWS: Record<string, Point | undefined> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

/** For an object of the old format, which has no zones: the objects that Tab takes it to. */
export const dragStops = new WeakMap<SceneNode, () => SceneNode[]>();

/** Dragging by keyboard. The object's centre stands for the pointer. */
export class KeyDrag {
  readonly #drags: Drags;
  readonly #narrator: Narrator;
  #drag: Drag | undefined;
  #stop: SceneNode | undefined;

  constructor(drags: Drags, narrator: Narrator) {
    this.#drags = drags;
    this.#narrator = narrator;
  }

  pickUp(node: SceneNode): void {
    this.#stop = undefined;
    this.#drag = this.#drags.begin(node, centreOf(boundsOf(node)));
    if (this.#drag) this.#narrator.say(this.#placesFor(node).length ? 'pickedUpForZones' : 'pickedUp', node);
  }

  cancel(): void {
    if (this.#drag) this.#drags.end(this.#drag, true);
    this.#drag = undefined;
  }

  /** Returns whether the key was for a drag in progress. */
  handle(node: SceneNode, { key, code, shiftKey, repeat }: KeyboardEvent): boolean {
    const drag = this.#drags.of(node);
    if (!drag || drag !== this.#drag) return false;
    const arrow = ARROWS[key];
    if (arrow) this.#step(drag, arrow, shiftKey ? LARGE_STEPS : 1);
    // WebKitGTK gives Shift+Tab no key name.
    else if (key === 'Tab' || code === 'Tab') return this.#visitZone(drag, shiftKey);
    else if (key !== 'Enter' && key !== ' ') return false;
    else if (!repeat) this.#drags.end(drag);
    return true;
  }

  #step(drag: Drag, arrow: Point, steps: number): void {
    const grid = drag.node.values.dragGrid as Point | undefined;
    // The grid is in the parent's units.
    const { a, b, c, d } = stageTransform(drag.node.wrapper!.object.parent!);
    // From where it is, since a limit may have held it back from the last point.
    const { x, y } = centreOf(boundsOf(drag.node));
    this.#moveTo(drag, {
      x: x + arrow.x * steps * (grid?.x ? grid.x * Math.hypot(a, b) : STEP),
      y: y + arrow.y * steps * (grid?.y ? grid.y * Math.hypot(c, d) : STEP),
    });
  }

  #visitZone(drag: Drag, isBackwards: boolean): boolean {
    const zones = this.#placesFor(drag.node);
    if (!zones.length) {
      // With nothing to visit, Tab puts it down and moves on.
      this.#drags.end(drag);
      return false;
    }
    const index = zones.indexOf(this.#stop ?? drag.zone!);
    const zone = zones.at(isBackwards ? Math.max(index, 0) - 1 : (index + 1) % zones.length)!;
    this.#moveTo(drag, freePlaceIn(zone, drag.node), zone);
    return true;
  }

  #placesFor(node: SceneNode): SceneNode[] {
    const zones = this.#drags.zonesFor(node);
    return zones.length ? zones : (dragStops.get(node)?.() ?? []);
  }

  #moveTo(drag: Drag, point: Point, place?: SceneNode): void {
    this.#stop = place;
    this.#drags.move(drag, point, place && isZone(place) ? place : undefined);
    const over = place ?? drag.zone;
    if (this.#drags.of(drag.node)) this.#narrator.say(over ? 'over' : 'moved', drag.node, over);
  }
}
