import type { TemplateTools } from '../../engine/scene/template-host.js';
import { builtInActions } from '../actions/index.js';
import { isMap, mapOf, own, textOf } from '../values.js';
import { GROUP_TYPES, IGNORED_TYPES } from './outline.js';

/** The types of object that a part of a template may make, at once or by an action. */
function typesIn(data: unknown, isAction: (type: string) => boolean): Set<string> {
  const types = new Set<string>();
  const add = (type: unknown): unknown => types.add(GROUP_TYPES.includes(type) ? 'group' : textOf(type));
  const parts = new Set([data]);
  for (const part of parts) {
    if (!isMap(part) && !Array.isArray(part)) continue;
    const { type, objects, data: made, 'attr-name': name, 'attr-value': value } = mapOf(part);
    // Some words, such as "audio", are types of both. They count where only an object can stand.
    if (!isAction(textOf(type))) add(type);
    for (const object of Object.values(mapOf(type === 'create-object' ? made : objects)))
      add(own(object, 'type'));
    if (name === 'type') add(value);
    for (const inner of Object.values(part)) if (typeof inner === 'object') parts.add(inner);
  }
  return types;
}

/** Starts to load the types that the page has not imported, where it allows that. */
export function loadTypes(
  data: unknown,
  tools: Pick<TemplateTools, 'canLoadTypes' | 'createActionRegistry' | 'loadType'>,
): Promise<unknown> {
  const actions = builtInActions(tools);
  const types = tools.canLoadTypes() ? [...typesIn(data, (type) => actions.has(type))] : [];
  const ignored = own(data, 'isNative') === false ? IGNORED_TYPES : [];
  return Promise.all(types.flatMap((type) => (ignored.includes(type) ? [] : (tools.loadType(type) ?? []))));
}
