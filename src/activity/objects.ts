import type { TemplateHost } from '../engine/template-host.js';
import { holdsChildren, isOverlay, isPlayed, translateObject } from './legacy/translate.js';
import { LIMITS, own, type Data, type Template } from './template.js';

/** Makes the elements of every object that can be reached from `scene-objects`. */
export function buildObjects(template: Template, host: TemplateHost): DocumentFragment {
  const { isRecord, nearestName, quote, report, sceneError } = host;
  const suggest = (name: string, known: string[]): string => {
    const meant = known.length < 5000 ? nearestName(name, known) : undefined;
    return meant ? ` Did you mean "${meant}"?` : '';
  };
  const path: string[] = [];
  let count = 0;

  const find = (name: unknown): Data | undefined => {
    const object = own(template.objects, String(name));
    if (!isRecord(object)) {
      const place = path.length ? `The group "${path.at(-1)}"` : '"scene-objects"';
      const advice = suggest(String(name), Object.keys(template.objects));
      report(
        'missing-reference',
        `${place} names ${quote(name)}, which is not in "objects". Skipping it.${advice}`,
      );
    } else if (!template.isNative && !isPlayed(object)) return undefined;
    else if (typeof object.type !== 'string')
      report('unknown-type', `The object ${quote(name)} has no "type". Skipping it.`);
    else if (host.hasType(object.type)) return object;
    else {
      const advice = suggest(object.type, host.types());
      report(
        'unknown-type',
        `The object ${quote(name)} has the unknown type ${quote(object.type)}. Skipping it.${advice}`,
      );
    }
    return undefined;
  };

  const build = (name: unknown, into: ParentNode): void => {
    if (++count > LIMITS.objects)
      throw sceneError('limit', 'The template has more than 200,000 objects, which is the limit.');
    const object = find(name);
    if (!object) return;
    const key = String(name);
    if (path.includes(key))
      throw sceneError('limit', `The group "${key}" contains itself: ${[...path, key].join(' → ')}.`);
    if (path.length >= LIMITS.depth)
      throw sceneError('limit', `"${key}" is nested more than 64 levels deep, which is the limit.`);

    const props = template.isNative
      ? object
      : { ...translateObject(object, host), overlay: !path.length && isOverlay(object, host) };
    const element = into.appendChild(
      host.createObject(object.type as string, { ...props, 'object-name': key }),
    );
    if (!Array.isArray(object.children) || (!template.isNative && !holdsChildren(object))) return;
    path.push(key);
    for (const child of object.children) build(child, element);
    path.pop();
  };

  const objects = document.createDocumentFragment();
  for (const name of template.sceneObjects) build(name, objects);
  return objects;
}
