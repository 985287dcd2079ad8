import { nearestName } from '../../engine/values/names.js';
import { getComponents } from '../../engine/scene/registry.js';
import { nodeOf } from '../../engine/scene/wrapper.js';
import { afterPageScripts, type FaultLog } from '../player/faults.js';

const reported = new WeakSet<Element>();

function adviceFor(tag: string): string {
  if (customElements.get(tag)) {
    return 'It was made by a document that has not loaded the kit. Load the kit there, or make the tag in the page that has.';
  }
  const components = getComponents();
  const type = tag.slice('scene-'.length);
  const meant =
    components.find((component) => component.type === type)?.tagName ??
    nearestName(
      tag,
      components.map((component) => component.tagName),
    );
  return `There is no such tag, so it is not drawn. ${meant ? `Did you mean <${meant}>?` : 'Import it, or define it with defineComponent().'}`;
}

/** Reports a `scene-` tag that nothing has defined. */
export function checkTag(element: Element, faults: FaultLog): void {
  const isUnknown = (): boolean => !nodeOf(element) && !element.matches(':defined');
  // The router's two tags draw nothing, and their entry may load later.
  if (!/^scene-(?!router?$)/.test(element.localName) || reported.has(element) || !isUnknown()) return;
  reported.add(element);
  afterPageScripts(element.ownerDocument, () => {
    faults.add(element, 'unknown-type', adviceFor(element.localName), isUnknown);
  });
}

/** Reports an object inside one that holds no children. Mostly that comes from `<scene-rect />`. */
export function reportMisnested(child: Element, parent: Element, faults: FaultLog): void {
  if (reported.has(child)) return;
  reported.add(child);
  const tag = parent.localName;
  const advice = `Close it with </${tag}>, since HTML ignores "/>", or put both in a group. Drawing them side by side.`;
  faults.add(child, 'bad-value', `It is inside <${tag}>, which cannot hold other objects. ${advice}`);
}
