// Tweens are the animations of which only one moves each prop, and that end when their object leaves.
import { compileProp, type PropDefinition } from '../props/definitions.js';
import type { Layer } from '../props/layers.js';
import type { SceneNode } from '../scene/node.js';
import { quote } from '../values/errors.js';
import { camelCase, nearestName } from '../values/names.js';
import { isRecord } from '../values/numbers.js';
import { Animation } from './animation.js';
import type { Motion, PathTrack, Timing, Track } from './tracks.js';
import { timingProps, type TweenOptions, type TweenValues } from './tween-options.js';

const OPTIONS = Object.entries<PropDefinition>(timingProps).map(([key, definition]) =>
  compileProp(key, definition),
);

/** Each object's running tweens, with what settles the promise of each. */
const running = new WeakMap<SceneNode, Map<Animation, (isComplete: boolean) => void>>();
/** The tweens that a script began while it was still authoring an object. A reset begins them again. */
const opening = new WeakMap<SceneNode, [Motion, AbortSignal | undefined][]>();

function readValues(node: SceneNode, values: unknown): Map<string, unknown> {
  const { props } = node.component;
  const read = new Map<string, unknown>();
  if (!isRecord(values))
    node.report('bad-value', `tween: ${quote(values)} is not a map of props. Try {x: 100}.`);
  for (const [key, input] of Object.entries(isRecord(values) ? values : {})) {
    const prop = props.get(camelCase(key));
    const value =
      prop?.type.blend &&
      (node.interpret(prop, input, 'It is not tweened.') ?? (input == null ? prop.default : undefined));
    if (value !== undefined) read.set(prop!.name, value);
    if (prop?.type.blend) continue;
    const able = [...props.values()].filter(({ type }) => 'blend' in type).map(({ name }) => name);
    node.report(
      'bad-value',
      `tween: "${key}" cannot be tweened. Try ${nearestName(key, able) ?? able.join(', ')}.`,
    );
  }
  return read;
}

/** What the arguments of `tween()` mean. Mistakes are reported and left out. */
function readTween(node: SceneNode, to: TweenValues, options: TweenOptions): Motion {
  const entries = OPTIONS.map((prop) => [
    prop.name,
    node.interpret(prop, Reflect.get(options, prop.name)) ?? prop.default,
  ]);
  const { path, orient, ...timing } = Object.fromEntries(entries) as Timing & Partial<PathTrack>;
  const [starts, ends] = [readValues(node, options.from ?? {}), readValues(node, to)];
  const tracks = [...new Set([...starts.keys(), ...ends.keys()])].map((prop): Track => ({
    prop,
    from: starts.get(prop),
    to: ends.get(prop),
  }));
  return { ...timing, tracks: path ? [...tracks, { path, orient }] : tracks };
}

/** Resolves `true` at its end, and `false` once it is stopped or has lost a prop to a newer one. */
export function playTween(
  node: SceneNode,
  motion: Motion,
  signal?: AbortSignal,
  layer?: Layer,
): Promise<boolean> {
  return new Promise((resolve) => {
    if (signal?.aborted) return resolve(false);
    const { clock } = node.scene!;
    const tweens = running.get(node) ?? new Map<Animation, typeof resolve>();
    const stop = (): void => animation.stop();
    const forget = node.onLeave(stop);
    signal?.addEventListener('abort', stop);
    const onEnd = (isComplete: boolean): void => {
      forget();
      signal?.removeEventListener('abort', stop);
      tweens.delete(animation);
      resolve(isComplete);
    };
    const animation = new Animation(node, clock, motion, { layer, respectsReducedMotion: true, onEnd });
    // Now, and not after its delay, so that the order of the calls decides which tween is newer.
    stopTweens(node, animation.props);
    running.set(node, tweens.set(animation, resolve));
    animation.start();
  });
}

export function startTween(node: SceneNode, to: TweenValues, options: TweenOptions): Promise<boolean> {
  const { signal } = options;
  if (signal?.aborted) return Promise.resolve(false);
  const motion = readTween(node, to, options);
  if (node.layer === 'authored') opening.set(node, [...(opening.get(node) ?? []), [motion, signal]]);
  return playTween(node, motion, signal);
}

export const tweensOf = (node: SceneNode): Animation[] => [...(running.get(node)?.keys() ?? [])];

/** Takes these props from the tweens that move them. Each stays where it is, if it `keeps` its value. */
export function stopTweens(node: SceneNode, names: Iterable<string>, keeps = true): void {
  for (const [animation, resolve] of running.get(node) ?? []) {
    for (const name of names) {
      if (!animation.props.has(name)) continue;
      animation.release(name, keeps);
      resolve(false);
      if (!animation.props.size) animation.stop();
    }
  }
}

export const hasOpeningTweens = (node: SceneNode): boolean => opening.has(node);

export function playOpeningTweens(node: SceneNode): void {
  for (const [motion, signal] of opening.get(node) ?? []) void playTween(node, motion, signal);
}
