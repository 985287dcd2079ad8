// The phone's own layout: a `<scene-variant>` with a `<scene-set>` for each object that differs there.
import { nameOf } from '../canvas/objects.js';
import type { Session } from '../session.js';
import { insertTags, markupOf, removeTag, setAttributes, type Attributes } from '../source/markup.js';
import { declarationsIn, withDeclarations } from './declarations.js';

/** Places, sizes and looks may differ on a phone. What a lesson says and does may not. */
export const ADAPTABLE =
  /^(x|y|scale|rotation|opacity|origin|hidden|fill|layout|columns|gap|padding|.*(width|height|radius|align|color|size))$/;

const setOf = (variant: Element, element: Element): Element | undefined =>
  [...variant.children].findLast((set) => set.getAttribute('target')?.replace(/^#/, '') === nameOf(element));

export function adaptedValuesOf({ variant }: Session, element: Element): Record<string, unknown> {
  return declarationsIn((variant && setOf(variant, element)?.getAttribute('to')) ?? null);
}

/** The objects must have names. */
export function writeToVariant(session: Session, changes: Map<Element, Attributes>): void {
  const [{ source }, variant] = [session, session.variant!];
  const added: string[] = [];
  const patches = [...changes].flatMap(([element, values]) => {
    const set = setOf(variant, element);
    const to = withDeclarations(set?.getAttribute('to') ?? null, values);
    if (set)
      return to ? setAttributes(source, session.tagOf(set), { to }) : removeTag(source, session.tagOf(set));
    if (to) added.push(markupOf(source, 'set', { target: nameOf(element), to }));
    return [];
  });
  session.patch(patches);
  if (added.length) session.patch([insertTags(session.source, session.tagOf(variant), added)]);
}

/** Keyframes are a list, which only JSON can hold. The track must have a name. */
export function writeKeyframesToVariant(session: Session, tween: Element, keyframes: unknown): void {
  const [{ source }, variant] = [session, session.variant!];
  const [set, to] = [setOf(variant, tween), JSON.stringify({ keyframes })];
  const markup = markupOf(source, 'set', { target: nameOf(tween), to });
  session.patch(
    set
      ? setAttributes(source, session.tagOf(set), { to })
      : [insertTags(source, session.tagOf(variant), [markup])],
  );
}
