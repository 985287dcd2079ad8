// What goes with speech: the movements of a mouth, and the words of a text lighting up.
import type { Action } from '../../engine/scene/actions.js';
import type { Member } from '../objects/member.js';
import type { Step } from '../run/step.js';
import type { Task } from '../run/tasks.js';
import type { Data } from '../values.js';
import { isMap, listOf, numberOf, own, textOf } from '../values.js';
import { FADE_OUT } from './skeleton.js';

const MOUTH_TRACK = 3;
/** Mouth movements closer than this are one, in seconds. */
const PAUSE = 0.1;
const HIGHLIGHT = 0x00b2ff;
const HIGHLIGHT_FADE = 100;

/** Something that lasts from `start` to `end`, in seconds from the start of the speech. */
export interface Cue {
  start: number;
  end: number;
  /** With `isResumed`, it had begun when the state was saved. */
  begin(isResumed: boolean): void;
  finish(): void;
}

export function mouthCues(action: Action, step: Step, length: number): Cue[] {
  const member = action.target == null ? undefined : step.target(action.target, 'skeleton');
  if (!member) return [];
  const track = numberOf(action.track) ?? MOUTH_TRACK;
  const start = numberOf(action.start) ?? numberOf(action.offset) ?? 0;
  const end = numberOf(action.end) ?? start + (numberOf(action.duration) ?? Infinity);
  const spans: { start: number; end: number; anim: string }[] = [];
  for (const entry of listOf(action.data).filter(isMap)) {
    const span = {
      start: numberOf(entry.start) ?? 0,
      end: numberOf(entry.end) ?? 0,
      anim: textOf(entry.anim ?? 'talk'),
    };
    const last = spans.at(-1);
    if (last && span.start - last.end < PAUSE) last.end = Math.max(last.end, span.end);
    else spans.push(span);
  }
  const within = spans.filter((span) => span.end > start && span.start < end);
  if (!within.length) within.push({ start, end: end < Infinity ? end : start + length, anim: 'talk' });
  return within.map((span) => ({
    start: span.start - start,
    end: span.end - start,
    // A skeleton saves its own clips.
    begin: (isResumed) => isResumed || step.call(member, 'setAnimation', track, span.anim, true),
    finish: () => step.call(member, 'removeAnimation', track, FADE_OUT),
  }));
}

function highlightCue(
  member: Member,
  index: number,
  fill: unknown,
  [start, length]: number[],
  task: Task<{ resting?: Data }>,
): Cue {
  const { step, state } = task;
  const { blendColors, readColor } = step.services.host;
  const color = readColor(fill) ?? HIGHLIGHT;
  const paint = (value: unknown): unknown => step.call(member, 'styleChunk', index, { fill: value });
  let resting: unknown;
  let stopFading = (): void => undefined;
  return {
    start,
    end: start + length + HIGHLIGHT_FADE / 1000,
    begin(isResumed) {
      const shown = isResumed
        ? own(state.resting, index)
        : own(step.call(member, 'getChunkStyle', index), 'fill');
      resting = member.restingFills.get(index) ?? shown;
      member.restingFills.set(index, resting);
      state.resting = { ...state.resting, [index]: resting };
      const fadeAt = (Math.max(0, start) + length) * 1000;
      const fade = (): unknown =>
        paint(
          blendColors(color, readColor(resting) ?? 0, Math.min(1, (task.elapsed - fadeAt) / HIGHLIGHT_FADE)),
        );
      if (task.elapsed > fadeAt) fade();
      else paint(color);
      stopFading = step.clock.onFrame(() => task.elapsed > fadeAt && fade());
    },
    finish() {
      stopFading();
      member.restingFills.delete(index);
      delete state.resting![index];
      paint(resting);
    },
  };
}

export function readingCues(action: Action, task: Task<{ resting?: Data }>): Cue[] {
  const { step } = task;
  const member = step.target(action.target);
  if (!member) return [];
  const count = numberOf(step.call(member, 'getChunkCount')) ?? 0;
  const start = numberOf(action.start) ?? 0;
  const end = start + (numberOf(action.duration) ?? Infinity);
  return listOf(action.data).flatMap((entry) => {
    const [chunk = -1, at = 0, until, duration] = ['chunk', 'at', 'end', 'duration'].map((key) =>
      numberOf(own(entry, key)),
    );
    const length = duration ?? (until ?? at) - at;
    const isKept = chunk >= 0 && chunk < count && (until ?? at + length) >= start && at <= end;
    return isKept ? highlightCue(member, chunk, action.fill, [at - start, length], task) : [];
  });
}
