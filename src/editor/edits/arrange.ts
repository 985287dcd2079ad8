// Commands on the selection: where its objects lie, and how they are nested.
import { uniteBoxes, type Box, type Point } from '../../sdk/index.js';
import {
  boundsOf,
  drawsNothing,
  holdsObjects,
  innerMatrixOf,
  isDrawn,
  isLaidOut,
  isScope,
  nameOf,
  objectsIn,
  outerMatrixOf,
  parentOf,
  settle,
  typeOf,
  valueOf,
} from '../canvas/objects.js';
import { Grip, placeWithin } from '../canvas/transforms.js';
import { Refusal, type Session } from '../session.js';
import {
  insertTags,
  markupOf,
  removeTag,
  replaceTag,
  setAttributes,
  textOf,
  type Attributes,
} from '../source/markup.js';
import { behaviourOf, setBehaviour } from './behaviour.js';
import { namer, titleOf } from './names.js';
import { tidy } from './numbers.js';
import { writeProps } from './props.js';

export type Axis = 'x' | 'y';

const lengthOf = (box: Box, axis: Axis): number => (axis === 'x' ? box.width : box.height);

/** Those of the selection that can be taken hold of. */
export function movable({ selection }: Session): Element[] {
  if (selection.length) settle(selection[0]);
  return selection.filter(
    (element) =>
      isDrawn(element) && !isLaidOut(element) && !/^(step|lesson|timeline|cue)$/.test(typeOf(element)),
  );
}

export function commitGrips(session: Session, grips: Grip[]): void {
  for (const grip of grips) grip.release();
  const changed = grips.filter(({ values }) => Object.keys(values).length);
  if (changed.length)
    writeProps(session, new Map(changed.map(({ element, values }) => [element, values])), true);
}

function moveEach(session: Session, elements: Element[], distances: Point[]): void {
  const grips = elements.map((element) => new Grip(element));
  grips.forEach((grip, i) => grip.move(distances[i], true));
  commitGrips(session, grips);
}

export function nudge(session: Session, by: Point): void {
  const elements = movable(session);
  moveEach(
    session,
    elements,
    elements.map(() => by),
  );
}

/** `share` is 0 for the start, 0.5 for the middle and 1 for the end. One object aligns to the stage. */
export function align(session: Session, axis: Axis, share: number): void {
  const elements = movable(session);
  const boxes = elements.map(boundsOf);
  const { width, height } = session.player;
  const whole = boxes.length > 1 ? uniteBoxes(boxes) : { x: 0, y: 0, width, height };
  const lineOf = (box: Box): number => box[axis] + share * lengthOf(box, axis);
  moveEach(
    session,
    elements,
    boxes.map((box) => ({ x: 0, y: 0, [axis]: lineOf(whole) - lineOf(box) })),
  );
}

/** Makes the gaps between them equal. */
export function distribute(session: Session, axis: Axis): void {
  const elements = movable(session).sort((a, b) => boundsOf(a)[axis] - boundsOf(b)[axis]);
  if (elements.length < 3) return session.say('Select three or more objects to space them evenly.');
  const boxes = elements.map(boundsOf);
  const whole = uniteBoxes(boxes);
  const gap =
    boxes.reduce((left, box) => left - lengthOf(box, axis), lengthOf(whole, axis)) / (boxes.length - 1);
  let edge = whole[axis];
  const distances = boxes.map((box) => {
    const by = edge - box[axis];
    edge += lengthOf(box, axis) + gap;
    return { x: 0, y: 0, [axis]: by };
  });
  moveEach(session, elements, distances);
}

/** The tracks of these objects and what a phone does with them, where those are written elsewhere. */
export function followersOf({ player }: Session, elements: Element[]): Element[] {
  const targetsIn = (all: Element[]): Element[] => {
    const names = new Set(
      all.flatMap((element) => [element, ...element.querySelectorAll('*')].map(nameOf)).filter(Boolean),
    );
    return [...player.querySelectorAll(':is(scene-tween, scene-set)[target]')].filter(
      (each) =>
        names.has(each.getAttribute('target')!) && !elements.some((element) => element.contains(each)),
    );
  };
  // A phone may have keyframes of its own for a track.
  return targetsIn([...elements, ...targetsIn(elements)]);
}

/** What follows them goes too, and a click that led to them does nothing any more. */
export function remove(session: Session, elements = session.selection): void {
  const isGone = (each: Element | undefined): boolean =>
    elements.some((element) => element.contains(each ?? null));
  const clickers = [...session.player.querySelectorAll('[action-click]')].filter(
    (each) => !isGone(each) && isGone(behaviourOf(session, each)?.target),
  );
  session.edit(() => {
    session.patch(
      [...elements, ...followersOf(session, elements)].map((element) =>
        removeTag(session.source, session.tagOf(element)),
      ),
    );
    for (const each of clickers) setBehaviour(session, each);
    if (clickers.length) session.say(`A click on “${titleOf(clickers[0])}” led there, and now does nothing.`);
  });
}

/** Its markup for a place in another parent, where it looks the same. */
function markupWithin(
  session: Session,
  element: Element,
  outer: ReturnType<typeof innerMatrixOf>,
  more: Attributes = {},
): string {
  const values = drawsNothing(element) || !isDrawn(element) ? {} : placeWithin(element, outer);
  if (!values)
    throw new Refusal(
      `“${titleOf(element)}” would lose its shape, since it is turned inside a stretched group.`,
    );
  const [{ source }, tag] = [session, session.tagOf(element)];
  return textOf(source, tag, setAttributes(source, tag, { ...values, ...more }));
}

/** Puts them in a parent: before one of its children, or else last. */
export function moveTo(session: Session, elements: Element[], parent: Element, before?: Element): void {
  while (before && elements.includes(before)) before = before.nextElementSibling ?? undefined;
  const isThere = elements.every(
    (element, i) =>
      element.parentElement === parent && element.nextElementSibling === (elements[i + 1] ?? before ?? null),
  );
  if (isThere || elements.some((element) => element.contains(parent))) return;
  session.edit(() => {
    const markups = elements.map((element) =>
      element.parentElement === parent || !holdsObjects(parent)
        ? textOf(session.source, session.tagOf(element))
        : markupWithin(session, element, innerMatrixOf(parent)),
    );
    const { source } = session;
    const insertion = insertTags(source, session.tagOf(parent), markups, before && session.tagOf(before));
    session.patch([
      ...elements.map((element) => removeTag(source, session.tagOf(element))),
      { ...insertion, selects: true },
    ]);
  });
}

const siblingsIn = ({ selection }: Session): Element[] =>
  selection.filter((each) => each.parentElement === selection[0].parentElement);

/** By one place, or with `Infinity` all the way. Later tags are drawn in front. */
export function reorder(session: Session, by: number): void {
  const elements = siblingsIn(session);
  if (!elements.length) return;
  const all = [...elements[0].parentElement!.children];
  const place = by > 0 ? all.indexOf(elements.at(-1)!) + 1 + by : Math.max(0, all.indexOf(elements[0]) + by);
  moveTo(session, elements, elements[0].parentElement!, all[place]);
}

export function group(session: Session): void {
  session.edit(() => {
    const elements = session.selection.filter((element) => !drawsNothing(element));
    if (elements.some((element) => /^(step|question|choice|target|lesson)$/.test(typeOf(element))))
      throw new Refusal('The parts of a lesson cannot be grouped, since the lesson lays them out.');
    const last = elements.at(-1);
    if (!last) return;
    const { source } = session;
    const markups = elements.map((element) => markupWithin(session, element, outerMatrixOf(last)));
    const markup = markupOf(source, 'group', { id: namer(session)('group') }, markups);
    const others = elements.slice(0, -1).map((element) => removeTag(source, session.tagOf(element)));
    session.patch([...others, { ...replaceTag(source, session.tagOf(last), [markup]), selects: true }]);
  });
}

export function ungroup(session: Session): void {
  session.edit(() => {
    const { source } = session;
    const patches = session.selection
      .filter((element) => typeOf(element) === 'group')
      .map((element) => {
        const tweens = [...session.player.querySelectorAll('scene-tween')];
        if (
          tweens.some(
            (tween) =>
              (tween.getAttribute('target') ?? parentOf(tween)) ===
              (tween.hasAttribute('target') ? nameOf(element) : element),
          )
        )
          throw new Refusal(`“${titleOf(element)}” is animated as a whole. Take its animation away first.`);
        const opacity = valueOf(element, 'opacity');
        const tag = session.tagOf(element);
        // Comments, and tags that are no objects, keep their places among the rest.
        const comments = [tag.inside.from, ...tag.children.map(({ to }) => to)].map((from, i) =>
          source.text.slice(from, tag.children[i]?.from ?? tag.inside.to).trim(),
        );
        const markups = tag.children.flatMap((child, i) => {
          const own = session.mirror.elementOf(child);
          if (!own || drawsNothing(own)) return [textOf(source, child), comments[i + 1]];
          const faded = opacity < 1 ? { opacity: tidy(opacity * valueOf(own, 'opacity')) } : {};
          const placed = isLaidOut(own)
            ? {
                x: tidy(valueOf(own, 'x')),
                y: tidy(valueOf(own, 'y')),
                ...placeWithin(own, outerMatrixOf(element)),
              }
            : {};
          return [
            markupWithin(session, own, outerMatrixOf(element), { ...placed, ...faded }),
            comments[i + 1],
          ];
        });
        return { ...replaceTag(source, tag, [comments[0], ...markups].filter(Boolean)), selects: true };
      });
    session.patch(patches);
  });
}

/** What a click can select at the top of the open step, or of the stage. */
export const topObjectsIn = (scope: Element): Element[] =>
  objectsIn(scope).flatMap((child) =>
    !isDrawn(child) || /background$/.test(child.localName)
      ? []
      : isScope(child)
        ? topObjectsIn(child)
        : child,
  );
