import type { ComponentContext } from '../../../sdk/index.js';
import { ASKING, nodeOf, type Asking, type SceneNode } from '../../../sdk/internal.js';

export const cues = new WeakMap<SceneNode, Cue>();

/** A named moment of a timeline. */
export class Cue {
  readonly context: ComponentContext;
  readonly node: SceneNode;
  /** Its timeline sets it. */
  time = 0;

  constructor(context: ComponentContext) {
    this.context = context;
    this.node = nodeOf(context.element)!;
  }

  get name(): string {
    return (this.node.values.name as string | undefined)?.trim() || this.node.name;
  }

  /** What the scrubber calls it. */
  get label(): string {
    return (this.node.values.label as string | undefined) ?? '';
  }

  get questions(): Asking[] {
    return [...this.context.element.querySelectorAll<Element & { [ASKING]?: Asking }>('*')].flatMap(
      (element) => (nodeOf(element)?.values.visible === true && element[ASKING]) || [],
    );
  }

  get isAsking(): boolean {
    return this.questions.some(({ isDone }) => !isDone);
  }

  /** Whether playing stops here. A question that is done does not stop it again. */
  get stops(): boolean {
    return this.questions.length ? this.isAsking : Boolean(this.node.values.pause);
  }
}
