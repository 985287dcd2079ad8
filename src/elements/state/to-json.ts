import type { SceneObjectElement } from '../../engine/props/element-types.js';
import type { SceneNode } from '../../engine/scene/node.js';
import { getProps } from '../../engine/scene/prop-maps.js';
import type { Scene } from '../../engine/scene/scene.js';
import { toPlainJson } from '../../engine/values/json.js';
import { valueTypes } from '../../engine/values/types.js';
import type { ObjectTree } from '../objects/object-tree.js';

type Data = Record<string, unknown>;
type Objects = Record<string, Data & { type: string }>;

/** What `toJSON()` gives, and `load()` takes. */
export interface NativeTemplate extends Data {
  format: 'scene-player/1';
  objects: Objects;
  'scene-objects': string[][];
}

/** What a running template adds to the objects' props. */
export interface TemplateParts {
  /** Its actions, triggers and so on. */
  sections(): Data;
  /** The keys of one of its objects that are not props. */
  keysOf(element: SceneObjectElement): Data;
  /** Its objects as they were written, in the native format, and the names at the top. */
  authored(): { objects: Data; top: string[] };
  /** The objects that it defines, each of which a state or an action may bring in. */
  definitions(): Data;
  /** Whether an action has made the object. */
  isMade(element: Element): boolean;
}

interface Source {
  scene: Scene;
  tree: Pick<ObjectTree, 'childrenOf' | 'isFromTemplate'>;
  template: TemplateParts | undefined;
  markup: { actions: Data; triggers: Data };
  stage: Data;
}

function propsOf(node: SceneNode, { host }: Scene, authored: boolean): Data {
  const props = getProps(node, { authored });
  delete props['object-name'];
  for (const { attribute, type } of authored ? [] : node.component.props.values()) {
    const isUrl = props[attribute] && (type === valueTypes.url || type === valueTypes.image);
    if (isUrl) props[attribute] = host.resolveUrl(props[attribute] as string, node);
  }
  return props;
}

function bindingsOf({ element }: SceneNode): Data {
  const attributes = element.getAttributeNames().filter((name) => name.startsWith('action-'));
  const bindings = attributes.map((name) => [
    name.slice(7),
    { on: name.slice(7), type: 'action', id: element.getAttribute(name) },
  ]);
  return bindings.length ? { actions: Object.fromEntries(bindings) } : {};
}

/** The scene as a native template: as it stands, with absolute URLs, or as it was `authored`. */
export function toTemplate(
  { scene, tree, template, markup, stage }: Source,
  authored: boolean,
): NativeTemplate {
  const written = authored ? template?.authored() : undefined;
  const objects = new Map(Object.entries((written?.objects ?? {}) as Objects));
  const isLeftOut = (node: SceneNode): boolean =>
    written !== undefined && (tree.isFromTemplate(node) || template!.isMade(node.element));
  let unnamed = 0;

  const top = [...(written?.top ?? [])];
  // Not by recursion, which a long chain of groups would overflow.
  const left: [SceneNode, parent: Data | undefined][] = [];
  const addChildren = (node: SceneNode | null, object?: Data): void => {
    for (const child of tree.childrenOf(node).reverse()) if (!isLeftOut(child)) left.push([child, object]);
  };
  for (addChildren(null); left.length;) {
    const [node, parent] = left.pop()!;
    let { name } = node;
    while (!name || objects.has(name) || (scene.names.find(name) ?? node) !== node)
      name = `${node.component.type}-${++unnamed}`;
    const object: Objects[string] = {
      type: node.component.type,
      ...propsOf(node, scene, authored),
      ...bindingsOf(node),
      ...(!authored && template?.keysOf(node.element as SceneObjectElement)),
    };
    objects.set(name, object);
    (parent ? ((parent.children ??= []) as string[]) : top).push(name);
    addChildren(node, object);
  }
  for (const [name, object] of Object.entries(template?.definitions() ?? {}))
    if (!objects.has(name)) objects.set(name, object as Objects[string]);

  const parts = (template?.sections() ?? {}) as Record<string, Data | undefined>;
  return toPlainJson({
    ...parts,
    format: 'scene-player/1',
    metadata: { autostart: true, ...parts.metadata, stage },
    objects: Object.fromEntries(objects),
    'scene-objects': [top],
    actions: { ...parts.actions, ...markup.actions },
    triggers: { ...parts.triggers, ...markup.triggers },
  });
}
