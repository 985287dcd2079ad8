// An object's props as maps.
import type { Container } from 'pixi.js';
import type { Prop } from '../props/definitions.js';
import { EMPTY, type Layer } from '../props/layers.js';
import { camelCase } from '../values/names.js';
import { valueTypes } from '../values/types.js';
import type { Receiver } from './given-values.js';
import type { SceneNode } from './node.js';

export type PropMap = Record<string, unknown>;

export interface LayerOptions {
  /** Gives only what was authored, as it was written. */
  authored?: boolean;
}

/** A live object, such as a stream, is no data. */
const isData = (value: unknown): boolean => !(value instanceof EventTarget);

/** The first argument of `create` and `onPropsChange`. */
export function createPropsFor(
  { values, component }: SceneNode,
  parent: Container,
  objectName: string,
): PropMap {
  const props: PropMap = { ...component.createDefaults };
  for (const name in values) {
    const readers = component.readers.get(name);
    // Indexed, because the first thousands of objects are made before the code is optimised.
    for (let i = 0; readers && i < readers.length; i++) props[readers[i]] = values[name];
  }
  props.parent = parent;
  props.objectName = objectName;
  return props;
}

/** The props that are set, by attribute name. */
export function getProps(node: SceneNode, { authored }: LayerOptions = {}): PropMap {
  const { values, element } = node;
  const props: PropMap = {};
  for (const prop of node.component.props.values()) {
    const current = Object.hasOwn(values, prop.name) ? values[prop.name] : undefined;
    const given = authored ? node.writtenValue(prop, element.getAttribute(prop.attribute)) : current;
    const value = given === undefined ? prop.definition.fromContent?.(element) : given;
    const isSet = value !== prop.default || (authored && given !== undefined);
    if (value != null && isSet && isData(value)) props[prop.attribute] = value;
  }
  return props;
}

/** Sets declared props, by either spelling. Never a member of the DOM. */
export function setProps(node: SceneNode, props: Readonly<PropMap>, layer?: Layer): void {
  for (const [prop, input] of declaredIn(node, props)) node.assign(prop, input, layer);
}

export function declaredIn({ component }: Receiver, props: Readonly<PropMap>): [Prop, unknown][] {
  const declared: [Prop, unknown][] = [];
  for (const [key, input] of Object.entries(props)) {
    const prop = component.props.get(camelCase(key));
    if (prop) declared.push([prop, input]);
  }
  if (Object.hasOwn(props, 'hidden'))
    declared.push([
      component.props.get('visible')!,
      valueTypes.boolean.read(props.hidden) ? false : props.visible,
    ]);
  return declared;
}

/** The props that have more than an authored value. */
export const layeredProps = ({ stacks = {}, component }: SceneNode): Prop[] =>
  Object.keys(stacks).flatMap((name) => (stacks[name] ? component.props.get(name)! : []));

/** The live values that differ from what is beneath them. `null` means the default. */
export function liveProps(node: SceneNode): PropMap {
  const props: PropMap = {};
  for (const prop of layeredProps(node)) {
    const entry = node.entryAt(prop, 'live');
    if (entry === EMPTY || prop.name === 'objectName' || !isData(entry)) continue;
    const [now, before] = [entry ?? prop.default, node.valueBeneath(prop, 'live')];
    if (now !== before && JSON.stringify(now) !== JSON.stringify(before)) props[prop.attribute] = now ?? null;
  }
  return props;
}

/** Takes away what play has written. With `keepsUnsaved`, what no state could bring back stays. */
export function clearLive(node: SceneNode, keepsUnsaved = false): void {
  for (const prop of layeredProps(node)) {
    if (keepsUnsaved && (prop.name === 'objectName' || !isData(node.values[prop.name]))) continue;
    for (const layer of ['live', 'tweened', 'held'] as const) node.clear(prop, layer);
  }
}
