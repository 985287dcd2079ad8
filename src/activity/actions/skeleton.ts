import type { Action } from '../../engine/scene/actions.js';
import type { Member } from '../objects/members.js';
import type { Step } from '../run/step.js';
import { mapOf, numberOf, textOf } from '../values.js';
import type { DefineAction } from './define.js';
import { startMotion } from './transition.js';

export const FADE_OUT = 200;
const MAIN_TRACK = 5;
const WALKING_SPEED = 236;
const ARM_LENGTH = 300;
const HAND_SLOT = 'placeholder';

const trackOf = ({ track }: Action): number => numberOf(track) ?? 0;

function face({ element }: Member, signX: number, signY = 1): void {
  const { x, y } = element.getScale();
  element.setScale({ x: Math.abs(x) * signX, y: Math.abs(y) * signY });
}

/** Plays a clip once, and calls `onCue` when the skeleton fires that event, or else at the end. */
async function perform(
  step: Step,
  actor: Member,
  clip: string,
  cue?: string,
  onCue?: () => void,
): Promise<void> {
  const listening = new AbortController();
  const fire = (): void => {
    if (!listening.signal.aborted && !step.services.signal.aborted) onCue?.();
    listening.abort();
  };
  const listen = (event: Event): void =>
    void ((event as CustomEvent<{ event: string }>).detail.event === cue && fire());
  actor.element.addEventListener('scene-animation-event', listen, { signal: listening.signal });
  await step.call(actor, 'playAnimationOnce', MAIN_TRACK, clip);
  fire();
}

async function handle(task: unknown, actor: Member, goal: Member, side: number, step: Step): Promise<void> {
  const { members } = step.services;
  const hold = (holder: Member, item: Member | undefined): void => {
    holder.carried = item;
    step.call(holder, 'setSlot', HAND_SLOT, item?.data.src ?? '', { attachmentName: HAND_SLOT });
  };
  const item = actor.carried;
  if (task === 'pick-up') {
    await perform(step, actor, 'pick-up_item', 'take', () => {
      members.patch(goal, { visible: false });
      hold(actor, goal);
    });
  } else if (task === 'put') {
    await perform(step, actor, 'put_item', 'give', () => {
      hold(actor, undefined);
      if (item) members.patch(item, { visible: true, x: goal.element.x + 40 * side, y: goal.element.y - 45 });
    });
  } else if (task === 'give') {
    await Promise.all([
      perform(step, actor, 'give_item', 'give', () => hold(actor, undefined)),
      perform(step, goal, 'take_item', 'take', () => hold(goal, item)),
    ]);
  }
}

async function walkTo(action: Action, step: Step): Promise<void> {
  const [actor, goal] = [
    step.target(action['transition-id'], 'transition'),
    step.target(action.target, 'transition'),
  ];
  if (!actor || !goal) return;
  const size = Math.abs(actor.element.getScale().x);
  const side = Math.sign(goal.element.x - actor.element.x) || 1;
  const x =
    goal.element.x -
    side * (goal.element.getBounds().width + (action.action === 'give' ? ARM_LENGTH * size : 0));
  face(actor, side);
  step.call(actor, 'setAnimation', MAIN_TRACK, 'walk', true);
  const duration = Math.abs(x - actor.element.x) / (WALKING_SPEED * size);
  await new Promise<void>((resolve) => startMotion(actor, { x, y: goal.element.y, duration }, step, resolve));
  step.call(actor, 'removeAnimation', MAIN_TRACK, FADE_OUT);
  await handle(action.action, actor, goal, side, step);
}

export function defineSkeletonActions(defineAction: DefineAction): void {
  /** For the types that call one method of a skeleton, and do not wait. */
  const calls = (type: string, method: string, argumentsOf: (action: Action) => unknown[]): void =>
    defineAction(
      type,
      (action, step) =>
        void step.call(step.target(action.target, 'skeleton'), method, ...argumentsOf(action)),
    );
  const clip = (action: Action): unknown[] => [trackOf(action), textOf(action.id), action.loop !== false];

  calls('animation', 'setAnimation', clip);
  calls('add-animation', 'addAnimation', clip);
  calls('remove-animation', 'removeAnimation', (action) => [trackOf(action), FADE_OUT]);
  calls('start-animation', 'startAnimation', () => []);
  calls('set-slot', 'setSlot', (action) => [
    textOf(action['slot-name']),
    textOf(action.image),
    {
      attachmentName: textOf(action['slot-attachment-name'] ?? 'boxes'),
      region: mapOf(action.region),
      attachment: mapOf(action.attachment),
    },
  ]);
  defineAction('set-skin', ({ target, skin }, step) => {
    const member = step.target(target, 'skeleton');
    if (member) step.services.members.patch(member, { skin });
  });
  defineAction('animation-props', ({ target, props }, step) => {
    const member = step.target(target, 'skeleton');
    if (!member) return;
    const { x, y, scaleX, scaleY } = mapOf(props);
    face(member, numberOf(scaleX) ?? 1, numberOf(scaleY) ?? 1);
    member.element.setPosition({ x: numberOf(x), y: numberOf(y) });
  });
  defineAction('char-movement', walkTo);
}
