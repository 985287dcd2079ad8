import type { Action } from '../../engine/scene/actions.js';
import type { Member } from '../objects/members.js';
import { readChannel, writeChannel } from '../objects/channels.js';
import type { Step } from '../run/step.js';
import { isTruthy, mapOf, numberOf, own, textOf, type Data } from '../values.js';
import type { DefineAction } from './define.js';
import { curveRoute, pathRoute, pointOf, shortestWay, type Route } from './routes.js';

const DEFAULT_SPEED = 100;

/** Each moves one thing to a share of the way. */
type Track = (share: number) => void;

function routeOf(to: Data, member: Member, step: Step): Route | undefined {
  const { host } = step.activity;
  if (to.bezier != null) return curveRoute(to.bezier, member.element.getPosition(), host);
  if (to.path == null) return undefined;
  if (host.isPathData(textOf(to.path)))
    return pathRoute(textOf(to.path), pointOf(to.origin), pointOf(to.scale, 1), host);
  step.report('bad-value', `${host.quote(to.path)} is not SVG path data.`);
  return undefined;
}

function tracksOf(to: Data, member: Member, step: Step): { tracks: Track[]; distance: number } {
  const { activity } = step;
  const route = routeOf(to, member, step);
  const position = member.element.getPosition();
  const ends: Data = { ...to, ...(isTruthy(to['init-position']) && member.home) };
  const travel = (['x', 'y'] as const).map((axis) => {
    const offset = numberOf(to[`offset-${axis}`]);
    if (offset !== undefined) ends[axis] = position[axis] + offset;
    return (numberOf(ends[axis]) ?? position[axis]) - position[axis];
  });

  const tracks: Track[] = [];
  for (const [key, input] of Object.entries(ends)) {
    const channel =
      input == null || (route && ['x', 'y', 'scale'].includes(key))
        ? undefined
        : readChannel(member, key, input, activity);
    if (channel) tracks.push((share) => writeChannel(member, key, channel(share), activity));
  }
  if (route) tracks.push((share) => member.element.setPosition(route.at(share)));
  return { tracks, distance: route?.length ?? Math.hypot(...travel) };
}

/** Moves an object as a transition's `to` says. Returns a function that freezes it. */
export function startMotion(member: Member, to: Data, step: Step, onEnd: () => void): () => void {
  const { activity, clock } = step;
  const { tracks, distance } = tracksOf(to, member, step);
  const seconds = numberOf(to.duration) ?? 0;
  const duration = 1000 * (seconds > 0 ? seconds : distance / (numberOf(to.speed) || DEFAULT_SPEED));
  const isYoyo = isTruthy(to.yoyo);
  const repeat = isTruthy(to.loop) ? -1 : (numberOf(to.repeat) ?? (isYoyo ? -1 : 0));
  const runs = repeat < 0 ? Infinity : Math.floor(repeat) + 1;
  const ease = (member.isNative && activity.host.readEasing(to.easing)) || ((time: number): number => time);
  const show = (share: number): void => tracks.forEach((track) => track(share));

  const began = clock.now;
  const stops: (() => void)[] = [];
  const freeze = (): void => stops.forEach((stop) => stop());
  const end = (): void => {
    freeze();
    show(isYoyo && runs % 2 === 0 ? 0 : 1);
    onEnd();
  };
  if (!(duration > 0)) {
    if (runs < Infinity) end();
    return freeze;
  }
  const frame = (_: number, now: number): void => {
    const progress = Math.min((now - began) / duration, runs - 1e-9);
    show(ease(isYoyo && Math.floor(progress) % 2 ? 1 - (progress % 1) : progress % 1));
  };
  stops.push(clock.onFrame(frame));
  if (runs < Infinity) stops.push(clock.after(duration * runs, end));
  return freeze;
}

function transition(action: Action, step: Step): void {
  const { activity } = step;
  const member = step.target(action['transition-id'], 'transition');
  if (!member) return;
  const finish = step.defer();
  const begin = (to: Data): void => {
    for (const [key, input] of Object.entries(mapOf(action.from))) {
      const channel = input == null ? undefined : readChannel(member, key, input, activity);
      if (channel) writeChannel(member, key, channel(1), activity);
    }
    let hasEnded = false;
    const freeze = startMotion(member, to, step, () => {
      hasEnded = true;
      finish();
    });
    const stop = (): void => {
      freeze();
      if (!hasEnded) step.halt();
    };
    activity.transitions.set(textOf(action['transition-tag'] ?? action['transition-id']), stop);
    const lifetime = numberOf(action['kill-after']);
    if (lifetime !== undefined) step.clock.after(lifetime, stop);
  };

  const to = mapOf(action.to);
  if (to['letter-path'] == null) return begin(to);
  const letter = textOf(to['letter-path']);
  const glyph = activity.host
    .loadGlyph(letter)
    .then((path) => !activity.signal.aborted && begin({ ...to, path: path ?? letter }));
  activity.host.track(
    glyph.catch((error: unknown) => [step.report('asset', activity.host.messageOf(error)), finish()]),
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
  defineAction('stop-transition', ({ id }, { activity }) => activity.transitions.get(textOf(id))?.());
  defineAction('move', move);
}
