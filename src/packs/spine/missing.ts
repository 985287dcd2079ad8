import type { ComponentContext } from '../../sdk/standalone.js';

const MAX_LISTED = 20;

/** Reports a name that the skeleton lacks, with the names that it has. */
export function missing(
  context: ComponentContext,
  kind: string,
  name: string,
  known: { name: string }[],
): void {
  const names = known.slice(0, MAX_LISTED).map((each) => `"${each.name}"`);
  const list = names.join(', ') + (known.length > MAX_LISTED ? '…' : '');
  context.report('missing-reference', `The skeleton has no ${kind} "${name}". It has ${list || 'none'}.`);
}
