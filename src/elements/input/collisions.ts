import type { ObjectEventDetail, SceneObjectElement } from '../../engine/props/element-types.js';
import { isShown } from '../../engine/scene/is-shown.js';
import type { SceneNode } from '../../engine/scene/node.js';
import type { Scene } from '../../engine/scene/scene.js';
import { lineage } from '../../engine/scene/watches.js';
import { oncePerTick } from '../../engine/time/tasks.js';
import { intersectBoxes } from '../../engine/values/boxes.js';
import { boundsOf, listOf } from './zones.js';

export interface CollideDetail extends ObjectEventDetail {
  /** The name of the other object. */
  target: string | null;
  targetObject: SceneObjectElement;
}

const isDrawn = ({ isAttached, wrapper }: SceneNode): boolean =>
  isAttached && wrapper !== undefined && isShown(wrapper.object);

/** Tells objects with `collides-with` when their bounds start and stop overlapping another's. */
export class Collisions {
  /** While a state is applied: what overlaps then has been told before it was saved. */
  isSilent = false;

  readonly #scene: Scene;
  /** Each watching object, with those that it overlaps. */
  readonly #watchers = new Map<SceneNode, Set<SceneNode>>();
  readonly #withKind = new Set<SceneNode>();
  readonly #queueCheck = oncePerTick(() => this.check());

  constructor(scene: Scene) {
    this.#scene = scene;
  }

  update(node: SceneNode): void {
    const { kind, collidesWith } = node.values;
    if (kind && node.isAttached) this.#withKind.add(node);
    else if (this.#withKind.size) this.#withKind.delete(node);
    if (!collidesWith || this.#watchers.has(node)) return;
    this.#watchers.set(node, new Set());
    this.#scene.onChange = this.#queueCheck;
    this.#queueCheck();
  }

  #candidates(names: readonly string[]): SceneNode[] {
    const scene = this.#scene;
    const found: SceneNode[] = [];
    const collect = (node: SceneNode): void => {
      found.push(node);
      scene.order.forEachChild(node, collect);
    };
    if (names.includes('*')) scene.order.forEachChild(null, collect);
    for (const node of this.#withKind) {
      if ((node.values.kind as string).split(/[\s,]+/).some((kind) => names.includes(kind))) found.push(node);
    }
    return found.concat(names.flatMap((name) => scene.names.find(name) ?? []));
  }

  check(): void {
    this.#scene.layOut();
    for (const [node, before] of this.#watchers) {
      const isHere = node.isAttached && node.scene === this.#scene;
      const overlaps = (other: SceneNode): boolean => {
        if (!isDrawn(other) || lineage(other).includes(node) || lineage(node).includes(other)) return false;
        const { width, height } = intersectBoxes(boundsOf(node), boundsOf(other));
        return width > 0 && height > 0;
      };
      const now = new Set(
        isHere && isDrawn(node) ? this.#candidates(listOf(node, 'collidesWith')).filter(overlaps) : [],
      );
      if (isHere && node.values.collidesWith) this.#watchers.set(node, now);
      else this.#watchers.delete(node);
      const fire = (type: string, other: SceneNode): boolean =>
        this.isSilent || node.emit(type, { target: other.name || null, targetObject: other.element });
      for (const other of before) if (!now.has(other)) fire('scene-collide-leave', other);
      for (const other of now) if (!before.has(other)) fire('scene-collide-enter', other);
    }
    if (!this.#watchers.size) this.#scene.onChange = undefined;
  }
}

declare global {
  interface GlobalEventHandlersEventMap {
    'scene-collide-enter': CustomEvent<CollideDetail>;
    'scene-collide-leave': CustomEvent<CollideDetail>;
  }
}
