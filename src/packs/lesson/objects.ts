// How the tags of this pack find each other.
import type { ComponentContext, SceneObjectElement } from '../../sdk/index.js';

/** A tag, with the props of its component as properties. */
export type TagOf<Props> = SceneObjectElement & Omit<Props, 'parent' | 'type'>;

/** The objects directly inside an element. Plain HTML around them, as frameworks make, is looked through. */
export const objectsIn = (parent: Element, context: ComponentContext): SceneObjectElement[] =>
  [...parent.children].flatMap((child) =>
    context.getWrapper(child)
      ? (child as SceneObjectElement)
      : isObject(child)
        ? []
        : objectsIn(child, context),
  );

export const isObject = (element: Element): element is SceneObjectElement => 'getProps' in element;

export const isText = (element: Element): boolean => /^scene-(text|math)$/.test(element.localName);

/** Whether its author has given it a place. */
export function isPlaced(element: SceneObjectElement): boolean {
  const written = element.getProps({ authored: true });
  return 'x' in written || 'y' in written;
}

/** A formula with no place of its own stands among the words around it. */
export const isAmongWords = (element: Element): boolean =>
  element.localName === 'scene-math' && isObject(element) && !isPlaced(element);

/** Its `text` as it was written, whatever language it is shown in. */
export function sourceTextOf(element: SceneObjectElement): string | undefined {
  const text = (element.getProps({ authored: true }).text ?? element.getProps().text) as
    string | number | undefined;
  return text?.toString();
}

/** Calls back when the tags or the words inside an object change. */
export function watchContent({ element, signal }: ComponentContext, callback: () => void): void {
  const observer = new MutationObserver(callback);
  observer.observe(element, { subtree: true, childList: true, characterData: true, attributes: true });
  signal.addEventListener('abort', () => observer.disconnect());
}

/** A text with no colour of its own is black, which a dark theme would hide. */
export function lendInk(context: ComponentContext, text: SceneObjectElement, fill: string | undefined): void {
  if (!('fill' in text.getProps({ authored: true }))) context.setLayer(text, 'adapted', fill ? { fill } : {});
}
