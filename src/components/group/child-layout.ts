import type { Container } from 'pixi.js';
import type { ComponentContext } from '../../engine/scene/context.js';
import type { SceneNode } from '../../engine/scene/node.js';
import { transformBox } from '../../engine/values/boxes.js';
import type { Box, Point } from '../../engine/values/numbers.js';
import { childNodesOf } from '../common/child-nodes.js';
import type { GroupProps } from './component.js';
import { arrange } from './layout.js';

/** Keeps the children of a group in their places. Their own positions stay beneath. */
export class ChildLayout {
  props: GroupProps;
  box: Box = { x: 0, y: 0, width: 0, height: 0 };
  readonly #context: ComponentContext;
  readonly #stopLayout: () => void;
  readonly #places = new Map<SceneNode, Point>();

  constructor(container: Container, props: GroupProps, context: ComponentContext) {
    this.props = props;
    this.#context = context;
    this.#stopLayout = context.onLayout(() => this.#place(container));
  }

  stop(): void {
    this.#stopLayout();
    for (const node of this.#places.keys()) this.#release(node);
  }

  #release(node: SceneNode): void {
    if (this.#places.delete(node)) this.#context.setLayer(node.element, 'animated', {});
  }

  #place(container: Container): void {
    const { element, invalidate, setLayer } = this.#context;
    const nodes = childNodesOf(container).filter((node) => node.values.visible);
    const laidOut = new Set(nodes);
    for (const node of this.#places.keys()) if (!laidOut.has(node)) this.#release(node);
    const boxes = nodes.map(({ wrapper }) => {
      wrapper!.object.updateLocalTransform();
      return transformBox(wrapper!.box, wrapper!.object.localTransform);
    });
    const { corners, width, height } = arrange(boxes, this.props);
    nodes.forEach((node, i) => {
      // A child that lies in a zone elsewhere leaves its place empty.
      const zone = node.scene!.drops.get(node)?.zone;
      if (zone && !element.contains(zone.element)) return this.#release(node);
      const { object } = node.wrapper!;
      const [x, y] = [corners[i].x + (object.x - boxes[i].x), corners[i].y + (object.y - boxes[i].y)];
      const known = this.#places.get(node);
      if (known && Math.hypot(x - known.x, y - known.y) <= 1e-6) return;
      this.#places.set(node, { x, y });
      setLayer(node.element, 'animated', { x, y });
    });
    if (Math.hypot(width - this.box.width, height - this.box.height) < 1e-6) return;
    this.box = { x: 0, y: 0, width, height };
    invalidate();
  }
}
