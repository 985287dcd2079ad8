import { quote } from '../values/errors.js';
import { camelCase, nearestName } from '../values/names.js';
import type { SceneNode } from '../scene/node.js';
import { samplePath } from '../values/path.js';
import { compileProp, type Prop, type PropDefinition } from '../props/definitions.js';
import { isRecord } from '../values/numbers.js';
import { readEasing, type Easing } from './easing.js';
import { timingProps, type TweenOptions, type TweenValues } from './tween-options.js';

interface Timing {
  duration: number;
  delay: number;
  easing: string | Easing;
  repeat: number;
  yoyo: boolean;
  path?: string;
  orient: boolean;
}

const TIMING = Object.entries<PropDefinition>(timingProps).map(([key, definition]) =>
  compileProp(key, definition),
);

/** For each node, the tween that moves each prop. */
const owners = new WeakMap<SceneNode, Map<string, Tween>>();

function readValues(node: SceneNode, values: unknown): Map<Prop, unknown> {
  const { props } = node.component;
  const read = new Map<Prop, unknown>();
  if (!isRecord(values))
    node.report('bad-value', `tween: ${quote(values)} is not a map of props. Try {x: 100}.`);
  for (const [key, input] of Object.entries(isRecord(values) ? values : {})) {
    const prop = props.get(camelCase(key));
    const value =
      prop?.type.blend && (node.interpret(prop, input) ?? (input == null ? prop.default : undefined));
    if (value !== undefined) read.set(prop!, value);
    if (prop?.type.blend) continue;
    const able = [...props.values()].filter(({ type }) => 'blend' in type).map(({ name }) => name);
    node.report(
      'bad-value',
      `tween: "${key}" cannot be tweened. Try ${nearestName(key, able) ?? able.join(', ')}.`,
    );
  }
  return read;
}

/** Where a prop starts from if it has no value: what is drawn, or else nothing. */
function startOf(node: SceneNode, prop: Prop, end: unknown): unknown {
  const drawn = prop.name === 'width' || prop.name === 'height' ? node.wrapper?.box[prop.name] : undefined;
  return node.values[prop.name] ?? drawn ?? prop.type.read('transparent') ?? prop.type.read(0) ?? end;
}

class Tween {
  #resolve!: (isComplete: boolean) => void;
  readonly finished = new Promise<boolean>((resolve) => (this.#resolve = resolve));
  readonly #node: SceneNode;
  /** What it still moves, by prop name. Each takes the eased share of the way. */
  readonly #tracks = new Map<string, (share: number) => void>();
  readonly #cleanups: (() => void)[] = [];

  constructor(node: SceneNode, to: TweenValues, options: TweenOptions) {
    this.#node = node;
    const { signal } = options;
    const { clock } = node.scene!;
    const entries = TIMING.map((prop) => [
      prop.name,
      node.interpret(prop, Reflect.get(options, prop.name)) ?? prop.default,
    ]);
    const timing = Object.fromEntries(entries) as Timing;
    const [starts, ends] = [readValues(node, options.from ?? {}), readValues(node, to)];
    const stop = (): void => this.#finish(false);
    signal?.addEventListener('abort', stop);
    this.#cleanups.push(node.onLeave(stop), () => signal?.removeEventListener('abort', stop));

    // Claimed now, so that the order of the calls decides which tween is newer.
    const names = [...starts.keys(), ...ends.keys()].map(({ name }) => name);
    for (const name of names.concat(
      timing.path ? ['x', 'y'] : [],
      timing.path && timing.orient ? 'rotation' : [],
    ))
      this.#claim(name);
    const begin = (): void => {
      this.#layTracks(starts, ends, timing);
      this.#run(timing);
    };
    if (timing.delay) this.#cleanups.push(clock.after(timing.delay, begin));
    else begin();
  }

  /** Its other props carry on, but it no longer counts as complete. */
  giveUp(name: string): void {
    this.#tracks.delete(name);
    owners.get(this.#node)!.delete(name);
    this.#resolve(false);
    if (!this.#tracks.size) this.#finish(false);
  }

  #claim(name: string): void {
    if (!owners.has(this.#node)) owners.set(this.#node, new Map());
    const owned = owners.get(this.#node)!;
    if (owned.get(name) !== this) owned.get(name)?.giveUp(name);
    owned.set(name, this);
    this.#tracks.set(name, () => undefined);
  }

  #layTracks(starts: Map<Prop, unknown>, ends: Map<Prop, unknown>, { path, orient }: Timing): void {
    const node = this.#node;
    const lay = (name: string, track: (share: number) => void): unknown =>
      this.#tracks.has(name) && this.#tracks.set(name, track);
    for (const prop of new Set([...starts.keys(), ...ends.keys()])) {
      const end = ends.get(prop) ?? startOf(node, prop, starts.get(prop));
      const start = starts.get(prop) ?? startOf(node, prop, end);
      const { min = -Infinity, max = Infinity } = prop.definition;
      lay(prop.name, (share) => {
        const value = share === 1 ? end : share === 0 ? start : prop.type.blend!(start, end, share);
        node.assign(prop, typeof value === 'number' ? Math.max(min, Math.min(max, value)) : value);
      });
    }
    if (!path) return;
    const pointAt = samplePath(path);
    const facing = node.values.rotation as number;
    for (const axis of ['x', 'y'] as const) lay(axis, (share) => node.set(axis, pointAt(share)[axis]));
    if (orient) lay('rotation', (share) => node.set('rotation', facing + pointAt(share).heading));
  }

  #run({ duration, repeat, yoyo, easing }: Timing): void {
    const { clock } = this.#node.scene!;
    const ease = readEasing(easing)!;
    const runs = duration ? Math.floor(repeat) + 1 : 1;
    const show = (share: number): void => this.#tracks.forEach((track) => track(share));
    const end = (): void => {
      show(yoyo && runs % 2 === 0 ? 0 : 1);
      this.#finish(true);
    };
    const isEndless = runs === Infinity;
    if (!duration || (clock.reducesMotion && !isEndless)) return end();

    let time = 0;
    const step = (elapsed: number): void => {
      const progress = (time += elapsed) / duration;
      if (progress >= runs) return;
      const isBackwards = yoyo && Math.floor(progress) % 2 === 1;
      try {
        show(ease(isBackwards ? 1 - (progress % 1) : progress % 1));
      } catch (error) {
        this.#node.reportThrown("A tween's easing", error);
        this.#finish(false);
      }
    };
    this.#cleanups.push(clock.onFrame(step, { decorative: isEndless }));
    if (!isEndless) this.#cleanups.push(clock.after(duration * runs, end));
    step(0);
  }

  #finish(isComplete: boolean): void {
    for (const cleanup of this.#cleanups.splice(0)) cleanup();
    for (const name of this.#tracks.keys()) owners.get(this.#node)!.delete(name);
    this.#tracks.clear();
    this.#resolve(isComplete);
  }
}

export function startTween(node: SceneNode, to: TweenValues, options: TweenOptions): Promise<boolean> {
  return options.signal?.aborted ? Promise.resolve(false) : new Tween(node, to, options).finished;
}

export function stopTweens(node: SceneNode, names: readonly string[]): void {
  for (const name of names) owners.get(node)?.get(name)?.giveUp(name);
}
