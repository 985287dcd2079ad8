import { accessibilityOf, type Accessibility } from '../../engine/scene/accessibility.js';
import type { SceneNode } from '../../engine/scene/node.js';
import { isZone } from '../input/zones.js';

/** The attributes that an author can put on a tag for its stand-in. */
export const FORWARDED_ATTRIBUTES = [
  'role',
  'tabindex',
  ...'label description roledescription hidden disabled pressed checked selected expanded current level live valuenow valuemin valuemax valuetext orientation haspopup keyshortcuts invalid required readonly busy atomic posinset setsize'
    .split(' ')
    .map((name) => `aria-${name}`),
];

/** The nodes whose element has had one of those. */
export const withAria = new WeakSet<SceneNode>();

/** A component's getter that throws counts as saying nothing. */
export function ownDescription(node: SceneNode): Accessibility | undefined {
  try {
    return accessibilityOf(node.wrapper);
  } catch (error) {
    node.reportThrown('Its accessibility getter', error);
    return undefined;
  }
}

/** Whether it belongs in the accessibility tree. Most objects do not, and cost nothing there. */
export function isDescribed(node: SceneNode): boolean {
  const { label, clickable, draggable, accepts } = node.values;
  return Boolean(
    label ||
    clickable ||
    draggable ||
    (accepts && isZone(node)) ||
    ownDescription(node) ||
    withAria.has(node),
  );
}

export function isFocusable(node: SceneNode, own: Accessibility | undefined): boolean {
  const { clickable, draggable } = node.values;
  return Boolean(
    draggable || (own?.focusable ?? (clickable && !own?.parts)) || node.element.hasAttribute('tabindex'),
  );
}

/** The name that it has of itself, without the text inside it. */
export function ownName(node: SceneNode, own: Accessibility | undefined): string {
  return (
    (node.values.label as string | undefined) ||
    node.element.getAttribute('aria-label') ||
    own?.name ||
    own?.text ||
    ''
  );
}
