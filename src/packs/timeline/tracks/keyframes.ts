// Reads what a tween does to the props of one object.
import { isRecord, nearestName, quote, readNumber, type TweenValues } from '../../../sdk/index.js';
import {
  camelCase,
  readEasing,
  samplePath,
  valueTypes,
  type Easing,
  type Prop,
  type SceneNode,
} from '../../../sdk/internal.js';
import type { Keyframe, Span } from './channel.js';

export interface TweenTag {
  from?: TweenValues;
  to?: TweenValues;
  keyframes?: unknown;
  path?: string;
  orient: boolean;
}

/** A keyframe as it is written, for all props. */
export interface Step {
  offset: number;
  ease?: Easing;
  values: TweenValues;
}

export type Change = Pick<Span, 'keyframes' | 'along'>;
type Complain = (message: string) => void;

/** Those that are left out share the room between their neighbours. */
function spread(offsets: (number | undefined)[]): number[] {
  if (offsets.length > 1) offsets[0] ??= 0;
  offsets[offsets.length - 1] ??= 1;
  for (let i = 1, known = 0; i < offsets.length; i++) {
    if (offsets[i] === undefined) continue;
    for (let n = known + 1; n < i; n++)
      offsets[n] = offsets[known]! + ((offsets[i]! - offsets[known]!) * (n - known)) / (i - known);
    known = i;
  }
  return offsets as number[];
}

function readKeyframes(list: unknown, complain: Complain): Step[] {
  const refuse = (problem: string): Step[] => (complain(`keyframes: ${problem}`), []);
  if (!Array.isArray(list) || !list.length || !list.every(isRecord))
    return refuse(
      `${quote(list)} is not a list of values. Try [{"x": 0}, {"offset": 0.3, "x": 80}, {"x": 20}].`,
    );
  let last = 0;
  const offsets: (number | undefined)[] = [];
  for (const [i, { offset: given, easing }] of list.entries()) {
    const offset = given == null ? undefined : (readNumber(given, { '%': 0.01 }) ?? NaN);
    const subject = `keyframe ${i + 1} has the offset ${quote(given)}`;
    if (offset !== undefined && !(offset >= 0 && offset <= 1)) return refuse(`${subject}. Try 0 to 1.`);
    if (offset! < last) return refuse(`${subject}, which is out of order: one before it has ${last}.`);
    if (easing != null && !readEasing(easing))
      return refuse(`keyframe ${i + 1} has ${quote(easing)}, which is not an easing. Try ease-in-out.`);
    offsets.push(offset);
    last = offset ?? last;
  }
  return spread(offsets).map((offset, i) => ({
    offset,
    ease: readEasing(list[i].easing),
    values: Object.fromEntries(
      Object.entries(list[i]).filter(([key]) => key !== 'offset' && key !== 'easing'),
    ),
  }));
}

export function stepsOf({ from = {}, to = {}, keyframes }: TweenTag, complain: Complain): Step[] {
  const middle = keyframes === undefined ? [] : readKeyframes(keyframes, complain);
  return [{ offset: 0, values: from }, ...middle, { offset: 1, values: to }];
}

function readValue(node: SceneNode, prop: Prop, input: unknown): Partial<Keyframe> | undefined {
  const [, sign, amount] =
    (typeof input === 'string' && prop.type.blend && /^\s*([+-])=(.+)/.exec(input)) || [];
  if (!sign) {
    const value = node.interpret(prop, input) ?? (input == null ? prop.default : undefined);
    return value === undefined ? undefined : { value };
  }
  const [step, factor] = [prop.type.read(amount), sign === '-' ? -1 : 1];
  if (typeof step === 'number' && prop.type !== valueTypes.color) return { by: factor * step };
  if (isRecord(step) && 'x' in step)
    return { by: { x: factor * (step.x as number), y: factor * (step.y as number) } };
  return void node.report(
    'bad-value',
    `${prop.attribute}: ${quote(input)} cannot be added. Try a number, as in "+=50".`,
  );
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
          `<${node.element.localName}> has no prop "${key}".${meant ? ` Did you mean "${meant}"?` : ''}`,
        );
        continue;
      }
      const read = readValue(node, prop, key === 'hidden' ? !valueTypes.boolean.read(input) : input);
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
