// An edit is a list of changes: plain data that the kit, or an application, carries out.
import {
  toCssColor,
  type ComponentContext,
  type ObjectEventDetail,
  type SceneObjectElement,
} from '../../../sdk/index.js';
import { entities, isNode } from '../entities/lookup.js';
import type { Props } from '../values.js';

interface Subject {
  /** Its name, or `null` if it has none. */
  id: string | null;
  kind: 'node' | 'link';
  /** `null` for one that is still to be made. */
  element: SceneObjectElement | null;
}

/** Props are by attribute name, and `null` means the default. */
export type DiagramChange = Subject &
  (
    | { type: 'add' | 'remove'; props: Props }
    | { type: 'update'; props: Props; before: Props }
    /** The text of a part that a resolver writes to the node's `data`. */
    | { type: 'text'; part: string; text: string; before: string }
    /** Its tag leaves the tag of its container, or goes back. Only in an `editable` viewport. */
    | { type: 'reparent'; parent: Element; before: Element }
  );

export interface ChangeDetail extends ObjectEventDetail {
  /** `move`, `resize`, `edit`, `connect`, `add`, `delete`, `paste`, `duplicate`, `bend`, `style`, `open`, `arrange`, `undo`, `redo`, `reset`, `restore`, or a behaviour's own. */
  reason: string;
  changes: DiagramChange[];
}

export interface ConnectDetail extends ObjectEventDetail {
  from: string | null;
  to: string | null;
  fromPort: string | null;
  toPort: string | null;
  /** The link whose end is being moved, or `null` for a new one. */
  link: SceneObjectElement | null;
}

export interface SelectDetail extends ObjectEventDetail {
  selected: SceneObjectElement[];
}

declare global {
  interface GlobalEventHandlersEventMap {
    'scene-before-change': CustomEvent<ChangeDetail>;
    'scene-change': CustomEvent<ChangeDetail>;
    'scene-connect': CustomEvent<ConnectDetail>;
    'scene-select': CustomEvent<SelectDetail>;
  }
}

/** What came after each tag that was taken out, so that undoing puts it back in its place. */
const places = new WeakMap<Element, Map<ParentNode, Node | null>>();

export function invert(change: DiagramChange): DiagramChange {
  switch (change.type) {
    case 'update':
      return { ...change, props: change.before, before: change.props };
    case 'text':
      return { ...change, text: change.before, before: change.text };
    case 'reparent':
      return { ...change, parent: change.before, before: change.parent };
    default:
      return { ...change, type: change.type === 'add' ? 'remove' : 'add' };
  }
}

/** A new tag that reads as it would if it had been written by hand. */
export function createTag(
  context: ComponentContext,
  type: string,
  id: string | null | undefined,
  props: Props,
): SceneObjectElement {
  const element = context.createObject(type, props);
  if (id) element.id = id;
  for (const [name, value] of Object.entries(element.getProps())) {
    const given = props[name] ?? value;
    // Text in `data` or `parts` would be read as JSON.
    if (typeof given === 'object' || name === 'data') continue;
    // Six digits would be read as hex.
    const isColor = typeof given === 'number' && /fill|stroke$|color/.test(name);
    element.setAttribute(
      name,
      isColor && /^\d{6}$/.test(`${given}`) ? toCssColor(given) : `${given as string}`,
    );
  }
  return element;
}

function rememberPlace(element: Element): void {
  const known = places.get(element) ?? new Map<ParentNode, Node | null>();
  if (!element.parentNode) return;
  known.delete(element.parentNode);
  places.set(element, known.set(element.parentNode, element.nextSibling));
}

function put(element: Element, parent: ParentNode): void {
  const next = places.get(element)?.get(parent);
  parent.insertBefore(element, next?.parentNode === parent ? next : null);
}

/** `markup` is the element whose children may be changed, if there is one. */
export function apply(change: DiagramChange, context: ComponentContext, markup: Element | undefined): void {
  // A framework may since have made the tag anew, or used it for another node.
  const current = context.getObject(change.id ?? '') ?? (change.element?.isConnected ? change.element : null);
  if (change.type === 'add') {
    if (!markup) return;
    const element = (change.element ??= createTag(context, change.kind, change.id, change.props));
    const parent = [...(places.get(element)?.keys() ?? [])].at(-1);
    return put(element, parent && markup.contains(parent) ? parent : markup);
  }
  if (!current) return;
  change.element = current;
  const entity = entities.get(current);
  if (change.type === 'update') {
    current.setProps(change.props);
    if (isNode(entity)) entity.membership.letGo();
  } else if (change.type === 'text') {
    entity?.parts.find(({ name }) => name === change.part)?.binding?.set?.(change.text);
    entity?.redefined();
  } else if (markup) {
    rememberPlace(current);
    if (change.type === 'reparent') put(current, change.parent);
    else current.remove();
  }
}
