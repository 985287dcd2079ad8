import type { Action } from '../../engine/scene/actions.js';
import type { Member } from '../objects/members.js';
import type { Step } from '../run/step.js';
import { isMap, listOf, numberOf, own, textOf, type Data } from '../values.js';
import type { DefineAction } from './define.js';
import { FADE_OUT } from './skeleton.js';

const MOUTH_TRACK = 3;
/** Mouth movements closer than this are one, in seconds. */
const PAUSE = 0.1;
const HIGHLIGHT = 0x00b2ff;
const HIGHLIGHT_FADE = 100;

/** Something that lasts from `start` to `end`, in seconds from now. */
interface Cue {
  start: number;
  end: number;
  begin(): void;
  finish(isInterrupted: boolean): void;
}

/** Plays an action's sound, if any, with its cues, and finishes when all have. */
function playWithCues(action: Action, step: Step, cuesFor: (length: number) => Cue[]): void {
  if (step.scope.flow.isSkipping) return;
  const { services, clock, signal } = step;
  const finish = step.defer();
  let running = 1;
  const done = (): void => void (--running === 0 && finish());

  const start = (length: number): void => {
    if (signal.aborted) return;
    for (const cue of cuesFor(length)) {
      running++;
      const end = (isInterrupted: boolean): void => {
        cancel();
        signal.removeEventListener('abort', interrupt);
        if (hasBegun && !services.signal.aborted) cue.finish(isInterrupted);
        done();
      };
      const interrupt = (): void => end(true);
      let hasBegun = false;
      let cancel = clock.after(cue.start * 1000, () => {
        hasBegun = true;
        cue.begin();
        cancel = clock.after((cue.end - Math.max(0, cue.start)) * 1000, () => end(false));
      });
      signal.addEventListener('abort', interrupt);
    }
  };
  if (action.audio == null) {
    start(0);
    done();
  } else
    services.sounds.play(
      { ...action, id: action.audio, audio: null, offset: null, loop: false },
      step,
      done,
      start,
    );
}

function mouthCues(action: Action, step: Step, length: number): Cue[] {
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
    begin: () => step.call(member, 'setAnimation', track, span.anim, true),
    finish: () => step.call(member, 'removeAnimation', track, FADE_OUT),
  }));
}

function highlightCue(
  member: Member,
  index: number,
  fill: unknown,
  [start, length]: number[],
  step: Step,
): Cue {
  const { blendColors, readColor } = step.services.host;
  const color = readColor(fill) ?? HIGHLIGHT;
  const paint = (value: unknown): unknown => step.call(member, 'styleChunk', index, { fill: value });
  let resting: unknown;
  let stopFading = (): void => undefined;
  return {
    start,
    end: start + length + HIGHLIGHT_FADE / 1000,
    begin() {
      resting = member.restingFills.get(index) ?? own(step.call(member, 'getChunkStyle', index), 'fill');
      member.restingFills.set(index, resting);
      paint(color);
      const fadeAt = step.clock.now + length * 1000;
      stopFading = step.clock.onFrame((_, now) => {
        if (now > fadeAt)
          paint(blendColors(color, readColor(resting) ?? 0, Math.min(1, (now - fadeAt) / HIGHLIGHT_FADE)));
      });
    },
    finish() {
      stopFading();
      member.restingFills.delete(index);
      paint(resting);
    },
  };
}

function readingCues(action: Action, step: Step): Cue[] {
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
    return isKept ? highlightCue(member, chunk, action.fill, [at - start, length], step) : [];
  });
}

export function defineSpeechActions(defineAction: DefineAction): void {
  defineAction('audio', (action, step) => step.services.sounds.play(action, step, step.defer()));
  defineAction('placeholder-audio', (action, step) => {
    const item = step.services.variables.get(action['var-name']);
    const fields: Data = Object.fromEntries(
      ['id', 'start', 'duration', 'offset'].map((key) => [key, own(item, action[key])]),
    );
    step.services.sounds.play({ ...action, ...fields }, step, step.defer());
  });
  defineAction('mute-background-music', (_, { services }) => services.sounds.muteMusic(true));
  defineAction('unmute-background-music', (_, { services }) => services.sounds.muteMusic(false));

  defineAction('animation-sequence', (action, step) =>
    playWithCues(action, step, (length) => mouthCues(action, step, length)),
  );
  defineAction('text-animation', (action, step) =>
    playWithCues(action, step, () => readingCues(action, step)),
  );
  const counterOf = ({ target }: Action): string => `chunk-${textOf(target)}-animated`;
  defineAction('animate-next-text', (action, step) => {
    const chunk = (numberOf(step.variables.get(counterOf(action))) ?? -1) + 1;
    step.variables.set(counterOf(action), chunk);
    step.branch({
      type: 'text-animation',
      target: action.target,
      fill: action.fill,
      data: [{ chunk, at: 0, duration: 0.5 }],
    });
  });
  defineAction(
    'reset-animate-text',
    (action, { services }) => void services.host.variables.delete(counterOf(action)),
  );
}
