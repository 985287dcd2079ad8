import type { Action } from '../../engine/scene/actions.js';
import type { Motion, SavedMotion, Timing, Track } from '../../engine/time/tracks.js';
import type { Member } from '../objects/member.js';
import { trackOf } from '../objects/tracks.js';
import type { Step } from '../run/step.js';
import type { Task } from '../run/tasks.js';
import { defineTask, startAgainOnResume } from '../run/tasks.js';
import { isTruthy, mapOf, numberOf, own, textOf, type Data } from '../values.js';
import type { DefineAction } from './define.js';
import { curveRoute, pathRoute, pointOf, shortestWay, type Route } from './routes.js';

const DEFAULT_SPEED = 100;
const AT_ONCE: Timing = { duration: 0, delay: 0, easing: 'linear', repeat: 0, yoyo: false };

function routeOf(to: Data, member: Member, step: Step): Route | undefined {
  const { host } = step.services;
  if (to.bezier != null) return curveRoute(to.bezier, member.element.getPosition());
  if (to.path == null) return undefined;
  if (host.isPathData(textOf(to.path)))
    return pathRoute(textOf(to.path), pointOf(to.origin), pointOf(to.scale, 1), host);
  step.report('bad-value', `${host.quote(to.path)} is not SVG path data.`);
  return undefined;
}

function tracksOf(to: Data, member: Member, step: Step): { tracks: Track[]; distance: number } {
  const route = routeOf(to, member, step);
  const position = member.element.getPosition();
  const ends: Data = { ...to, ...(isTruthy(to['init-position']) && member.home) };
  const travel = (['x', 'y'] as const).map((axis) => {
    const offset = numberOf(to[`offset-${axis}`]);
    if (offset !== undefined) ends[axis] = position[axis] + offset;
    return (numberOf(ends[axis]) ?? position[axis]) - position[axis];
  });

  const tracks = Object.entries(ends).flatMap(([key, end]) =>
    route && ['x', 'y', 'scale'].includes(key) ? [] : (trackOf(member, key, end, step.services.host) ?? []),
  );
  return {
    tracks: route ? [...tracks, route.track] : tracks,
    distance: route?.length ?? Math.hypot(...travel),
  };
}

/** What a transition's `to` means. */
export function motionOf(to: Data, member: Member, step: Step): Motion {
  const { tracks, distance } = tracksOf(to, member, step);
  const seconds = numberOf(to.duration) ?? 0;
  const duration = 1000 * (seconds > 0 ? seconds : distance / (numberOf(to.speed) || DEFAULT_SPEED));
  const yoyo = isTruthy(to.yoyo);
  const repeat = isTruthy(to.loop) ? -1 : (numberOf(to.repeat) ?? (yoyo ? -1 : 0));
  const isEased = member.isNative && step.services.host.readEasing(to.easing);
  return {
    ...AT_ONCE,
    tracks,
    duration: Math.max(0, duration),
    yoyo,
    repeat: repeat < 0 ? Infinity : repeat,
    ...(isEased && { easing: to.easing as string }),
  };
}

/** The part of a task's state that moves an object. */
export interface Moving {
  motion: SavedMotion;
}

/** Plays a task's motion from where the task is. A new task gives its `motion`; a resumed one has it in its state. */
export function playMotion(
  task: Task<Partial<Moving>>,
  member: Member,
  fresh: Motion | undefined,
  onEnd: () => void,
): void {
  const { host, motions, interpreter } = task.step.services;
  const motion = fresh ?? task.resumed!.readMotion(member.element, task.state.motion!);
  task.state.motion = host.saveMotion(motion);
  // An endless transition that takes no time has nothing to show, and never ends.
  if (!motion.duration && motion.repeat === Infinity) return;
  const running = host.animation(member.element, motion, (isComplete) => {
    motions.delete(running);
    if (isComplete) interpreter.together(onEnd);
  });
  motions.set(running, member);
  task.onEnd(() => running.stop());
  running.start(fresh ? 0 : task.elapsed);
  task.state.motion = host.saveMotion(running.motion);
}

interface Transition extends Partial<Moving> {
  target: string;
  /** Until a later transition takes it. */
  tag?: string;
  lifetime?: number;
}

function stopTransition(task: Task | undefined): void {
  if (!task?.isActive) return;
  task.end();
  task.step.halt();
}

function runTransition(task: Task<Transition>, member: Member | undefined, motion?: Motion): void {
  const { tag, lifetime } = task.state;
  const { transitions } = task.step.services;
  if (!member) return task.finish();
  if (tag !== undefined) {
    const before = transitions.get(tag) as Task<Transition> | undefined;
    if (before) before.state.tag = undefined;
    transitions.set(tag, task);
    task.onEnd(() => transitions.get(tag) === task && transitions.delete(tag));
  }
  playMotion(task, member, motion, task.finish);
  if (lifetime !== undefined && task.isActive) task.at(lifetime, () => stopTransition(task));
}

const startTransition = defineTask<Transition>('transition', {
  shape: { target: 'text', motion: 'motion', 'tag?': 'text', 'lifetime?': 'number' },
  run: (task) => task.resumed && runTransition(task, task.step.target(task.state.target, 'transition')),
});

function transition(action: Action, step: Step): void {
  const { host, signal, interpreter } = step.services;
  const target = textOf(action['transition-id']);
  const member = step.target(target, 'transition');
  if (!member) return;
  const begin = (to: Data): void => {
    const tracks = Object.entries(mapOf(action.from)).flatMap(
      ([key, start]) => trackOf(member, key, start, host) ?? [],
    );
    host.animation(member.element, { ...AT_ONCE, tracks }).start();
    const motion = motionOf(to, member, step);
    const tag = textOf(action['transition-tag'] ?? target);
    runTransition(
      startTransition(step.waiting, { target, tag, lifetime: numberOf(action['kill-after']) }),
      member,
      motion,
    );
  };

  const to = mapOf(action.to);
  if (to['letter-path'] == null) return begin(to);
  const letter = textOf(to['letter-path']);
  const loading = startAgainOnResume(step.waiting, { action });
  const arrived = (path: string | undefined): void => {
    loading.end();
    if (!signal.aborted) interpreter.together(() => begin({ ...to, path: path ?? letter }));
  };
  const failed = (error: unknown): void => {
    step.report('asset', host.messageOf(error));
    loading.finish();
  };
  host.track(host.loadGlyph(letter).then(arrived).catch(failed));
}

function move(action: Action, step: Step): void {
  const { graph } = action;
  const member = step.target(action['transition-id'], 'transition');
  const way = shortestWay(
    graph,
    own(graph, action.from) == null ? action['default-position'] : action.from,
    action.to,
  );
  if (!way) step.report('missing-reference', `The graph has no way to "${textOf(action.to)}".`);
  if (!member || !way) return;
  const target = action['animation-target'];
  const play = (id: unknown): Data[] => (id == null ? [] : [{ type: 'animation', target, id }]);
  const legs = way.flatMap((node, i) => {
    const place = pointOf(own(graph, node));
    const turn = {
      type: 'animation-props',
      target,
      props: { scaleX: place.x > pointOf(own(graph, way[i - 1])).x ? -1 : 1 },
    };
    const walk = {
      type: 'transition',
      'transition-id': action['transition-id'],
      to: { ...place, speed: action['move-speed'] },
    };
    return i && target != null ? [turn, walk] : [walk];
  });
  step.branch({
    type: 'sequence-data',
    data: [...play(action['animation-on-start']), ...legs, ...play(action['animation-on-stop'])],
  });
}

export function defineTransitionActions(defineAction: DefineAction): void {
  defineAction('transition', transition);
  defineAction('stop-transition', ({ id }, { services }) =>
    stopTransition(services.transitions.get(textOf(id))),
  );
  defineAction('move', move);
}
