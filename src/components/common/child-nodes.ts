import type { Container } from 'pixi.js';
import type { SceneNode } from '../../engine/scene/node.js';
import { nodeOf } from '../../engine/scene/node-of.js';

/** The tags that draw in a container, in document order, even while one is lifted above the rest. */
export function childNodesOf(container: Container): SceneNode[] {
  const nodes = container.children
    .map(nodeOf)
    .filter((node): node is SceneNode => Boolean(node?.wrapper && !node.component.definition.invisible));
  return container.sortableChildren ? nodes.sort((a, b) => (a.scene!.order.precedes(a, b) ? -1 : 1)) : nodes;
}
