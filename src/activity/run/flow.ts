import type { ActionOutcome } from '../../engine/scene/actions.js';
import type { Step } from './step.js';
import type { Task } from './tasks.js';

/** Who hears of a flow's end: a task, which is saved with it, or a caller of `run()`, who is not. */
export type FlowOwner = Task | ((outcome: ActionOutcome) => void);

export const FLOW_STATES = ['open', 'finished', 'interrupted', 'removed'] as const;

let count = 0;

/** An open wait with tags: a root action, a step of a sequence, or all the children of a parallel. */
export class Flow {
  /** A flow is younger than its parent, and than the flow that its owner runs in. */
  readonly age = ++count;
  parent: Flow | undefined;
  depth: number;
  owner: FlowOwner | undefined;
  /** The page's action that has started its root, and will start it again after a resume. */
  caller: Step | undefined;
  /** The children of a parallel that have not finished. */
  branches: Set<number> | undefined;
  readonly tags = new Set<string>();
  /** Tags that were taken off it, and that its later steps must not inherit. */
  readonly shed = new Set<string>();
  readonly children = new Set<Flow>();
  /** What stops the sounds and the like that were started directly in it. */
  readonly interrupts = new Set<() => void>();
  state: (typeof FLOW_STATES)[number] = 'open';
  isSkipping = false;

  constructor(parent?: Flow, owner?: FlowOwner) {
    this.parent = parent;
    this.depth = parent ? parent.depth + 1 : 0;
    this.owner = owner;
    this.caller = parent?.caller;
    parent?.children.add(this);
  }

  /** It, then the flows around it. */
  *lineage(): Generator<Flow> {
    yield this;
    for (let flow = this.parent; flow; flow = flow.parent) yield flow;
  }
}

/** A scene's open flows, by tag. */
export class Flows {
  readonly #tagged = new Map<string, Set<Flow>>();
  readonly #onEnd: (flow: Flow, outcome: ActionOutcome) => void;

  /** `onEnd` queues what follows a flow, so that the stack does not grow with a long chain. */
  constructor(onEnd: (flow: Flow, outcome: ActionOutcome) => void) {
    this.#onEnd = onEnd;
  }

  /** The open ones that have a tag, by tag and in the order of their tagging. */
  get tagged(): ReadonlyMap<string, ReadonlySet<Flow>> {
    return this.#tagged;
  }

  has(tag: string): boolean {
    return Boolean(this.#tagged.get(tag)?.size);
  }

  tag(flow: Flow, tag: string): void {
    flow.tags.add(tag);
    if (flow.state === 'open') this.#tagged.set(tag, (this.#tagged.get(tag) ?? new Set()).add(flow));
  }

  /** Takes a tag off a flow and those around it, for good. */
  untag(from: Flow, tag: string): void {
    for (const flow of from.lineage()) {
      flow.tags.delete(tag);
      flow.shed.add(tag);
      this.#tagged.get(tag)?.delete(flow);
    }
  }

  finish(flow: Flow): void {
    if (this.#close(flow, 'finished')) this.#onEnd(flow, 'finished');
  }

  /** Closes a flow that has nothing left to tell. */
  drop(flow: Flow): void {
    this.#close(flow, 'finished');
  }

  /** Interrupts the flows with a tag. Nothing that waited for them goes on. */
  remove(tag: string): void {
    for (const flow of [...(this.#tagged.get(tag) ?? [])]) {
      if (this.#close(flow, 'removed')) this.#onEnd(flow, 'halted');
    }
  }

  /** Interrupts the flows with a tag and all inside them, and treats each as finished. */
  forceFinish(tag: string, skips = false): void {
    const flows = new Set(this.#tagged.get(tag));
    for (const flow of flows) for (const child of flow.children) flows.add(child);
    // Innermost first, so that what is left of a step comes before the step after it.
    for (const flow of [...flows].reverse()) {
      flow.isSkipping ||= skips;
      if (this.#close(flow, 'interrupted')) this.#onEnd(flow, 'finished');
    }
  }

  #close(flow: Flow, state: Flow['state']): boolean {
    if (flow.state !== 'open') return false;
    flow.state = state;
    flow.parent?.children.delete(flow);
    for (const tag of flow.tags) this.#tagged.get(tag)?.delete(flow);
    if (state !== 'finished') for (const interrupt of flow.interrupts) interrupt();
    flow.interrupts.clear();
    return true;
  }
}
