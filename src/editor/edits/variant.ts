// The phone's own layout: a `<scene-variant>` with a `<scene-set>` for each object that differs there.
import type { Point } from '../../sdk/index.js';
import {
  drawsNothing,
  isLaidOut,
  isScope,
  nameOf,
  objectsIn,
  restingValueOf,
  typeOf,
} from '../canvas/objects.js';
import { PHONE, type Session } from '../session.js';
import { insertTags, markupOf, removeTag, setAttributes, type Attributes } from '../source/markup.js';
import { declarationsIn, withDeclarations } from './declarations.js';
import { ensureNames } from './names.js';
import { scaleText, tidy } from './numbers.js';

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

const placedIn = (scope: Element): Element[] =>
  objectsIn(scope).flatMap((child) =>
    isScope(child)
      ? placedIn(child)
      : drawsNothing(child) || isLaidOut(child) || typeOf(child) === 'background'
        ? []
        : child,
  );

/** It starts as the scene made smaller, so that nothing lies beyond the new stage. */
export function addVariant(session: Session): void {
  session.edit(() => {
    session.writeRoot();
    const objects = placedIn(session.player);
    const share = PHONE.width / (Number(session.player.getAttribute('width')) || session.player.width);
    const names = ensureNames(session, objects);
    const { source } = session;
    const sets = objects.map((object, i) => {
      const [x, y] = ['x', 'y'].map((axis) => tidy(restingValueOf(object, axis) * share, 0));
      const own = restingValueOf<Point>(object, 'scale');
      const to = withDeclarations(null, { x, y, scale: scaleText({ x: own.x * share, y: own.y * share }) });
      return markupOf(source, 'set', { target: names[i], to });
    });
    const variant = markupOf(
      source,
      'variant',
      { media: '(max-width: 600px)', ...PHONE },
      sets.length ? sets : '',
    );
    session.patch([insertTags(source, source.root, [variant], source.root.children[0])]);
  });
}
