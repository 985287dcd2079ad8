import type { TemplateHost } from '../engine/template-host.js';

/** A map of a template. Its values are untrusted. */
export type Data = Record<string, unknown>;

/** A template whose outline has been checked. */
export interface Template {
  isNative: boolean;
  objects: Data;
  /** The names of the top-level objects, bottom first. */
  sceneObjects: unknown[];
  metadata: Data;
}

export const NATIVE_FORMAT = 'scene-player/1';

export const LIMITS = { bytes: 20 * 1024 * 1024, objects: 200_000, depth: 64 };

/** A key's own value. A name such as "constructor" must not reach the prototype. */
export const own = (map: Data, key: string): unknown => (Object.hasOwn(map, key) ? map[key] : undefined);

export function checkTemplate(
  data: unknown,
  origin: string,
  { isRecord, quote, sceneError }: TemplateHost,
): Template {
  const refuse = (problem: string): Error => sceneError('bad-template', `${origin} ${problem}`);
  if (!isRecord(data))
    throw refuse(`is ${quote(data)}, not a template. It must be a map with "objects" and "scene-objects".`);
  if (data.format != null && data.format !== NATIVE_FORMAT) {
    throw refuse(`has the format ${quote(data.format)}. This version of the kit reads "${NATIVE_FORMAT}".`);
  }
  const objects = data.objects ?? {};
  const layers = data['scene-objects'] ?? [];
  if (!isRecord(objects)) throw refuse('has "objects" that is not a map of names to objects.');
  if (!Array.isArray(layers))
    throw refuse('has "scene-objects" that is not a list. Try [["name", "other"]].');
  return {
    isNative: data.format === NATIVE_FORMAT,
    objects,
    sceneObjects: layers.flat(),
    metadata: isRecord(data.metadata) ? data.metadata : {},
  };
}
