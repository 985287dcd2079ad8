// What looks inside a container is inside it.
import { centreOf, isShown } from '../../../sdk/index.js';
import type { DiagramChange } from '../editing/changes.js';
import { matrixBetween, transform } from '../geometry.js';
import type { NodeEntity } from './entity.js';

export const areaOf = ({ box }: NodeEntity): number => box.width * box.height;

/** The changes by which a container that has moved or changed its size takes in the nodes that it covers, and lets the others go. `outer` is the one that it is in. */
export function gather(
  container: NodeEntity,
  except: ReadonlySet<NodeEntity> = new Set(),
  outer = container.membership.container,
): DiagramChange[] {
  const { editor, behaviors, element } = container;
  if (!behaviors.includes('contain')) return [];
  // Brings its box up to date.
  element.getBounds();
  const covers = (node: NodeEntity): boolean =>
    container.covers(transform(matrixBetween(node.object, container.object), centreOf(node.box)));
  return editor.nodes().flatMap((node) => {
    const current = node.membership.container;
    if (node === container || except.has(node) || node.membership.parent || !isShown(node.object)) return [];
    if (current === container)
      return covers(node) ? [] : editor.updateOf(node, { inside: outer ? editor.nameOf(outer) : null });
    const joins = current === outer && areaOf(node) < areaOf(container) && covers(node);
    return joins ? editor.updateOf(node, { inside: editor.nameOf(container) }) : [];
  });
}
