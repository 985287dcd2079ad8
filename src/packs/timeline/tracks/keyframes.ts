// Reads what a tween does to the props of one object.
import { isRecord, nearestName, quote, translate, type TweenValues } from '../../../sdk/index.js';
import {
  camelCase,
  nodeOf,
  explainRefusal,
  readProp,
  readEasing,
  samplePath,
  valueTypes,
  type Prop,
  type SceneNode,
} from '../../../sdk/internal.js';
import type { Keyframe, Span } from './channel.js';
import { readKeyframes, type Step } from './steps.js';

export interface TweenTag {
  from?: TweenValues;
  to?: TweenValues;
  keyframes?: unknown;
  path?: string;
  orient: boolean;
}

export type Change = Pick<Span, 'keyframes' | 'along'>;
type Complain = (message: string) => void;

const TRANSLATED = /^(text|label|src)$/;

export function stepsOf({ from = {}, to = {}, keyframes }: TweenTag, complain: Complain): Step[] {
  const middle = keyframes === undefined ? [] : readKeyframes(keyframes, readEasing, complain);
  return [{ offset: 0, values: from }, ...middle, { offset: 1, values: to }];
}

function readValue(
  node: SceneNode,
  prop: Prop,
  input: unknown,
  complain: Complain,
): Partial<Keyframe> | undefined {
  const [, sign, amount] =
    (typeof input === 'string' && prop.type.blend && /^\s*([+-])=(.+)/.exec(input)) || [];
  if (!sign) {
    const own =
      typeof input === 'string' && TRANSLATED.test(prop.name)
        ? translate(node.scene!.host.player, input)
        : input;
    // Only the object can read a variable of the page.
    if (own && !/var\(/.test(JSON.stringify(own)) && readProp(prop, own) === undefined)
      return void complain(explainRefusal(prop, own));
    const value =
      node.interpret(prop, own, 'It is not animated.') ?? (input == null ? prop.default : undefined);
    return value === undefined ? undefined : { value };
  }
  const [step, factor] = [prop.type.read(amount), sign === '-' ? -1 : 1];
  if (typeof step === 'number' && prop.type !== valueTypes.color) return { by: factor * step };
  if (isRecord(step) && 'x' in step)
    return { by: { x: factor * (step.x as number), y: factor * (step.y as number) } };
  return void complain(`${prop.attribute}: ${quote(input)} cannot be added. Try a number, as in "+=50".`);
}

function addPath(
  changes: Map<Prop, Change>,
  { component: { props } }: SceneNode,
  { path, orient }: TweenTag,
): void {
  const pointAt = samplePath(path!);
  const add = (name: string, along: Span['along']): unknown =>
    changes.set(props.get(name)!, { keyframes: [{ offset: 0 }], along });
  add('x', (share) => pointAt(share).x);
  add('y', (share) => pointAt(share).y);
  if (orient) add('rotation', (share, facing) => (facing as number) + pointAt(share).heading);
}

export function changesOf(
  node: SceneNode,
  tween: TweenTag,
  steps: Step[],
  complain: Complain,
): Map<Prop, Change> {
  const { props } = node.component;
  const changes = new Map<Prop, Change>();
  for (const { offset, ease, values } of steps)
    for (const [key, input] of Object.entries(values)) {
      const prop = props.get(key === 'hidden' ? 'visible' : camelCase(key));
      if (!prop) {
        const meant = nearestName(
          key,
          [...props.values()].map(({ attribute }) => attribute),
        );
        complain(
          `${nodeOf(node.element) === node ? '' : 'A piece of '}<${node.element.localName}> has no prop "${key}".${meant ? ` Did you mean "${meant}"?` : ''}`,
        );
        continue;
      }
      const read = readValue(
        node,
        prop,
        key === 'hidden' ? !valueTypes.boolean.read(input) : input,
        complain,
      );
      if (!read) continue;
      if (!changes.has(prop)) changes.set(prop, { keyframes: [] });
      changes.get(prop)!.keyframes.push({ offset, ease, value: read.value, by: read.by });
    }
  const firstEase = steps.findLast(({ offset }) => !offset)!.ease;
  for (const { keyframes } of changes.values()) {
    if (keyframes[0].offset > 0)
      keyframes.unshift({ offset: 0, ease: firstEase, value: undefined, by: undefined });
    if (keyframes.at(-1)!.offset < 1)
      keyframes.push({ offset: 1, ease: undefined, value: undefined, by: undefined });
  }
  if (tween.path) addPath(changes, node, tween);
  return changes;
}
