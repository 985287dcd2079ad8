import type { Member } from '../objects/members.js';
import type { Step } from '../run/step.js';
import { numberOf } from '../values.js';
import type { DefineAction } from './define.js';

async function play(
  member: Member | undefined,
  step: Step,
  range?: { start: number; end: number },
): Promise<void> {
  step.signal.addEventListener('abort', () => member?.element.isConnected && step.call(member, 'pause'));
  // The video reports its own failure.
  await Promise.resolve(step.call(member, 'play', range)).catch(() => undefined);
}

export function defineVideoActions(defineAction: DefineAction): void {
  defineAction('play-video', (action, step) => {
    const member = step.target(action.target);
    if (member && action.src != null) step.services.members.patch(member, { src: action.src });
    const [start, end] = [numberOf(action.start), numberOf(action.end)];
    step.call(member, 'stop');
    return play(
      member,
      step,
      start === undefined || end === undefined ? undefined : { start: start * 1000, end: end * 1000 },
    );
  });
  defineAction('stop-video', ({ target }, step) => void step.call(step.target(target), 'stop'));
  defineAction('reset-video', ({ target }, step) => {
    const member = step.target(target);
    step.call(member, 'stop');
    return play(member, step);
  });
}
