import type { Flows } from './flow.js';
import type { Scope } from './step.js';

/** Flows are left as they are up to this depth, so that ordinary nesting keeps its exact order of events. */
const KEPT_DEPTH = 8;

/**
 * An action that loops by calling itself would leave a flow behind in each round, in memory and in every
 * state. This takes a scope out of the flows that have nothing left to do but pass its end on.
 */
export function shorten(scope: Scope, flows: Flows): void {
  for (let flow = scope.flow; flow.depth > KEPT_DEPTH && flow.parent; flow = scope.flow) {
    const { parent, owner } = flow;
    const outer = typeof owner === 'object' && owner.isAtEnd() ? owner.step.scope : undefined;
    const isSpare =
      outer &&
      flow.state === 'open' &&
      !scope.isBackground &&
      (flow.branches?.size ?? 1) === 1 &&
      !(flow.children.size + flow.interrupts.size + flow.shed.size) &&
      flow.isSkipping === outer.flow.isSkipping &&
      [...flow.tags].every((tag) => outer.flow.state === 'open' && outer.flow.tags.has(tag));
    if (isSpare) {
      flows.drop(flow);
      Object.assign(scope, { flow: outer.flow, branch: outer.branch, isBackground: outer.isBackground });
    } else if (parent.state !== 'open') [flow.parent, flow.depth] = [parent.parent, parent.depth];
    else return;
  }
}
