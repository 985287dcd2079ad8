import type { Action } from '../../engine/scene/actions.js';
import type { Motion, Timing, Track } from '../../engine/time/tracks.js';
import type { Member } from '../objects/members.js';
import { trackOf } from '../objects/tracks.js';
import type { Step } from '../run/step.js';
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
function motionOf(to: Data, member: Member, step: Step): Motion {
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

/** Moves an object as a transition's `to` says. Returns a function that freezes it. */
export function startMotion(member: Member, to: Data, step: Step, onEnd: () => void): () => void {
  const { host, motions } = step.services;
  const motion = motionOf(to, member, step);
  // An endless transition that takes no time has nothing to show, and never ends.
  if (!motion.duration && motion.repeat === Infinity) return () => undefined;
  const running = host.animation(member.element, motion, (isComplete) => {
    motions.delete(running);
    if (isComplete) onEnd();
  });
  motions.set(running, member);
  running.start();
  return () => running.stop();
}

function transition(action: Action, step: Step): void {
  const { services } = step;
  const member = step.target(action['transition-id'], 'transition');
  if (!member) return;
  const finish = step.defer();
  const begin = (to: Data): void => {
    const { host } = services;
    const tracks = Object.entries(mapOf(action.from)).flatMap(
      ([key, start]) => trackOf(member, key, start, host) ?? [],
    );
    host.animation(member.element, { ...AT_ONCE, tracks }).start();
    let hasEnded = false;
    const freeze = startMotion(member, to, step, () => {
      hasEnded = true;
      finish();
    });
    const stop = (): void => {
      freeze();
      if (!hasEnded) step.halt();
    };
    services.transitions.set(textOf(action['transition-tag'] ?? action['transition-id']), stop);
    const lifetime = numberOf(action['kill-after']);
    if (lifetime !== undefined) step.clock.after(lifetime, stop);
  };

  const to = mapOf(action.to);
  if (to['letter-path'] == null) return begin(to);
  const letter = textOf(to['letter-path']);
  const glyph = services.host
    .loadGlyph(letter)
    .then((path) => !services.signal.aborted && begin({ ...to, path: path ?? letter }));
  services.host.track(
    glyph.catch((error: unknown) => [step.report('asset', services.host.messageOf(error)), finish()]),
  );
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
  defineAction('stop-transition', ({ id }, { services }) => services.transitions.get(textOf(id))?.());
  defineAction('move', move);
}
