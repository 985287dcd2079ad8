import type { SceneError, SceneErrorCode } from './kit.js';

/** Props by attribute name. */
export type Props = Record<string, unknown>;

export const isRecord = (value: unknown): value is Props =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** A key's value, unless it only comes from the prototype. */
export const own = <Value>(
  map: Readonly<Record<string, Value>> | undefined,
  key: string,
): Value | undefined => (map && Object.hasOwn(map, key) ? map[key] : undefined);

export const withoutUnset = (props: Props): Props =>
  Object.fromEntries(Object.entries(props).filter(([, value]) => value != null));

export const listNames = (names: Iterable<string>): string =>
  [...names].map((name) => `"${name}"`).join(', ');

export const sceneError = (code: SceneErrorCode, message: string, cause?: unknown): SceneError =>
  Object.assign(new Error(message, { cause }), { name: 'SceneError', code });
