import type { FilterEntry } from '../../engine/filters/read.js';
import type { TemplateHost } from '../../engine/scene/template-host.js';
import { Fields } from '../legacy/fields.js';
import { translateFilter } from '../legacy/filters.js';
import { translateObject } from '../legacy/translate.js';
import { isEqual, isMap, isTruthy, mapOf, numberOf, textOf, type Data } from '../values.js';
import type { Member } from './member.js';

/** Keys that params bring along, and that are never part of a patch. */
const DROPPED = [
  'revert',
  'start',
  'target',
  'volume',
  'actions',
  'states',
  'transition',
  'object-name',
  'children',
];
/** The old format's keys for effects, each switched on by a true value or by its parameters. */
const EFFECTS = {
  highlight: 'glow',
  'permanent-pulsation': 'pulsation',
  'alpha-pulsation': 'alpha-pulsation',
  'glow-pulsation': 'glow-pulsation',
};

const without = (patch: Data, keys: readonly string[]): Data =>
  Object.fromEntries(Object.entries(patch).filter(([key]) => !keys.includes(key)));

function patchFilters({ element, data }: Member, patch: Data, host: TemplateHost): void {
  const fields = new Fields({ ...patch, type: data.type }, host);
  const add = (filter: Data): void => {
    const { name, ...params } = translateFilter(filter, fields) as FilterEntry;
    element.addFilter(name, params);
  };
  const has = (name: string): boolean =>
    (element.filters as FilterEntry[]).some((entry) => entry.name === name);
  if (patch.filter === '') element.filters = [];
  else if (patch.filter != null)
    add({ name: patch.filter === 'brighten' ? 'brightness' : patch.filter, value: patch.brightness });
  else if (patch.brightness != null && has('brightness'))
    add({ name: 'brightness', value: patch.brightness });

  for (const [key, name] of Object.entries({ ...EFFECTS, eager: 'pulsation' })) {
    if (!(key in patch)) continue;
    const isContinuous = key === 'alpha-pulsation';
    if (!isTruthy(patch[key])) element.removeFilter(name as FilterEntry['name']);
    else if (name !== 'glow' || !has(name))
      add({ ...mapOf(patch[key]), name, ...(isContinuous && { 'no-interval': true }) });
  }
}

/** The scale that a patch asks for, if it does. Axes that it leaves out stay. */
function scaleOf({ element, data }: Member, patch: Data): Data | undefined {
  const asked = { ...patch, ...mapOf(patch.scale) };
  const uniform = numberOf(patch.scale);
  const [x, y] = ['x', 'y'].map(
    (axis) => uniform ?? numberOf(asked[`scale-${axis}`]) ?? numberOf(mapOf(patch.scale)[axis]),
  );
  const current = data['image-size'] != null && isMap(data.scale) ? data.scale : element.getScale();
  return (x ?? y) === undefined ? undefined : { x: x ?? current.x, y: y ?? current.y };
}

function patchLegacy(member: Member, patch: Data, host: TemplateHost): void {
  const { element, data: before } = member;
  const scale = scaleOf(member, patch);
  const changes = without(patch, [
    'x',
    'y',
    'position',
    'scale',
    'scale-x',
    'scale-y',
    'filter',
    'brightness',
    'eager',
    ...Object.keys(EFFECTS),
  ]);
  for (const key of ['rotation', 'opacity']) if (changes[key] == null) delete changes[key];
  if (isMap(changes.data)) changes.data = changes.data.data;
  const after = (member.data = { ...before, ...changes, ...(scale && { scale }) });

  // A key may bear on several props, so the object is translated again and the difference applied.
  const quiet = { ...host, report: (): void => undefined };
  const [was, is] = [translateObject(before, quiet), translateObject(after, host)];
  const props: Data = scale ? { scale: is.scale ?? scale } : {};
  for (const key of Object.keys({ ...was, ...is })) {
    const isNamed = key in changes || `${key}?` in changes;
    if (isNamed || !isEqual(was[key], is[key])) props[key] = is[key];
  }
  for (const axis of ['x', 'y'] as const) {
    const shift = (numberOf(is[axis]) ?? 0) - (numberOf(was[axis]) ?? 0);
    props[axis] = patch[axis] ?? mapOf(patch.position)[axis] ?? (shift ? element[axis] + shift : undefined);
    if (props[axis] === undefined) delete props[axis];
  }
  if (patch.interactive != null) props.interactive = patch.interactive;
  if ('visible' in changes) props.visible = isTruthy(changes.visible);
  host.setProps(element, without(props, 'filters' in changes ? [] : ['filters']));
  patchFilters(member, patch, host);
  if (changes.anim != null) host.methodOf(element, 'setAnimation')?.(0, textOf(changes.anim), true);
}

/** Sets the keys that a patch has. Keys that the object does not know are ignored. */
export function patchMember(member: Member, patch: Data, host: TemplateHost): void {
  if (!member.isNative) return patchLegacy(member, without(patch, DROPPED), host);
  const changes = without({ ...mapOf(patch.position), ...patch }, [
    'target',
    'actions',
    'states',
    'object-name',
    'children',
  ]);
  for (const axis of ['x', 'y']) if (changes[axis] == null) delete changes[axis];
  member.data = { ...member.data, ...changes };
  host.setProps(member.element, changes);
}

export function patchChunk({ element, chunk }: Member, patch: Data, host: TemplateHost): void {
  const style = Object.entries({ scale: patch['scale-x'], ...patch }).filter(
    ([key, value]) => value != null && ['fill', 'opacity', 'scale', 'visible'].includes(key),
  );
  host.methodOf(element, 'styleChunk')?.(chunk, Object.fromEntries(style));
}
