// Gives phones a layout of their own, which starts as what a phone shows without one.
import type { Point } from '../../sdk/index.js';
import {
  drawsNothing,
  innerMatrixOf,
  isLaidOut,
  isScope,
  nameOf,
  objectsIn,
  restingValueOf,
  typeOf,
  valueOf,
} from '../canvas/objects.js';
import { PHONE, type Session } from '../session.js';
import { insertTags, markupOf, type Attributes } from '../source/markup.js';
import { declarationsIn, withDeclarations } from './declarations.js';
import { ensureNames } from './names.js';
import { scaleText, tidy } from './numbers.js';
import { targetsOf } from './tracks.js';

type Values = Record<string, unknown>;

const placedIn = (scope: Element): Element[] =>
  objectsIn(scope).flatMap((child) =>
    typeOf(child) === 'step'
      ? []
      : isScope(child)
        ? placedIn(child)
        : drawsNothing(child) || isLaidOut(child) || typeOf(child) === 'background'
          ? []
          : child,
  );

/** What the objects of the scene or of the open step, and their tracks, must be to look the same on the phone's stage. */
function measure(session: Session, scope: Element): [Element, string][] {
  const share = PHONE.width / session.player.app.screen.width;
  const { a: scale, tx, ty } = innerMatrixOf(scope).scale(share, share);
  const adapt = (values: Values): Values => {
    const changed = { ...values };
    for (const [name, shift] of Object.entries({ x: tx, y: ty, scale: 0 }))
      if (/^-?[\d.]+$/.test(String(values[name])))
        changed[name] = tidy(Number(values[name]) * scale + shift, name === 'scale' ? 3 : 0);
    return changed;
  };
  const tweens = [...session.player.querySelectorAll('scene-tween')];
  return placedIn(scope).flatMap((object): [Element, string][] => {
    const own = restingValueOf<Point>(object, 'scale');
    // A lesson wraps its texts to a phone.
    const names = ['x', 'y', ...(session.lesson && typeOf(object) === 'text' ? ['width', 'font-size'] : [])];
    const place = adapt(
      Object.fromEntries(names.map((name) => [name, tidy(restingValueOf(object, name) ?? 0)])),
    ) as Attributes;
    const to = withDeclarations(null, {
      ...place,
      width: place.width || undefined,
      scale: scaleText({ x: own.x * scale, y: own.y * scale }),
    });
    const tracks = tweens
      .filter((tween) => String(targetsOf(session, tween).map((target) => target === object)) === 'true')
      .flatMap((tween): [Element, string][] => {
        const keyframes = valueOf<Values[] | undefined>(tween, 'keyframes');
        const ends = ['from', 'to'].flatMap((name) =>
          tween.hasAttribute(name) ? [[name, declarationsIn(tween.getAttribute(name))] as const] : [],
        );
        const textOf = (change: (values: Values) => Values): string =>
          JSON.stringify({
            keyframes: keyframes?.map?.(change),
            ...Object.fromEntries(ends.map(([name, values]) => [name, change(values)])),
          });
        return textOf(adapt) === textOf((values) => values) ? [] : [[tween, textOf(adapt)]];
      });
    return [[object, to], ...tracks];
  });
}

export async function addVariant(session: Session): Promise<void> {
  const { step, steps, player, selection } = session;
  const found = measure(session, player);
  for (const each of steps) {
    session.openStep(each);
    await player.settled();
    found.push(...measure(session, each));
  }
  if (step) session.openStep(step);
  session.select(selection.filter((element) => session.mirror.has(element)));
  const changes = found.filter(([element]) => session.mirror.has(element));
  session.edit(() => {
    session.writeRoot();
    ensureNames(
      session,
      changes.map(([element]) => element),
    );
    const { source } = session;
    const sets = changes.map(([element, to]) => markupOf(source, 'set', { target: nameOf(element), to }));
    const variant = markupOf(
      source,
      'variant',
      { media: '(max-width: 600px)', ...PHONE },
      sets.length ? sets : '',
    );
    session.patch([insertTags(source, source.root, [variant], source.root.children[0])]);
  });
}
