import type { Container } from 'pixi.js';
import type { ComponentContext } from '../../engine/scene/context.js';
import type { SceneNode } from '../../engine/scene/node.js';
import { lineage } from '../../engine/scene/watches.js';
import { nodeOf } from '../../engine/scene/node-of.js';
import { transformBox } from '../../engine/values/boxes.js';
import type { Box, Point } from '../../engine/values/numbers.js';
import { childNodesOf } from '../common/child-nodes.js';
import type { GroupProps } from './component.js';
import { Grid } from './layout.js';

function boxInParent({ wrapper }: SceneNode): Box {
  wrapper!.object.updateLocalTransform();
  return transformBox(wrapper!.box, wrapper!.object.localTransform);
}

/** Keeps the children of a group in their places. Their own positions stay beneath. */
export class ChildLayout {
  props: GroupProps;
  box: Box = { x: 0, y: 0, width: 0, height: 0 };
  readonly #context: ComponentContext;
  readonly #stopLayout: () => void;
  readonly #places = new Map<SceneNode, Point>();
  readonly #group: SceneNode;
  #indexes = new Map<SceneNode, number>();
  #grid: Grid | undefined;

  constructor(container: Container, props: GroupProps, context: ComponentContext) {
    this.props = props;
    this.#context = context;
    this.#stopLayout = context.onLayout(() => this.#placeAll(container));
    this.#group = nodeOf(context.element)!;
    this.#group.scene!.quickLayouts.set(this.#group, (child, changed) => this.#placeOnly(child, changed));
  }

  stop(): void {
    this.#stopLayout();
    this.#indexes.clear();
    for (const node of this.#places.keys()) this.#release(node);
  }

  #release(node: SceneNode): void {
    if (this.#places.delete(node)) this.#context.setLayer(node.element, 'animated', {});
  }

  #placeAll(container: Container): void {
    const nodes = childNodesOf(container).filter(
      (node) => node.values.visible && !node.component.definition.floats,
    );
    this.#indexes = new Map(nodes.map((node, i) => [node, i]));
    for (const node of this.#places.keys()) if (!this.#indexes.has(node)) this.#release(node);
    const boxes = nodes.map(boxInParent);
    const { width, height } = (this.#grid = new Grid([...boxes], this.props)).size;
    nodes.forEach((node, i) => this.#place(node, boxes[i]));
    if (Math.hypot(width - this.box.width, height - this.box.height) < 1e-6) return;
    this.box = { x: 0, y: 0, width, height };
    this.#context.invalidate();
  }

  /** A script that resizes and measures each child in turn must not pay for all of them each time. */
  #placeOnly(child: SceneNode, changed: Set<SceneNode>): boolean {
    const isPlain = (node: SceneNode): unknown =>
      this.#indexes.has(node) && node.values.visible && node.wrapper && !node.wrapper.container;
    // Anything around it that goes by its size would have to move too.
    const standsStill = (level: SceneNode): boolean =>
      level.component === this.#group.component &&
      !level.values.origin &&
      !level.values.pivot &&
      !(level.values.filters as unknown[]).length &&
      (level === this.#group || !level.values.layout);
    if (![child, ...changed].every(isPlain) || !lineage(this.#group).every(standsStill)) return false;
    for (const node of changed) this.#grid!.resize(this.#indexes.get(node)!, boxInParent(node));
    this.#place(child, boxInParent(child));
    return true;
  }

  #place(node: SceneNode, box: Box): void {
    const { element, setLayer } = this.#context;
    // A child that lies in a zone elsewhere leaves its place empty.
    const zone = node.scene!.drops.get(node)?.zone;
    if (zone && !element.contains(zone.element)) return this.#release(node);
    const [{ object }, corner] = [node.wrapper!, this.#grid!.cornerOf(this.#indexes.get(node)!)];
    const [x, y] = [corner.x + (object.x - box.x), corner.y + (object.y - box.y)];
    const known = this.#places.get(node);
    if (known && Math.hypot(x - known.x, y - known.y) <= 1e-6) return;
    this.#places.set(node, { x, y });
    setLayer(node.element, 'animated', { x, y });
  }
}
