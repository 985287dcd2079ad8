import type { Action } from '../../engine/scene/actions.js';
import type { Step } from '../run/step.js';
import { numberOf, textOf } from '../values.js';
import { callAndWait } from './calls.js';
import type { DefineAction } from './define.js';

function play(action: Action, step: Step, range?: { start: number; end: number }): void {
  const member = step.target(action.target);
  if (!member) return;
  if (action.type === 'play-video' && action.src != null)
    step.services.members.patch(member, { src: action.src });
  step.call(member, 'stop');
  callAndWait(step, {
    target: textOf(action.target),
    method: 'play',
    args: range && [range],
    stop: 'pause',
    isQuiet: true,
  });
}

export function defineVideoActions(defineAction: DefineAction): void {
  defineAction('play-video', (action, step) => {
    const [start, end] = [numberOf(action.start), numberOf(action.end)];
    play(
      action,
      step,
      start === undefined || end === undefined ? undefined : { start: start * 1000, end: end * 1000 },
    );
  });
  defineAction('stop-video', ({ target }, step) => void step.call(step.target(target), 'stop'));
  defineAction('reset-video', (action, step) => play(action, step));
}
