/** An open wait with tags: a root action, a step of a sequence, or all the children of a parallel. */
export class Flow {
  readonly parent: Flow | undefined;
  readonly tags = new Set<string>();
  /** Tags that were taken off it, and that its later steps must not inherit. */
  readonly shed = new Set<string>();
  readonly children = new Set<Flow>();
  /** What stops the sounds and the like that were started directly in it. */
  readonly interrupts = new Set<() => void>();
  state: 'open' | 'finished' | 'interrupted' | 'removed' = 'open';
  isSkipping = false;

  readonly onFinish: () => void;
  readonly onHalt: () => void;

  constructor(parent: Flow | undefined, onFinish: () => void, onHalt: () => void) {
    this.parent = parent;
    this.onFinish = onFinish;
    this.onHalt = onHalt;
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
  readonly #later: (job: () => void) => void;

  /** `later` queues what follows a flow, so that the stack does not grow with a long chain. */
  constructor(later: (job: () => void) => void) {
    this.#later = later;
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
    if (this.#close(flow, 'finished')) this.#later(flow.onFinish);
  }

  /** Interrupts the flows with a tag. Nothing that waited for them goes on. */
  remove(tag: string): void {
    for (const flow of [...(this.#tagged.get(tag) ?? [])]) {
      if (this.#close(flow, 'removed')) this.#later(flow.onHalt);
    }
  }

  /** Interrupts the flows with a tag and all inside them, and treats each as finished. */
  forceFinish(tag: string, skips = false): void {
    const flows = new Set(this.#tagged.get(tag));
    for (const flow of flows) for (const child of flow.children) flows.add(child);
    // Innermost first, so that what is left of a step comes before the step after it.
    for (const flow of [...flows].reverse()) {
      flow.isSkipping ||= skips;
      if (this.#close(flow, 'interrupted')) this.#later(flow.onFinish);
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
