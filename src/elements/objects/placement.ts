import type { SceneNode } from '../../engine/scene/node.js';
import { oncePerTick } from '../../engine/time/tasks.js';
import { nodeOf, sceneOf } from '../../engine/scene/node-of.js';
import { reportIfStillOutside } from '../player/faults.js';

/** Objects whose place depends on a slot or an undefined tag, which can change without telling them. */
const watched = new Set<SceneNode>();
const awaitedTags = new Set<string>();
/** Closed shadow roots, as found from inside. */
const knownRoots = new WeakMap<Element, ShadowRoot>();

export function placeWatched(): void {
  for (const node of [...watched]) place(node, true);
}

const queuePlaceWatched = oncePerTick(placeWatched);

const isSlot = (element: Element): element is HTMLSlotElement => element.localName === 'slot';

function slotFor(child: Element, root: ShadowRoot): HTMLSlotElement | null {
  if (root.slotAssignment === 'manual') return child.assignedSlot;
  // Reading `assignedSlot` after each insertion would take quadratic time.
  return [...root.querySelectorAll('slot')].find((slot) => slot.name === child.slot) ?? null;
}

/** The parent in the flat tree. `undefined` if no slot takes the element, so that it is not rendered. */
function flatParent(element: Element, node: SceneNode): Element | null | undefined {
  if (element.parentNode?.nodeType === Node.DOCUMENT_FRAGMENT_NODE) {
    const root = element.parentNode as ShadowRoot;
    knownRoots.set(root.host, root);
    return root.host;
  }
  const parent = element.parentElement;
  if (!parent || nodeOf(parent) || sceneOf(parent)) return parent;

  const root = parent.shadowRoot;
  const slot = root ? slotFor(element, root) : isSlot(parent) ? parent : undefined;
  if (slot !== undefined) {
    watched.add(node);
    // A slot that has been removed tells only its own listeners.
    for (const target of [root, slot]) target?.addEventListener('slotchange', queuePlaceWatched);
    return slot && !(slot === parent && slot.assignedNodes().length) ? slot : undefined;
  }
  const tag = parent.localName;
  if (tag.includes('-') && !customElements.get(tag)) {
    watched.add(node);
    if (!awaitedTags.has(tag)) customElements.whenDefined(tag).then(queuePlaceWatched, () => undefined);
    awaitedTags.add(tag);
  }
  return parent;
}

/** Puts an object in the scene that its element is in, if any. */
export function place(node: SceneNode, mayHaveStayed = false): void {
  if (!node.element.isConnected) return;
  if (watched.size) watched.delete(node);
  const home = mayHaveStayed ? undefined : sceneOf(node.element.parentNode!);
  if (home) return home.attach(node, null);
  placeThroughAncestors(node, mayHaveStayed);
}

function placeThroughAncestors(node: SceneNode, mayHaveStayed: boolean): void {
  let ancestor = flatParent(node.element, node);
  while (ancestor && !nodeOf(ancestor) && !sceneOf(ancestor)) ancestor = flatParent(ancestor, node);

  const parent = nodeOf(ancestor) ?? null;
  if (parent && !parent.isAttached) place(parent);
  const scene = parent ? parent.isAttached && parent.scene : ancestor && sceneOf(ancestor);
  const sceneBefore = node.isAttached ? node.scene : undefined;
  if (scene) scene.attach(node, parent);
  else sceneBefore?.detach(node);
  if (ancestor === null) reportIfStillOutside(node, watched.has(node));

  // Its children were not told, because nothing changed for them in the DOM.
  if (mayHaveStayed && sceneBefore !== (scene || undefined))
    forEachObjectIn(node.element, (child) => place(child, true));
}

export function unplace(node: SceneNode): void {
  if (watched.size) watched.delete(node);
  if (node.isAttached) node.scene!.detach(node);
}

/** Visits the nearest objects inside an element, in flat-tree order. `passing` sees what is looked through. */
export function forEachObjectIn(
  parent: ParentNode,
  visit: (node: SceneNode) => void,
  passing?: (element: Element) => void,
): void {
  for (let child = parent.firstElementChild; child; child = child.nextElementSibling)
    lookInto(child, visit, passing);
}

function lookInto(
  element: Element,
  visit: (node: SceneNode) => void,
  passing?: (element: Element) => void,
): void {
  const node = nodeOf(element);
  if (node) return visit(node);
  if (sceneOf(element)) return;
  passing?.(element);
  const root = element.shadowRoot ?? knownRoots.get(element);
  const isFilledSlot = isSlot(element) && element.assignedNodes().length > 0;
  const children = isFilledSlot ? element.assignedElements() : [...(root ?? element).children];
  for (const child of children) lookInto(child, visit, passing);
}
