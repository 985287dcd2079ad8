import type { SceneObjectElement } from '../../engine/props/element-types.js';
import type { SceneNode } from '../../engine/scene/node.js';
import { valueTypes } from '../../engine/values/types.js';
import type { PlayerHost } from '../player/host.js';
import { toPlainJson } from './saved-state.js';

type Data = Record<string, unknown>;

/** What `toJSON()` gives, and `load()` takes. */
export interface NativeTemplate extends Data {
  format: 'scene-player/1';
  objects: Record<string, Data & { type: string }>;
  'scene-objects': string[][];
}

function propsOf(node: SceneNode, host: PlayerHost): Data {
  const props = node.getProps();
  delete props['object-name'];
  for (const { attribute, type } of node.component.props.values()) {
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

/** The scene as it stands, as a native template. URLs are made absolute. */
export function toTemplate(host: PlayerHost, stage: Data): NativeTemplate {
  const { scene, templates } = host;
  const objects = new Map<string, Data & { type: string }>();
  let unnamed = 0;

  const addChildren = (parent: SceneNode | null): string[] => {
    const names: string[] = [];
    host.forEachHeld(parent, (node) => {
      let { name } = node;
      const isFree = (): boolean =>
        Boolean(name) && !objects.has(name) && (scene.names.find(name) ?? node) === node;
      while (!isFree()) name = `${node.component.type}-${++unnamed}`;
      const extras = templates.activity?.nativePartsOf(node.element as SceneObjectElement);
      const object: Data & { type: string } = {
        type: node.component.type,
        ...propsOf(node, host),
        ...bindingsOf(node),
        ...extras,
      };
      objects.set(name, object);
      names.push(name);
      const children = addChildren(node);
      if (children.length) object.children = children;
    });
    return names;
  };

  const top = addChildren(null);
  const parts = (templates.activity?.nativeParts() ?? {}) as Record<string, Data | undefined>;
  const markup = templates.markup();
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
