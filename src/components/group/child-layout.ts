import type { Container } from 'pixi.js';
import type { ComponentContext } from '../../engine/scene/context.js';
import { transformBox } from '../../engine/scene/geometry.js';
import type { SceneNode } from '../../engine/scene/node.js';
import type { Box, Point } from '../../engine/values/numbers.js';
import { childNodesOf } from '../common/child-nodes.js';
import type { GroupProps } from './component.js';
import { arrange } from './layout.js';

/** The depth of an overlay. Only an object that is being dragged is higher. */
export const OVERLAY = 1;

/** Keeps the children of a group in their places. */
export class ChildLayout {
  props: GroupProps;
  box: Box = { x: 0, y: 0, width: 0, height: 0 };
  readonly stop: () => void;
  /** Until when a child is left alone after a drag: while it glides home, or for as long as it is in a zone. */
  readonly #away = new Map<Element, number>();
  /** Where each child was before it was laid out, and where it was put. */
  readonly #moved = new Map<SceneNode, { from: Point; to: Point }>();

  constructor(container: Container, props: GroupProps, context: ComponentContext) {
    const { element, clock } = context;
    this.props = props;
    const noteDrop = ({ sceneObject, detail }: HTMLElementEventMap['scene-drag-end']): void => {
      const isInZone = detail.outcome === 'dropped' && !element.contains(detail.zoneObject);
      const child = sceneObject as Element;
      // A refused child goes back to where the drag began, which may be a zone.
      if (this.#away.get(child) === Infinity && /refused|cancelled/.test(detail.outcome)) return;
      this.#away.set(child, isInZone ? Infinity : clock.now + sceneObject!.dropDuration);
      context.invalidate();
    };
    element.addEventListener('scene-drag-end', noteDrop);
    const stopLayout = context.onLayout(() => this.#place(container, context));
    this.stop = () => {
      stopLayout();
      for (const node of this.#moved.keys()) this.#release(node);
      element.removeEventListener('scene-drag-end', noteDrop);
    };
  }

  /** Gives a child its own position back, unless something else has moved it since. */
  #release(node: SceneNode): void {
    const { from, to } = this.#moved.get(node)!;
    this.#moved.delete(node);
    if (node.values.x === to.x && node.values.y === to.y) node.moveTo(from.x, from.y);
  }

  #place(container: Container, { element, clock, invalidate }: ComponentContext): void {
    for (const [child, until] of this.#away) {
      if (until <= clock.now || !element.contains(child)) this.#away.delete(child);
    }
    const nodes = childNodesOf(container).filter((node) => node.values.visible);
    const laidOut = new Set(nodes);
    for (const node of this.#moved.keys()) if (!laidOut.has(node)) this.#release(node);
    const boxes = nodes.map(({ wrapper }) => {
      wrapper!.object.updateLocalTransform();
      return transformBox(wrapper!.box, wrapper!.object.localTransform);
    });
    const { corners, width, height } = arrange(boxes, this.props);
    nodes.forEach((node, i) => {
      const { x, y, zIndex } = node.wrapper!.object;
      const [across, down] = [corners[i].x - boxes[i].x, corners[i].y - boxes[i].y];
      const isHeld = zIndex > OVERLAY || this.#away.has(node.element);
      if (isHeld || Math.hypot(across, down) <= 1e-6) return;
      const to = { x: x + across, y: y + down };
      this.#moved.set(node, { from: this.#moved.get(node)?.from ?? { x, y }, to });
      node.moveTo(to.x, to.y);
    });
    if (Math.hypot(width - this.box.width, height - this.box.height) < 1e-6) return;
    this.box = { x: 0, y: 0, width, height };
    invalidate();
  }
}
