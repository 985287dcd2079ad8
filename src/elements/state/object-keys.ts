import { EMPTY } from '../../engine/props/layers.js';
import type { SceneNode } from '../../engine/scene/node.js';
import type { Scene } from '../../engine/scene/scene.js';
import { hashOf } from '../../engine/values/json.js';
import type { ObjectTree } from '../objects/object-tree.js';

/** Where an object is among the children of its type in its parent. */
export interface Place {
  parent: SceneNode | null;
  index: number;
  siblings: SceneNode[];
}

/** Tells an unnamed object from its siblings by what its author wrote. */
export function markOf(node: SceneNode): string {
  const { component, element, stacks, values } = node;
  const names = Object.keys({ ...values, ...stacks }).sort();
  const written = names.map((name) => [name, node.entryAt(component.props.get(name)!, 'authored')]);
  const plain = written.filter(
    ([, entry]) => entry !== undefined && entry !== EMPTY && typeof entry !== 'object',
  );
  return hashOf([element.id, plain, element.firstElementChild ? '' : element.textContent]);
}

/**
 * What a state calls each object. That is its name, if it is the first with that name. Otherwise it is
 * like `board>text 2/5 k3x9`: the third of five texts in `board`, and its mark.
 */
export class ObjectKeys {
  readonly nodes: SceneNode[];
  readonly named = new Map<string, SceneNode>();
  readonly places = new Map<SceneNode, Place>();

  constructor(scene: Scene, tree: Pick<ObjectTree, 'all'>) {
    this.nodes = tree.all((parent, children) => {
      const byType: Record<string, SceneNode[]> = {};
      for (const child of children) {
        const siblings = (byType[`<${child.component.type}`] ??= []);
        this.places.set(child, { parent, siblings, index: siblings.push(child) - 1 });
      }
    });
    for (const node of this.nodes) {
      const { name } = node;
      if (name && (scene.names.find(name) ?? this.named.get(name) ?? node) === node)
        this.named.set(name, node);
    }
  }

  keyOf(node: SceneNode): string {
    if (this.named.get(node.name) === node) return node.name;
    const { parent, index, siblings } = this.places.get(node)!;
    return `${parent ? this.keyOf(parent) : ''}>${node.component.type} ${index}/${siblings.length} ${markOf(node)}`;
  }
}
