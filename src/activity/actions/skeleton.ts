import type { Action } from '../../engine/scene/actions.js';
import type { Motion } from '../../engine/time/tracks.js';
import type { Member } from '../objects/member.js';
import type { Step } from '../run/step.js';
import type { Task } from '../run/tasks.js';
import { defineTask } from '../run/tasks.js';
import { mapOf, numberOf, textOf } from '../values.js';
import { callOrResume, whenDone } from './calls.js';
import type { DefineAction } from './define.js';
import type { Moving } from './transition.js';
import { motionOf, playMotion } from './transition.js';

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

interface Errand extends Partial<Moving> {
  actor: string;
  goal: string;
  /** What it does on arrival: `pick-up`, `put` or `give`. */
  deed: unknown;
  side: number;
  /** From its arrival on: the name of what it held then, and for each performer, whether its cue and its clip are over. */
  item?: string;
  parts?: [isCued: boolean, isOver: boolean][];
}

type Part = [performer: Member, clip: string, cue: string, onCue: () => void];

function partsOf({ step, state }: Task<Errand>, actor: Member, goal: Member): Part[] {
  const { members } = step.services;
  const item = state.item === undefined ? undefined : members.find(state.item);
  const hold = (holder: Member, held: Member | undefined): void => {
    holder.carried = held?.name;
    step.call(holder, 'setSlot', HAND_SLOT, held?.data.src ?? '', { attachmentName: HAND_SLOT });
  };
  const pickUp = (): void => {
    members.patch(goal, { visible: false });
    hold(actor, goal);
  };
  const put = (): void => {
    hold(actor, undefined);
    if (item)
      members.patch(item, { visible: true, x: goal.element.x + 40 * state.side, y: goal.element.y - 45 });
  };
  if (state.deed === 'pick-up') return [[actor, 'pick-up_item', 'take', pickUp]];
  if (state.deed === 'put') return [[actor, 'put_item', 'give', put]];
  if (state.deed !== 'give') return [];
  return [
    [actor, 'give_item', 'give', () => hold(actor, undefined)],
    [goal, 'take_item', 'take', () => hold(goal, item)],
  ];
}

/** Plays each clip once. Its `onCue` runs when the skeleton fires that event, or else at the end. */
function perform(task: Task<Errand>, actor: Member, goal: Member): void {
  const { state, step } = task;
  const isResumed = Boolean(state.parts);
  const parts = partsOf(task, actor, goal);
  const marks = (state.parts = parts.map((_, i): [boolean, boolean] => state.parts?.[i] ?? [false, false]));
  const check = (): unknown => marks.every(([, isOver]) => isOver) && task.finish();
  parts.forEach(([performer, clip, cue, onCue], i) => {
    if (marks[i][1]) return;
    const fire = (): void => {
      if (marks[i][0]) return;
      marks[i][0] = true;
      onCue();
    };
    const listen = (event: Event): void =>
      void ((event as CustomEvent<{ event: string }>).detail.event === cue && fire());
    performer.element.addEventListener('scene-animation-event', listen);
    task.onEnd(() => performer.element.removeEventListener('scene-animation-event', listen));
    const call = [performer, 'playAnimationOnce', MAIN_TRACK, clip] as const;
    whenDone(task, isResumed ? callOrResume(task, ...call) : step.call(...call), () => {
      fire();
      marks[i][1] = true;
      check();
    });
  });
  check();
}

function runErrand(task: Task<Errand>, walk?: Motion): void {
  const { step, state } = task;
  const [actor, goal] = [step.target(state.actor, 'transition'), step.target(state.goal, 'transition')];
  if (!actor || !goal) return task.finish();
  if (state.parts) return perform(task, actor, goal);
  playMotion(task, actor, walk, () => {
    step.call(actor, 'removeAnimation', MAIN_TRACK, FADE_OUT);
    state.item = actor.carried;
    perform(task, actor, goal);
  });
}

const startErrand = defineTask<Errand>('errand', {
  shape: {
    actor: 'text',
    goal: 'text',
    side: 'number',
    motion: 'motion',
    'item?': 'text',
    'parts?': [['boolean']],
  },
  run: (task) => task.resumed && runErrand(task),
});

function walkTo(action: Action, step: Step): void {
  const names = { actor: textOf(action['transition-id']), goal: textOf(action.target) };
  const [actor, goal] = [step.target(names.actor, 'transition'), step.target(names.goal, 'transition')];
  if (!actor || !goal) return;
  const size = Math.abs(actor.element.getScale().x);
  const side = Math.sign(goal.element.x - actor.element.x) || 1;
  const x =
    goal.element.x -
    side * (goal.element.getBounds().width + (action.action === 'give' ? ARM_LENGTH * size : 0));
  face(actor, side);
  step.call(actor, 'setAnimation', MAIN_TRACK, 'walk', true);
  const duration = Math.abs(x - actor.element.x) / (WALKING_SPEED * size);
  const walk = motionOf({ x, y: goal.element.y, duration }, actor, step);
  runErrand(startErrand(step.waiting, { ...names, deed: action.action, side }), walk);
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
