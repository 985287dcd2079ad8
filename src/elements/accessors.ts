import type { PropValues } from '../engine/prop-values.js';
import type { Prop } from '../engine/props.js';

/** Gives an element class a property for each prop. */
export function defineAccessors<E extends Element>(
  prototype: E,
  props: Iterable<Prop>,
  valuesOf: (element: E) => PropValues,
): void {
  for (const prop of props) {
    const { name } = prop;
    Object.defineProperty(prototype, name, {
      configurable: true,
      enumerable: true,
      get(this: E): unknown {
        return valuesOf(this).values[name];
      },
      set(this: E, input: unknown) {
        valuesOf(this).assign(prop, input);
      },
    });
  }
}

/**
 * Takes over the properties that were set before the tag was defined. Returns the attributes that
 * they overrule, whose first callback is still to come.
 */
export function adoptEarlyProperties(
  element: Element,
  props: ReadonlyMap<string, Prop>,
  values: PropValues,
): Set<string> | undefined {
  const names = Object.keys(element);
  if (!names.length) return undefined;
  let overruled: Set<string> | undefined;
  for (const name of names) {
    const prop = props.get(name);
    if (!prop) continue;
    const input: unknown = Reflect.get(element, name);
    Reflect.deleteProperty(element, name);
    values.assign(prop, input);
    if (element.hasAttribute(prop.attribute)) (overruled ??= new Set()).add(prop.attribute);
  }
  return overruled;
}
