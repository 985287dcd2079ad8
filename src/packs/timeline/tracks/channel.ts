// One prop of one object over time. The timing is that of the Web Animations API.
import { isRecord, type Point } from '../../../sdk/index.js';
import { unsetValue, type Easing, type Prop, type SceneNode } from '../../../sdk/internal.js';

export interface Keyframe {
  offset: number;
  /** From here to the next. */
  ease?: Easing;
  /** Without it and without `by`, it is what the prop has when the track starts. */
  value?: unknown;
  /** Added to the keyframe before it. */
  by?: unknown;
}

/** What one tween does to one prop. */
export interface Span {
  /** In the timeline's time. */
  start: number;
  duration: number;
  runs: number;
  yoyo: boolean;
  essential: boolean;
  ease: Easing;
  /** From offset 0 to offset 1. */
  keyframes: Keyframe[];
  /** In place of keyframes: the value at a share of a path. */
  along?: (share: number, first: unknown) => unknown;
}

/** Before its first track, a prop that was given no start is left alone. */
const UNTOUCHED = Symbol();

export const lengthOf = ({ duration, runs }: Pick<Span, 'duration' | 'runs'>): number =>
  duration && duration * runs;

function shareAt(span: Span, elapsed: number): number {
  if (elapsed < 0) return 0;
  const { duration, yoyo, ease } = span;
  const hasEnded = elapsed >= lengthOf(span);
  const runs = hasEnded ? (span.runs < Infinity ? span.runs : 1) : elapsed / duration;
  const run = hasEnded ? Math.ceil(runs) - 1 : Math.floor(runs);
  if (!yoyo || run % 2 === 0) return ease(runs - run);
  const share = 1 - (runs - run);
  // Going backwards, it ends just beyond a step.
  return hasEnded ? share && ease(share - 1e-9) : ease(share);
}

/** An easing that overshoots leads a keyframe's own beyond its ends, where that goes straight on. */
function extend(ease: Easing, share: number): number {
  if (share >= 0 && share <= 1) return ease(share);
  const [end, near] = share < 0 ? [0, 1e-7] : [1, 1 - 1e-7];
  return ease(end) + ((ease(near) - ease(end)) / (near - end)) * (share - end);
}

const sum = (a: unknown, b: unknown): unknown =>
  isRecord(a)
    ? { x: (a.x as number) + (b as Point).x, y: (a.y as number) + (b as Point).y }
    : (a as number) + (b as number);

export class Channel {
  readonly node: SceneNode;
  readonly prop: Prop;
  /** By their start. The one that has started last shows. */
  readonly spans: Span[] = [];

  /** For each span, the values of its keyframes. */
  #values: unknown[][] = [];
  /** The value beneath the timeline that they were worked out from. */
  #base: unknown = UNTOUCHED;
  #needsBase = true;
  #shown: unknown = UNTOUCHED;

  constructor(node: SceneNode, prop: Prop) {
    this.node = node;
    this.prop = prop;
  }

  /** Call it once all spans are added. It takes the place of an earlier channel of that prop. */
  prepare(earlier: Channel | undefined): void {
    const [first] = this.spans.sort((a, b) => a.start - b.start);
    this.#needsBase = first.keyframes.some(({ value }) => value === undefined);
    if (earlier) this.#shown = earlier.#shown;
    this.#resolve();
  }

  /** With `isStill`, a track that is not essential jumps to its end. */
  show(time: number, isStill: boolean): void {
    if (this.#needsBase && this.node.valueBeneath(this.prop, 'timed') !== this.#base) this.#resolve();
    const value = this.#at(time, isStill, this.spans.length);
    if (value === UNTOUCHED) return this.release();
    if (value !== this.#shown) this.node.assign(this.prop, (this.#shown = value), 'timed');
  }

  valueAt(time: number): unknown {
    const value = this.#at(time, false, this.spans.length);
    return value === UNTOUCHED ? this.#base : value;
  }

  release(): void {
    if (this.#shown !== UNTOUCHED) this.node.clear(this.prop, 'timed');
    this.#shown = UNTOUCHED;
  }

  #resolve(): void {
    const { node, prop } = this;
    let base = (this.#base = node.valueBeneath(prop, 'timed'));
    if (base === undefined && this.#needsBase && prop.type.blend) {
      // It may be measured, which must not see the timeline's own value.
      this.release();
      node.scene?.flush();
      base = unsetValue(node, prop.name);
    }
    this.#values = [];
    this.spans.forEach(({ start, keyframes }, i) => {
      const first = i ? this.#at(start, false, i) : base;
      let last = first;
      this.#values.push(
        keyframes.map(({ value, by }) => (last = by === undefined ? (value ?? first) : sum(last, by))),
      );
    });
  }

  /** By the first `count` spans. */
  #at(time: number, isStill: boolean, count: number): unknown {
    const { spans } = this;
    let index = 0;
    for (let high = count - 1; index < high;) {
      const middle = (index + high + 1) >> 1;
      if (spans[middle].start <= time) index = middle;
      else high = middle - 1;
    }
    const span = spans[index];
    let elapsed = time - span.start;
    if (elapsed < 0 && (span.keyframes[0].value ?? span.keyframes[0].by) === undefined && !span.along)
      return UNTOUCHED;
    if (isStill && !span.essential && elapsed >= 0) elapsed = lengthOf(span) < Infinity ? Infinity : 0;
    const share = shareAt(span, elapsed);
    const values = this.#values[index];
    return span.along ? span.along(share, values[0]) : this.#between(span.keyframes, values, share);
  }

  #between(keyframes: Keyframe[], values: unknown[], share: number): unknown {
    let i = 0;
    while (i < keyframes.length - 2 && keyframes[i + 1].offset <= share) i++;
    const { offset, ease } = keyframes[i];
    const width = keyframes[i + 1].offset - offset;
    if (!width) return values[share < offset ? i : i + 1];
    const part = ease ? extend(ease, (share - offset) / width) : (share - offset) / width;
    const { type, definition } = this.prop;
    const from = values[i];
    const to = values[i + 1];
    if (!type.blend || part === 0 || part === 1 || from === undefined || to === undefined)
      return part < 0.5 ? from : to;
    const value = type.blend(from, to, part);
    if (typeof value !== 'number') return value;
    return Math.max(definition.min ?? -Infinity, Math.min(definition.max ?? Infinity, value));
  }
}
