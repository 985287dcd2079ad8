import type { TemplateTools } from '../../engine/scene/template-host.js';
import { holdsChildren, isPlayed } from '../legacy/translate.js';
import { LIMITS } from '../template.js';
import { isMap, listOf, own, textOf, type Data } from '../values.js';
import { matrixSize, pagesOf } from './pseudo.js';

/** Types of the old format that are drawn as groups, and those that draw nothing. */
export const GROUP_TYPES: readonly unknown[] = ['matrix', 'propagate'];
export const IGNORED_TYPES: readonly unknown[] = ['copybook', 'question', 'questions'];

/** The old format has a "question" of its own, which the tag of the lesson pack must not take for its. */
export const isOldQuestion = (
  type: unknown,
  isNative: boolean,
  { attributesOf }: Pick<TemplateTools, 'attributesOf'>,
): boolean => !isNative && type === 'question' && Boolean(attributesOf(type)?.includes('ask'));

export function childNames(object: Data, isNative: boolean): unknown[] {
  if (isNative) return listOf(object.children);
  if (object.type === 'matrix') return [object.el];
  if (object.type === 'flipbook') return pagesOf(object).map((page) => page.object);
  return holdsChildren(object) ? listOf(object.children) : [];
}

/** How many objects some names make. Throws, before anything is made, if that passes a limit. */
export function countObjects(
  names: unknown[],
  objects: Data,
  isNative: boolean,
  { sceneError }: Pick<TemplateTools, 'sceneError'>,
  already = 0,
): number {
  const known = new Map<string, { count: number; depth: number }>();
  const path: string[] = [];

  const measureAll = (list: unknown[], copies: number): { count: number; depth: number } => {
    let [count, depth] = [0, 0];
    for (const inner of list.map((name) => measure(textOf(name))))
      [count, depth] = [count + copies * inner.count, Math.max(depth, inner.depth)];
    if (!(count + already <= LIMITS.objects))
      throw sceneError('limit', 'The template makes more than 200,000 objects, which is the limit.');
    return { count, depth };
  };

  const measure = (name: string): { count: number; depth: number } => {
    const object = own(objects, name);
    if (!isMap(object) || (!isNative && !isPlayed(object))) return { count: 1, depth: 0 };
    if (path.includes(name))
      throw sceneError('limit', `The group "${name}" contains itself: ${[...path, name].join(' → ')}.`);
    if (!known.has(name) && path.push(name) <= LIMITS.depth) {
      const inner = measureAll(
        childNames(object, isNative),
        object.type === 'matrix' && !isNative ? matrixSize(object) : 1,
      );
      known.set(path.pop()!, { count: inner.count + 1, depth: inner.depth + 1 });
    }
    const size = known.get(name);
    if (size && path.length + size.depth <= LIMITS.depth) return size;
    throw sceneError('limit', `"${name}" is nested more than 64 levels deep, which is the limit.`);
  };
  return measureAll(names, 1).count;
}
