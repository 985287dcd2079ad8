// Types that ask for something of the application around the player.
import type { Action } from '../../engine/scene/actions.js';
import type { Step } from '../run/step.js';
import { defineTask, followRoot } from '../run/tasks.js';
import type { Data } from '../values.js';
import { isTruthy, mapOf } from '../values.js';
import type { DefineAction } from './define.js';

/** A question that the page shows. A resume asks the page again. */
const startQuestion = defineTask<{ question: Data; waits: boolean }>('question', {
  shape: { question: 'map' },
  run(task) {
    const { step } = task;
    const { question, waits } = task.state;
    const answer = (result: boolean | 'skip'): void => {
      const branch = result === 'skip' ? question.skip : result ? question.success : question.fail;
      if (result) task.end();
      step.detach(branch, step.params, result === true && waits ? followRoot(step, {}) : undefined);
    };
    // The page takes the question by cancelling the event.
    if (step.emit('scene-question', { question, answer }, { cancelable: true })) answer(true);
  },
});

function closeQuestions({ services }: Step): void {
  for (const task of services.tasks) if (task.kind === 'question') task.end();
}

function showQuestion(action: Action, step: Step): void {
  const question = mapOf(action.data);
  const waits = isTruthy(action['continue-flow'] ?? question['continue-flow']);
  closeQuestions(step);
  startQuestion(waits ? step.waiting : step, { question, waits });
}

async function startRecording(_: Action, step: Step): Promise<void> {
  const { services } = step;
  const { page, allows, messageOf } = services.host;
  if (!allows('microphone')) {
    return step.report('asset', 'It wants the microphone. Give the player allow="microphone" to let it ask.');
  }
  try {
    const stream = await page.defaultView!.navigator.mediaDevices.getUserMedia({ audio: true });
    const close = (): void => stream.getTracks().forEach((track) => track.stop());
    if (services.presence.signal.aborted) return close();
    services.presence.signal.addEventListener('abort', close);
    if (services.microphone.recorder?.state === 'recording') services.microphone.recorder.stop();
    const recorder = (services.microphone.recorder = new MediaRecorder(stream));
    recorder.addEventListener('stop', close);
    recorder.start();
  } catch (error) {
    step.report('asset', `The microphone is not available: ${messageOf(error)}`);
  }
}

async function stopRecording(action: Action, { services, emit }: Step): Promise<void> {
  const { signal } = services;
  const { recorder } = services.microphone;
  if (recorder?.state !== 'recording') return;
  const recorded = new Promise<Blob>((resolve) =>
    recorder.addEventListener('dataavailable', ({ data }) => resolve(data)),
  );
  services.host.track(recorded);
  recorder.stop();
  const blob = await recorded;
  if (signal.aborted) return;
  const url = URL.createObjectURL(blob);
  signal.addEventListener('abort', () => URL.revokeObjectURL(url));
  services.variables.set(action['var-name'], url);
  emit('scene-recording', { blob, url });
}

export function defineShellActions(defineAction: DefineAction): void {
  for (const change of ['show', 'hide', 'highlight'] as const)
    defineAction(`${change}-guide`, (_, { services }) => services.guide.change(change));
  defineAction('restore-guide', (_, { services: { guide } }) =>
    guide.change(guide.showsAtFirst ? 'show' : 'hide'),
  );
  defineAction('show-question', showQuestion);
  defineAction('hide-question', (_, step) => {
    closeQuestions(step);
    step.emit('scene-question-hide');
  });
  defineAction('upload-screenshot', (_, { services: { host }, emit, report }) => {
    host.toBlob().then(
      (blob) => emit('scene-screenshot', { blob }),
      (error: unknown) => report('renderer', host.messageOf(error)),
    );
  });
  defineAction('start-audio-recording', startRecording);
  defineAction('stop-audio-recording', stopRecording);
}
