import type { Action } from '../../engine/scene/actions.js';
import { phraseOf } from '../run/sounds.js';
import type { Step } from '../run/step.js';
import type { Task } from '../run/tasks.js';
import { defineTask } from '../run/tasks.js';
import { isTruthy, numberOf, own, textOf, type Data } from '../values.js';
import type { Cue } from './cues.js';
import { mouthCues, readingCues } from './cues.js';
import type { DefineAction } from './define.js';

/** The old format's files are recorded loud, and count on these. */
const LEGACY_GAINS = { music: 0.08, effects: 0.4 };
/** The keys of an action that bear on its sound and its cues. */
const SOUND_KEYS = 'audio id start end duration offset loop volume target track fill data phrase-text'.split(
  ' ',
);

interface Speech {
  action: Data;
  cues?: 'mouth' | 'reading';
  /** `delayed` until its `offset` has passed. From `playing` on, `elapsed` is the place in the sound. */
  phase: 'delayed' | 'loading' | 'playing';
  /** How many of its moments have passed: the starts and ends of its cues, and the end of its sound. */
  passed: number;
  /** That of its sound, in ms. With it, a resume keeps its place among other timers, and need not wait for the file. */
  length?: number;
  /** The colours that its highlighted chunks go back to. */
  resting?: Data;
}

/** Plays from the task's place on. `length` is that of the sound, in ms. */
function playMoments(task: Task<Speech>, length: number, onSoundEnd: () => void): void {
  const { step, state } = task;
  const cues =
    state.cues === 'mouth'
      ? mouthCues(state.action, step, length / 1000)
      : state.cues
        ? readingCues(state.action, task)
        : [];
  const begun = new Set<Cue>();
  const moments: { time: number; cue?: Cue; isStart?: boolean }[] = [{ time: length }];
  for (const cue of cues) moments.push({ time: Math.max(0, cue.start) * 1000, cue, isStart: true });
  for (const cue of cues) moments.push({ time: Math.max(0, cue.start, cue.end) * 1000, cue });
  moments.sort((a, b) => a.time - b.time);

  for (const { cue, isStart } of moments.slice(0, state.passed))
    if (cue) begun[isStart ? 'add' : 'delete'](cue);
  for (const cue of begun) cue.begin(true);
  task.onEnd(() => begun.forEach((cue) => step.services.signal.aborted || cue.finish()));

  const wait = (): void => {
    const moment = moments[state.passed];
    if (!moment) return task.finish();
    task.at(moment.time, () => {
      const { cue, isStart } = moment;
      state.passed++;
      if (cue) begun[isStart ? 'add' : 'delete'](cue);
      if (!cue) onSoundEnd();
      else if (isStart) cue.begin(false);
      else cue.finish();
      if (task.isActive) wait();
    });
  };
  // Speech with neither a sound nor a cue takes no time at all.
  if (state.cues && state.action.audio == null && !cues.length) task.finish();
  else wait();
}

/** Plays an action's sound, if any, with its cues. A file that cannot play takes the action's `duration`. */
function runSpeech(task: Task<Speech>): void {
  const { step, state } = task;
  const { host, template, presence, sounds, interpreter } = step.services;
  const { action, cues } = state;
  const id = cues ? action.audio : action.id;
  const url = textOf((cues ? undefined : action.audio) ?? own(template.audio, id) ?? id);
  const start = Math.max(0, numberOf(action.start) ?? 0) * 1000;
  const duration = (numberOf(action.duration) ?? Infinity) * 1000;
  const loop = !cues && isTruthy(action.loop);
  const channel = loop ? 'music' : 'effects';
  const volume = Math.max(0, numberOf(action.volume) ?? 1) * (template.isNative ? 1 : LEGACY_GAINS[channel]);
  if (loop && !task.resumed) step.halt();
  task.endWithFlow();

  // A script that runs an action of a hidden player does want to be heard.
  const isUnasked =
    step.services.actions.triggeredBy('start').length + step.services.actions.triggeredBy('render').length >
    0;
  let stop: (() => void) | undefined;
  let [hasBegun, hasSoundEnded] = [false, false];
  task.onEnd(() => stop?.());
  const begin = (length: number, isHeard: boolean): void => {
    if (!task.isActive) return;
    if (state.phase !== 'playing') task.restartTime();
    state.phase = 'playing';
    const { elapsed } = task;
    if (isHeard && !hasSoundEnded)
      stop = sounds.play(url, {
        start,
        duration,
        loop,
        channel,
        volume,
        elapsed,
        isSpeech: !loop,
        isUnasked,
      });
    if (loop || hasBegun) return;
    hasBegun = true;
    const phrase = phraseOf(action);
    if (phrase) task.onEnd(sounds.caption(phrase));
    state.length = Math.max(0, Math.min(duration, length));
    // A sound that has come to its end stops by itself, so its last moment is not cut.
    playMoments(task, state.length, () => ([stop, hasSoundEnded] = [undefined, true]));
  };
  const load = (): void => {
    if (state.phase === 'delayed') state.phase = 'loading';
    const whileInPage = presence.signal;
    const file = url ? sounds.preload(url) : Promise.reject(new Error('It names no sound.'));
    const failed = (error: unknown): void => {
      if (task.isActive && !whileInPage.aborted)
        step.report(url ? 'asset' : 'missing-reference', host.messageOf(error));
      interpreter.together(() => begin(duration < Infinity ? duration : 0, false));
    };
    host.track(file.then((length) => interpreter.together(() => begin(length - start, true)), failed));
  };

  const delay = state.phase === 'delayed' && !cues ? (numberOf(action.offset) ?? 0) : 0;
  if (!task.isActive) return;
  if (state.length !== undefined) begin(state.length, false);
  if (cues && action.audio == null) begin(0, false);
  else if (delay >= 1) task.at(delay, load);
  else load();
}

const startSpeech = defineTask<Speech>('speech', {
  shape: {
    action: 'map',
    'cues?': 'text',
    phase: 'text',
    passed: 'count',
    'length?': 'time',
    'resting?': 'map',
  },
  run: runSpeech,
});

function speak(whole: Action, step: Step, cues?: Speech['cues']): void {
  if (cues && step.scope.flow.isSkipping) return;
  const action = Object.fromEntries(
    SOUND_KEYS.filter((key) => whole[key] != null).map((key) => [key, whole[key]]),
  );
  startSpeech(step.waiting, { action, cues, phase: 'delayed', passed: 0 });
}

export function defineSpeechActions(defineAction: DefineAction): void {
  defineAction('audio', (action, step) => speak(action, step));
  defineAction('placeholder-audio', (action, step) => {
    const item = step.services.variables.get(action['var-name']);
    const fields: Data = Object.fromEntries(
      ['id', 'start', 'duration', 'offset'].map((key) => [key, own(item, action[key])]),
    );
    speak({ ...action, ...fields }, step);
  });
  defineAction('mute-background-music', (_, { services }) => void (services.sounds.isMusicMuted = true));
  defineAction('unmute-background-music', (_, { services }) => void (services.sounds.isMusicMuted = false));

  defineAction('animation-sequence', (action, step) => speak(action, step, 'mouth'));
  defineAction('text-animation', (action, step) => speak(action, step, 'reading'));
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
