// Types that ask for something of the application around the player.
import type { Action } from '../../engine/scene/actions.js';
import type { Step } from '../run/step.js';
import { isTruthy, mapOf, own } from '../values.js';
import type { DefineAction } from './define.js';

function showQuestion(action: Action, step: Step): void {
  const question = mapOf(action.data);
  const waits = isTruthy(action['continue-flow'] ?? question['continue-flow']);
  const finish = waits ? step.defer() : undefined;
  const answer = (result: boolean | 'skip'): void => {
    const branch = result === 'skip' ? question.skip : result ? question.success : question.fail;
    step.detach(
      branch,
      step.params,
      (outcome) => result === true && (outcome === 'finished' ? finish?.() : waits && step.halt()),
    );
  };
  // The page takes the question by cancelling the event.
  if (step.emit('scene-question', { question, answer }, { cancelable: true })) answer(true);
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
  for (const change of ['show', 'hide', 'highlight'])
    defineAction(`${change}-guide`, (_, { emit }) => void emit('scene-guide', { change }));
  defineAction('restore-guide', (_, { services, emit }) => {
    emit('scene-guide', {
      change: isTruthy(own(services.template.metadata['guide-settings'], 'show-guide')) ? 'show' : 'hide',
    });
  });
  defineAction('show-question', showQuestion);
  defineAction('hide-question', (_, { emit }) => void emit('scene-question-hide'));
  defineAction('upload-screenshot', (_, { services: { host }, emit, report }) => {
    host.toBlob().then(
      (blob) => emit('scene-screenshot', { blob }),
      (error: unknown) => report('renderer', host.messageOf(error)),
    );
  });
  defineAction('start-audio-recording', startRecording);
  defineAction('stop-audio-recording', stopRecording);
}
