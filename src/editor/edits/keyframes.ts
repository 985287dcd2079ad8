// Keyframes at times of the timeline, which are written as one track with offsets.
import { readKeyframes } from '../../packs/timeline/tracks/steps.js';
import type { Point } from '../../sdk/index.js';
import { valueOf } from '../canvas/objects.js';
import type { Session } from '../session.js';
import { removeTag, setAttributes, type Attributes } from '../source/markup.js';
import { declarationsIn, withDeclarations } from './declarations.js';
import { ensureNames } from './names.js';
import { scaleText, tidy, timeText } from './numbers.js';
import { addTrack, atFor, playheadOf, seek, timelineOf, tracksOf } from './tracks.js';
import { writeKeyframesToVariant } from './variant.js';

export interface Keyframe {
  time: number;
  values: Record<string, unknown>;
}

/** What a change on the canvas sets a keyframe for, once the object has any. */
const KEYED = ['x', 'y', 'rotation', 'scale', 'opacity'];
/** Two times that are closer than this are one, in ms. */
const SAME = 20;

const shownValue = (element: Element, name: string): string | number =>
  name === 'scale' ? asNumber(scaleText(valueOf<Point>(element, name))) : tidy(valueOf(element, name));

const asNumber = (value: string | number): string | number => (Number.isFinite(+value) ? +value : value);

/** `start` is that of its track. */
export function keyframesOf(tween: Element, start: number): Keyframe[] {
  const list = valueOf<Record<string, unknown>[] | undefined>(tween, 'keyframes');
  const [delay, duration] = ['delay', 'duration'].map((name) => valueOf(tween, name));
  return (
    list
      ? readKeyframes(
          list,
          () => (time) => time,
          () => undefined,
        )
      : []
  ).map(({ offset, values }, i) => ({
    time: Math.round(start + delay + offset * duration),
    values: list![i].easing ? { ...values, easing: list![i].easing } : values,
  }));
}

function attributesFor(keyframes: Keyframe[]): { start: number; duration: string; keyframes: string } {
  const sorted = [...keyframes].sort((a, b) => a.time - b.time);
  const [start, length] = [sorted[0].time, sorted.at(-1)!.time - sorted[0].time];
  const list = sorted.map(({ time, values }, i) =>
    i && i < sorted.length - 1 ? { offset: tidy((time - start) / (length || 1), 4), ...values } : values,
  );
  const json = JSON.stringify(list, undefined, ' ').replace(/,\n */g, ', ').replace(/\n */g, '');
  return { start, duration: timeText(length), keyframes: json };
}

/** With none left, the track goes. */
export function writeKeyframes(session: Session, tween: Element, keyframes: Keyframe[]): void {
  session.edit(() => patchKeyframes(session, tween, keyframes));
}

/** A phone's layout has places of its own, and shares the timing. */
function patchKeyframes(session: Session, tween: Element, keyframes: Keyframe[]): void {
  const [{ source }, tag] = [session, session.tagOf(tween)];
  if (!keyframes.length) return void session.patch([removeTag(source, tag)]);
  const { start, ...rest } = attributesFor(keyframes);
  const own = session.variant ? { duration: rest.duration } : rest;
  session.patch(setAttributes(source, tag, { at: atFor(session, tween, start), delay: undefined, ...own }));
  if (!session.variant) return;
  ensureNames(session, [tween]);
  writeKeyframesToVariant(session, tween, JSON.parse(rest.keyframes));
}

function keyAt(session: Session, element: Element, time: number, values: Attributes): void {
  const track = tracksOf(session, element).find(({ tween }) => tween.hasAttribute('keyframes'));
  const shown = (names: string[]): Attributes =>
    Object.fromEntries(names.map((name) => [name, shownValue(element, name)]));
  const given = Object.fromEntries(
    Object.entries(values).map(([name, value]) => [name, asNumber(value as string)]),
  );
  if (!track) {
    const { start, ...rest } = attributesFor([{ time, values: { ...shown(['x', 'y']), ...given } }]);
    return addTrack(session, element, { at: timeText(start), easing: 'ease-in-out', ...rest });
  }
  const all = keyframesOf(track.tween, track.start);
  const known = new Set(all.flatMap((each) => Object.keys(each.values)));
  // A prop that joins now stays as it was in the other keyframes.
  const joining = shown(Object.keys(values).filter((name) => !known.has(name) && KEYED.includes(name)));
  const keyframes = all.map((each) => ({ ...each, values: { ...each.values, ...joining } }));
  let here = keyframes.find((each) => Math.abs(each.time - time) < SAME);
  if (!here) keyframes.push((here = { time, values: shown(KEYED.filter((name) => known.has(name))) }));
  Object.assign(here.values, given);
  writeKeyframes(session, track.tween, keyframes);
}

export function addKeyframes(session: Session): void {
  const timeline = timelineOf(session);
  const time = timeline ? playheadOf(timeline) : 0;
  session.edit(() => session.selection.forEach((element) => keyAt(session, element, time, {})));
  seek(session, time);
}

/** What a prop is at the playhead, if a change of it would set a keyframe. */
export function keyedValueOf(session: Session, element: Element, name: string): string | number | undefined {
  const isKeyed =
    KEYED.includes(name) && tracksOf(session, element).some(({ tween }) => tween.hasAttribute('keyframes'));
  return isKeyed ? shownValue(element, name) : undefined;
}

/** Writes the values that a track shows at the playhead, and gives the rest. */
export function writeToTracks(session: Session, element: Element, values: Attributes): Attributes {
  const timeline = timelineOf(session);
  if (!timeline) return values;
  const [time, rest] = [playheadOf(timeline), { ...values }];
  const take = (test: (name: string) => boolean): Attributes => {
    const taken = Object.entries(rest).filter(([name, value]) => value !== undefined && test(name));
    for (const [name] of taken) delete rest[name];
    return Object.fromEntries(taken);
  };
  const tracks = tracksOf(session, element);
  const keyed = tracks.find(({ tween }) => tween.hasAttribute('keyframes'));
  const keyedNames = keyed
    ? [...KEYED, ...keyframesOf(keyed.tween, 0).flatMap((each) => Object.keys(each.values))]
    : [];
  const ofKeyframe = take((name) => keyedNames.includes(name));
  if (Object.keys(ofKeyframe).length) keyAt(session, element, time, ofKeyframe);
  for (const { tween } of tracks.filter(({ end }) => end <= time + SAME).reverse()) {
    const list = tween.getAttribute('to');
    const ofEnd = take((name) =>
      /^(?![+-]=)./.test(String((declarationsIn(list)[name] as string | undefined) ?? '')),
    );
    if (Object.keys(ofEnd).length)
      session.patch(
        setAttributes(session.source, session.tagOf(tween), { to: withDeclarations(list, ofEnd) }),
      );
  }
  return rest;
}
