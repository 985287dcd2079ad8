/** Props by attribute name. */
export type Props = Record<string, unknown>;

/** A key's value, unless it only comes from the prototype. */
export const own = <Value>(
  map: Readonly<Record<string, Value>> | undefined,
  key: string,
): Value | undefined => (map && Object.hasOwn(map, key) ? map[key] : undefined);

export const withoutUnset = (props: Props): Props =>
  Object.fromEntries(Object.entries(props).filter(([, value]) => value != null));

export const listNames = (names: Iterable<string>): string =>
  [...names].map((name) => `"${name}"`).join(', ');
