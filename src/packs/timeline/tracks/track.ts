import { quote, type SceneErrorCode, type TweenOptions } from '../../../sdk/index.js';
import { nodeOf, readEasing, type Prop, type SceneNode } from '../../../sdk/internal.js';
import { lengthOf, type Span } from './channel.js';
import { changesOf, stepsOf, type Change, type TweenTag } from './keyframes.js';
import type { Step } from './steps.js';

type Values = TweenTag &
  Pick<TweenOptions, 'easing'> &
  Pick<Span, 'duration' | 'yoyo' | 'essential'> & {
    delay: number;
    repeat: number;
    stagger?: number;
    target?: string;
  };

export type Complain = (node: SceneNode, code: SceneErrorCode, message: string) => void;

/** A tween, as a timeline reads it. It is made anew when the tween changes. */
export class Track {
  readonly node: SceneNode;

  readonly #values: Values;
  readonly #timing: Omit<Span, 'start' | 'keyframes'>;
  readonly #steps: Step[];
  readonly #problems = new Set<string>();
  /** So that a mistake is read, and reported, once. */
  readonly #changes = new WeakMap<SceneNode, Map<Prop, Change>>();
  #targets: SceneNode[] = [];

  constructor(node: SceneNode) {
    this.node = node;
    const { duration, repeat, yoyo, essential, easing } = (this.#values = node.values as unknown as Values);
    this.#timing = { duration, runs: repeat + 1, yoyo, essential, ease: readEasing(easing)! };
    this.#steps = stepsOf(this.#values, (problem) => this.#problems.add(problem));
  }

  /** From its `at` to the end of its last target. */
  get length(): number {
    const { delay, stagger = 0 } = this.#values;
    return delay + stagger * Math.max(0, this.#targets.length - 1) + lengthOf(this.#timing);
  }

  get description(): string {
    const { name, parent } = this.node;
    const target = this.#values.target ?? (parent!.name || `<${parent!.element.localName}>`);
    return `The track ${name ? `${quote(name)} ` : ''}of ${quote(target)}`;
  }

  /** With `stagger`, a split text stands for its pieces. */
  findTargets(complain: Complain): void {
    this.#findObjects(complain);
    if (this.#values.stagger === undefined) return;
    this.#targets = this.#targets.flatMap(
      (node) => (node.wrapper as { pieces?: SceneNode[] } | undefined)?.pieces ?? node,
    );
  }

  #findObjects(complain: Complain): void {
    const { node } = this;
    const { target } = this.#values;
    const { names, host } = node.scene!;
    const named = target ? names.find(target.trim()) : node.parent;
    this.#targets = named ? [named] : [];
    if (named) return;
    try {
      const root = host.player.contains(node.element)
        ? host.player
        : (node.element.getRootNode() as ParentNode);
      this.#targets = [...root.querySelectorAll(target!)].flatMap((element) => nodeOf(element) ?? []);
    } catch {
      // A name need not be a valid selector.
    }
    if (!this.#targets.length)
      complain(
        node,
        'missing-reference',
        `target=${quote(target)} is the name of no object, and as a selector it matches none.`,
      );
  }

  forEachSpan(
    at: number,
    visit: (target: SceneNode, prop: Prop, span: Span) => void,
    complain: Complain,
  ): void {
    const { delay, stagger = 0 } = this.#values;
    const { duration, runs, yoyo, essential, ease } = this.#timing;
    this.#targets.forEach((target, i) => {
      if (!this.#changes.has(target))
        this.#changes.set(
          target,
          changesOf(target, this.#values, this.#steps, (problem) => this.#problems.add(problem)),
        );
      const start = at + delay + i * stagger;
      for (const [prop, { keyframes, along }] of this.#changes.get(target)!)
        visit(target, prop, { start, duration, runs, yoyo, essential, ease, keyframes, along });
    });
    for (const problem of this.#problems) complain(this.node, 'bad-value', problem);
  }
}
