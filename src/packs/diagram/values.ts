/** Props by attribute name. */
export type Props = Record<string, unknown>;

/** A key's value, unless it only comes from the prototype. */
export const own = <Value>(
  map: Readonly<Record<string, Value>> | undefined,
  key: string,
): Value | undefined => (map && Object.hasOwn(map, key) ? map[key] : undefined);

export function withoutUnset(props: Props): Props {
  const kept: Props = {};
  for (const key of Object.keys(props)) if (props[key] != null && key !== '__proto__') kept[key] = props[key];
  return kept;
}

export const listNames = (names: Iterable<string>): string =>
  [...names].map((name) => `"${name}"`).join(', ');
