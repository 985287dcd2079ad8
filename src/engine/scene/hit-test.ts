import { Point as PixiPoint, type Container } from 'pixi.js';
import { isMeasured, masksOf } from '../render/internals.js';
import type { Point } from '../values/numbers.js';
import { stageTransform } from './geometry.js';
import type { SceneNode } from './node.js';
import type { Scene } from './scene.js';
import { nodeOf } from './node-of.js';

type Drawn = Container & { containsPoint?(point: Point): boolean };

const local = new PixiPoint();

function isInsideMask(mask: Drawn, stagePoint: Point): boolean {
  if (mask.containsPoint?.(stageTransform(mask).applyInverse(stagePoint))) return true;
  return mask.children.some((part) => isInsideMask(part, stagePoint));
}

/** `padding` is in the stage's units, whatever the object's scale. */
function isNear({ wrapper }: SceneNode, x: number, y: number, padding: number): boolean {
  const { a, b, c, d } = stageTransform(wrapper!.object);
  const { box } = wrapper!;
  const across = Math.max(box.x - x, x - box.x - box.width) * Math.hypot(a, b);
  const down = Math.max(box.y - y, y - box.y - box.height) * Math.hypot(c, d);
  return across < padding && down < padding;
}

/**
 * The topmost object at a point on the stage. Pixi's event system is not used: it would need a
 * renderer for each player, listens on the window, and keeps a ticker running.
 */
export function objectAt(
  scene: Scene,
  point: Point,
  accepts?: (node: SceneNode) => boolean,
): SceneNode | undefined {
  scene.update();

  /** `x` and `y` are in the units of the parent of `object`. `owner` is the tag that it is part of. */
  const search = (
    object: Drawn,
    x: number,
    y: number,
    owner: SceneNode | undefined,
  ): SceneNode | undefined => {
    if (!object.visible || !isMeasured(object) || object.eventMode === 'none') return undefined;
    object.updateLocalTransform();
    const { a, b, c, d, tx, ty } = object.localTransform;
    const determinant = a * d - b * c;
    if (!determinant) return undefined;
    const localX = (d * (x - tx) - c * (y - ty)) / determinant;
    const localY = (a * (y - ty) - b * (x - tx)) / determinant;

    const { children, hitArea } = object;
    const node = nodeOf(object);
    owner = node ?? owner;
    let found: SceneNode | undefined;
    if (children.length) {
      if (node && !node.values.interactive) return undefined;
      // A hit area stands for the object's parts, but not for the tags inside it.
      const partsOwner = hitArea ? undefined : owner;
      for (let i = children.length - 1; i >= 0 && !found; i--)
        found = search(children[i], localX, localY, partsOwner);
    }
    if (!found && owner) {
      let isHit = hitArea
        ? hitArea.contains(localX, localY)
        : object.containsPoint?.(local.set(localX, localY));
      const padding = node?.values.hitPadding as number | undefined;
      if (padding && !isHit) isHit = isNear(node!, localX, localY, padding);
      if (isHit && owner.values.interactive && (!accepts || accepts(owner))) found = owner;
    }
    const isClipped = found && masksOf(object).some((mask) => !isInsideMask(mask, point));
    return isClipped ? undefined : found;
  };
  return search(scene.stage, point.x, point.y, undefined);
}
