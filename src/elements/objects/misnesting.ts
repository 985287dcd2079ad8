import { type FaultLog } from '../player/faults.js';

const reported = new WeakSet<Element>();

/** Reports an object inside one that holds no children. Mostly that comes from `<scene-rect />`. */
export function reportMisnested(child: Element, parent: Element, faults: FaultLog): void {
  if (reported.has(child)) return;
  reported.add(child);
  const tag = parent.localName;
  const advice = `Close it with </${tag}>, since HTML ignores "/>", or put both in a group. Drawing them side by side.`;
  faults.add(child, 'bad-value', `It is inside <${tag}>, which cannot hold other objects. ${advice}`);
}
