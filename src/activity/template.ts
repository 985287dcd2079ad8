import type { LoadOptions, TemplateTools } from '../engine/scene/template-host.js';
import { isMap, listOf, mapOf, own, textOf, type Data } from './values.js';

export type { Data };

/** A template whose outline has been checked. */
export interface Template {
  isNative: boolean;
  /** The keys that it was written with. */
  keys: string[];
  objects: Data;
  /** The names of the top-level objects, bottom first. */
  sceneObjects: unknown[];
  actions: Data;
  triggers: Data;
  variables: Data;
  audio: Data;
  views: Data;
  assets: unknown[];
  metadata: Data;
  /** The names of the fragments that it asks for. */
  fragments: string[];
}

/** All that reading a template takes. Unlike the other tools, these need no browser. */
export type ReadingTools = Pick<TemplateTools, 'quote' | 'sceneError'>;

export const NATIVE_FORMAT = 'scene-player/1';

export const LIMITS = {
  bytes: 20 * 1024 * 1024,
  objects: 200_000,
  depth: 64,
  actions: 100_000,
  waiting: 10_000,
};

export const TEMPLATE_KEYS =
  'format $schema objects scene-objects actions triggers variables audio views assets metadata templates skills'.split(
    ' ',
  );

const squeezed = (key: string): string => key.toLowerCase().replace(/[-_\s]/g, '');

export function checkTemplate(data: unknown, origin: string, { quote, sceneError }: ReadingTools): Template {
  const refuse = (problem: string): Error => sceneError('bad-template', `${origin} ${problem}`);
  if (!isMap(data))
    throw refuse(`is ${quote(data)}, not a template. It must be a map with "objects" and "scene-objects".`);
  if (data.format != null && data.format !== NATIVE_FORMAT) {
    throw refuse(`has the format ${quote(data.format)}. This version of the kit reads "${NATIVE_FORMAT}".`);
  }
  const keys = Object.keys(data);
  for (const meant of ['format', 'objects', 'scene-objects'].filter((key) => !keys.includes(key))) {
    const slip = keys.find((key) => squeezed(key) === squeezed(meant));
    if (slip) throw refuse(`has ${quote(slip)}, which must be written "${meant}".`);
  }
  if (keys.length && !keys.some((key) => TEMPLATE_KEYS.includes(key)))
    throw refuse(`is not a template: it has ${quote(keys[0])}, and no "objects" or "actions".`);
  const section = (key: string): Data => {
    const value = data[key] ?? {};
    // Some tools write an empty map as an empty list.
    if (isMap(value) || (Array.isArray(value) && (key === 'triggers' || !value.length))) return { ...value };
    throw refuse(`has "${key}" that is not a map of names.`);
  };
  const layers = data['scene-objects'] ?? [];
  if (!Array.isArray(layers))
    throw refuse('has "scene-objects" that is not a list. Try [["name", "other"]].');
  return {
    isNative: data.format === NATIVE_FORMAT,
    keys,
    objects: section('objects'),
    sceneObjects: layers.flat(),
    actions: section('actions'),
    triggers: section('triggers'),
    variables: mapOf(data.variables),
    audio: mapOf(data.audio),
    views: mapOf(data.views),
    assets: listOf(data.assets),
    metadata: mapOf(data.metadata),
    fragments: listOf(data.templates).map(textOf),
  };
}

export function withFragments(
  template: Template,
  fragments: LoadOptions['fragments'],
  tools: ReadingTools,
): Template {
  return [...new Set(template.fragments)].reduce((merged, name) => {
    const source = own(fragments, name);
    if (source == null) return merged;
    const fragment = checkTemplate(source, `The fragment "${name}"`, tools);
    return {
      ...merged,
      actions: { ...merged.actions, ...fragment.actions },
      objects: { ...merged.objects, ...fragment.objects },
      assets: [...merged.assets, ...fragment.assets],
      sceneObjects: [...merged.sceneObjects, ...fragment.sceneObjects],
    };
  }, template);
}
