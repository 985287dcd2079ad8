// A template's values are untrusted, and follow its own rules of truth and equality.

/** A map of a template. */
export type Data = Record<string, unknown>;

export const isMap = (value: unknown): value is Data =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Only `false` and `null` are false: 0 and `""` are true. */
export const isTruthy = (value: unknown): boolean => value != null && value !== false;

export const mapOf = (value: unknown): Data => (isMap(value) ? value : {});

/** A lone value counts as a list of one. */
export const listOf = (value: unknown): unknown[] =>
  Array.isArray(value) ? value : value == null ? [] : [value];

export function textOf(value: unknown): string {
  return value == null ? '' : typeof value === 'object' ? JSON.stringify(value) : `${value as string}`;
}

/** A number, also one that was saved as text, or with a decimal comma. */
export function numberOf(value: unknown): number | undefined {
  const number =
    typeof value === 'string' && value.trim() ? Number(value.replace(/,(?=\d\d?\s*$)/, '.')) : value;
  return typeof number === 'number' && Number.isFinite(number) ? number : undefined;
}

/** A key's own value. A name such as "constructor" must not reach the prototype. */
export function own(collection: unknown, key: unknown): unknown {
  const name = textOf(key);
  const isOwn = typeof collection === 'object' && collection !== null && Object.hasOwn(collection, name);
  return isOwn && !(Array.isArray(collection) && name === 'length') ? (collection as Data)[name] : undefined;
}

/** Deep, and without coercion. Missing and `null` are the same. */
export function isEqual(a: unknown, b: unknown): boolean {
  if (a === b || (a == null && b == null)) return true;
  if (Array.isArray(a))
    return Array.isArray(b) && a.length === b.length && a.every((item, i) => isEqual(item, b[i]));
  return (
    isMap(a) && isMap(b) && Object.keys({ ...a, ...b }).every((key) => isEqual(own(a, key), own(b, key)))
  );
}

/** A copy with a value at a path. Nothing is written in place, so no prototype can be reached. */
export function withValueAt(target: unknown, [key, ...rest]: readonly string[], value: unknown): unknown {
  if (key === undefined) return value;
  const inner = withValueAt(own(target, key), rest, value);
  if (!Array.isArray(target) || !/^\d+$/.test(key)) return { ...mapOf(target), [key]: inner };
  const list: unknown[] = target.slice();
  list[Math.min(Number(key), list.length)] = inner;
  return list;
}

export function shuffled<T>(items: readonly T[], random: () => number): T[] {
  const list = [...items];
  for (let i = list.length - 1; i > 0; i--) {
    const j = Math.floor(random() * (i + 1));
    [list[i], list[j]] = [list[j], list[i]];
  }
  return list;
}

/** The longest text or list that an action may make. Doubling one in a loop would fill the memory. */
const MAX_LENGTH = 1_000_000;

export function checkLength(length: number): void {
  if (length <= MAX_LENGTH) return;
  throw Object.assign(new Error('It would make a text or list of over a million items.'), {
    name: 'SceneError',
    code: 'limit',
  });
}
