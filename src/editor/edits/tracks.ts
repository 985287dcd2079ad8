// A timeline's tracks: finding them, timing them, and the entrances that can be picked.
import type { SceneTimelineElement } from '../../timeline.js';
import { nameOf, parentOf, scheduleOf, typeOf, valueOf } from '../canvas/objects.js';
import type { Session } from '../session.js';
import { insertTags, markupOf, removeTag, setAttributes, type Attributes } from '../source/markup.js';
import { ensureNames } from './names.js';
import { timeText } from './numbers.js';

/** Each ends on the object's own values, so it can still be moved. */
export const ENTRANCES: Record<string, Attributes> = {
  'Fade in': { from: 'opacity: 0', easing: 'ease-out' },
  Rise: { from: 'opacity: 0; y: +=60', easing: 'ease-out' },
  'Slide from the left': { from: 'opacity: 0; x: -=200', easing: 'ease-out' },
  'Slide from the right': { from: 'opacity: 0; x: +=200', easing: 'ease-out' },
  Drop: { from: 'opacity: 0; y: -=200', easing: 'bounce' },
  Grow: { from: 'scale: 0', easing: 'overshoot' },
};
export const entranceNameOf = (tween: Element | undefined): string | undefined =>
  Object.keys(ENTRANCES).find((name) => ENTRANCES[name].from === tween?.getAttribute('from'));

export const EASINGS = ['linear', 'ease', 'ease-in', 'ease-out', 'ease-in-out', 'overshoot', 'bounce'];
/** In ms. */
const [ENTRANCE_TIME, SHORTEST] = [700, 50];

/** The outermost one around the selection, or else the first that shows. */
export function timelineOf({ selection: [chosen], step, player }: Session): SceneTimelineElement | undefined {
  const all = [...(step ?? player).querySelectorAll('scene-timeline')];
  return all.find((timeline) => timeline.contains(chosen)) ?? all[0];
}

export function targetsOf(session: Session, tween: Element): Element[] {
  const target = tween.getAttribute('target')?.trim();
  const named = target ? session.player.getObject(target) : parentOf(tween);
  try {
    return named ? [named] : [...session.player.querySelectorAll(target!)];
  } catch {
    return [];
  }
}

/** Those that move it and nothing else, earliest first. */
export function tracksOf(
  session: Session,
  element: Element,
): { tween: Element; start: number; end: number }[] {
  const timeline = timelineOf(session);
  const isOwn = (tween: Element): boolean =>
    tween.hasAttribute('target')
      ? tween.getAttribute('target')!.trim().replace(/^#/, '') === nameOf(element)
      : parentOf(tween) === element;
  return [...(timeline ? scheduleOf(timeline).spans : [])]
    .flatMap(([tween, span]) => (typeOf(tween) === 'tween' && isOwn(tween) ? { tween, ...span } : []))
    .sort((a, b) => a.start - b.start);
}

/** A time of the timeline as the `at` of a tag, which counts from its clip. */
export function atFor(session: Session, element: Element, time: number): string {
  const clip = element.parentElement!.closest('scene-clip');
  return timeText(time - (scheduleOf(timelineOf(session)!).spans.get(clip!)?.start ?? 0));
}

/** Moves the start and the end of a track, a clip or a cue, each by a time. */
export function retime(session: Session, element: Element, startBy: number, endBy: number): void {
  const { start, end } = scheduleOf(timelineOf(session)!).spans.get(element)!;
  const isTween = typeOf(element) === 'tween';
  const [duration, runs] = isTween
    ? [valueOf(element, 'duration'), valueOf(element, 'repeat') + 1]
    : [end - start, 1];
  const isMove = startBy === endBy;
  const shift = Math.max(-start, isMove ? startBy : Math.min(startBy, (duration - SHORTEST) * runs));
  const values = {
    ...(shift && { at: atFor(session, element, start + shift) }),
    ...(!isMove &&
      typeOf(element) !== 'cue' && {
        duration: timeText(Math.max(SHORTEST, duration + (endBy - shift) / runs)),
      }),
  };
  session.patch(setAttributes(session.source, session.tagOf(element), values));
}

/** Adds a track, and a timeline if there is none. A timeline can move objects that are beside it. */
export function addTrack(session: Session, element: Element, attributes: Attributes): void {
  session.writeRoot();
  const [target] = ensureNames(session, [element]);
  const [{ source }, timeline] = [session, timelineOf(session)];
  const tween = markupOf(source, 'tween', { target, ...attributes });
  const markup = timeline ? tween : markupOf(source, 'timeline', { autoplay: true }, [tween]);
  session.patch([insertTags(source, session.tagOf(timeline ?? session.step ?? session.player), [markup])]);
}

export const entranceOf = (session: Session, element: Element): Element | undefined =>
  tracksOf(session, element).find(({ tween }) => tween.matches('[from]:not([to], [keyframes])'))?.tween;

/** No name takes it away. A new one follows the entrances that there are. */
export function setEntrance(session: Session, elements: Element[], name: string): void {
  session.edit(() => {
    for (const element of elements) {
      const [known, values] = [entranceOf(session, element), ENTRANCES[name]];
      const { source } = session;
      if (known)
        session.patch(
          values
            ? setAttributes(source, session.tagOf(known), values)
            : [removeTag(source, session.tagOf(known))],
        );
      else if (values)
        addTrack(session, element, {
          at: timeText(endOfEntrances(session)),
          duration: timeText(ENTRANCE_TIME),
          ...values,
        });
    }
  });
  const ends = elements.flatMap((element) =>
    tracksOf(session, element).filter(({ tween }) => tween === entranceOf(session, element)),
  );
  seek(session, Math.max(timelineOf(session)?.currentTime ?? 0, ...ends.map(({ end }) => end)));
}

/** From then on, all that comes in can be seen. */
function endOfEntrances(session: Session): number {
  const timeline = timelineOf(session);
  const spans = [...(timeline ? scheduleOf(timeline).spans : [])];
  return Math.max(
    0,
    ...spans.flatMap(([tween, { end }]) => (tween.matches('[from]:not([to], scene-clip *)') ? end : [])),
  );
}

/** Where the author has put each playhead. It may lie beyond the end, to set a keyframe there. */
const playheads = new WeakMap<Element, number>();

export const playheadOf = (timeline: SceneTimelineElement): number =>
  playheads.get(timeline) ?? timeline.currentTime;

export function seek(session: Session, time: number): void {
  const timeline = timelineOf(session);
  if (!timeline) return;
  playheads.set(timeline, Math.max(0, time));
  timeline.currentTime = Math.min(playheadOf(timeline), scheduleOf(timeline).extent);
  session.update();
}

/** Keeps the canvas at the playhead, and brings the playhead to what is selected in a clip or a cue. */
export function settlePlayhead(session: Session, showsSelection: boolean): void {
  const timeline = timelineOf(session);
  if (!timeline?.isConnected) return;
  const time = playheads.get(timeline) ?? endOfEntrances(session);
  const holder = showsSelection ? session.selection[0]?.closest('scene-clip, scene-cue') : undefined;
  const span = holder && scheduleOf(timeline).spans.get(holder);
  if (span && (time < span.start || time >= span.end)) return seek(session, span.start);
  timeline.currentTime = Math.min(time, scheduleOf(timeline).extent);
  session.update();
}
