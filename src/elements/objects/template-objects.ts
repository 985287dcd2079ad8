// How a template reaches elements: through the table of props, never through the DOM's own members.
import { camelCase } from '../../engine/values/names.js';
import { createObject } from '../../engine/scene/registry.js';
import type { TemplateHost } from '../../engine/scene/template-host.js';
import { methodNames, nodeOf } from '../../engine/scene/wrapper.js';
import { madeWith } from '../state/saved-state.js';

export const templateObjects: Pick<
  TemplateHost,
  'createObject' | 'setProps' | 'typeOf' | 'methodOf' | 'blender'
> = {
  setProps: (element, props) => element.setProps(props),
  typeOf: (element) => nodeOf(element)!.component.type,

  createObject(type, props) {
    const element = createObject(type, props);
    madeWith.set(nodeOf(element)!, { ...nodeOf(element)!.values });
    return element;
  },

  methodOf(element, name) {
    const { wrapper, component } = nodeOf(element)!;
    const isSetter = [...component.props.values()].some((prop) => prop.setter === name);
    const isOwn =
      isSetter || (wrapper !== undefined && name in wrapper && methodNames(wrapper).includes(name));
    const method: unknown = isOwn && !(name in HTMLElement.prototype) && Reflect.get(element, name);
    return typeof method === 'function' ? (method.bind(element) as () => unknown) : undefined;
  },

  blender(element, key, input, start) {
    const node = nodeOf(element)!;
    const prop = node.component.props.get(camelCase(key));
    const end = prop && 'blend' in prop.type ? node.interpret(prop, input) : undefined;
    if (end === undefined) return undefined;
    const from = (start == null ? undefined : prop!.type.read(start)) ?? node.values[prop!.name] ?? end;
    return (share) => (share === 1 ? end : prop!.type.blend!(from, end, share));
  },
};
