// Which objects a pointer or a marquee means.
import { overlap } from '../../packs/diagram/geometry.js';
import { boxContains, type Box, type Point } from '../../sdk/index.js';
import { topObjectsIn } from '../edits/arrange.js';
import type { Session } from '../session.js';
import {
  boundsOf,
  boxOf,
  isDrawn,
  isInkAt,
  isScope,
  matrixOf,
  objectsIn,
  parentOf,
  settle,
  typeOf,
} from './objects.js';

/** Few could hit their ink. */
const THIN = /^(svg-path|animated-svg-path|particles|link)$/;

function isAt(element: Element, point: Point, isLoose: boolean): boolean {
  const type = typeOf(element);
  if (isScope(element) || /^group$|background$/.test(type)) return false;
  if (!boxContains(boxOf(element), matrixOf(element).applyInverse(point))) return false;
  return (isLoose && THIN.test(type)) || isInkAt(element, point);
}

function pathIn(parent: Element, point: Point, isLoose: boolean): Element[] {
  // What a lesson lays out takes all the room that is left, so it comes after what has been placed.
  const children = objectsIn(parent).sort(
    (a, b) => +(typeOf(b) === 'question') - +(typeOf(a) === 'question'),
  );
  for (const child of children.reverse()) {
    if (!isDrawn(child)) continue;
    const inner = child.firstElementChild ? pathIn(child, point, isLoose) : [];
    if (inner.length) return isScope(child) ? inner : [child, ...inner];
    if (isAt(child, point, isLoose)) return [child];
  }
  return [];
}

/** The object in front at a point of the stage, last, after those around it. */
export function pathAt({ player }: Session, point: Point): Element[] {
  if (player.firstElementChild) settle(player.firstElementChild);
  const exact = pathIn(player, point, false);
  return exact.length ||
    !player.querySelector('scene-svg-path, scene-animated-svg-path, scene-particles, scene-link')
    ? exact
    : pathIn(player, point, true);
}

/** A click takes a whole group, unless the selection is inside that already. */
export function pickFrom({ selection }: Session, path: Element[], isDeep: boolean): Element | undefined {
  const parents = new Set(selection.map(parentOf));
  return isDeep ? path.at(-1) : (path.findLast((element) => parents.has(parentOf(element))) ?? path[0]);
}

/** Gives a function that finds what an area touches. The boxes are measured once. */
export function marqueeOf({ player }: Session): (area: Box) => Element[] {
  const boxes = topObjectsIn(player).map((element) => ({ element, ...boundsOf(element) }));
  return (area) => boxes.flatMap((box) => (overlap(box, area) ? box.element : []));
}
