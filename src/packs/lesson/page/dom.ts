type Child = Node | string | false | undefined;
type Attributes = Record<string, string | number | boolean | undefined>;

export const ICONS = {
  right: 'M5 12.5l4.5 4.5L19 7.5',
  wrong: 'M7 7l10 10M17 7L7 17',
  partly: 'M6 12h12',
  back: 'M14.5 6l-6 6 6 6',
  forward: 'M9.5 6l6 6-6 6',
  grip: 'M6 8h12M6 12h12M6 16h12',
  sound: 'M4 9.5h3.5L12 6v12l-4.5-3.5H4zM15.5 9.5q2 2.5 0 5m3-7.5q4 5 0 10',
  hint: 'M9.5 20.5h5M9.5 17v-1.5a6 6 0 1 1 5 0V17z',
  secret: 'M8.5 9a3.5 3.5 0 1 1 5.2 3C12.5 12.7 12 13.3 12 14.5M12 18.5v.1',
};

/** Strings among the children are text, whatever they hold. */
export function make<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className = '',
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), { className });
  element.append(...children.filter((child): child is Node | string => Boolean(child)));
  return element;
}

/** Writes only what has changed, since screen readers hear every write. `undefined` removes one. */
export function set<Target extends Element>(element: Target, attributes: Attributes): Target {
  for (const [name, value] of Object.entries(attributes)) {
    if (value === undefined) element.removeAttribute(name);
    else if (element.getAttribute(name) !== String(value)) element.setAttribute(name, String(value));
  }
  return element;
}

/** Gives an element a text, and hides it while that is empty. */
export function write(element: HTMLElement, text = ''): void {
  if (element.textContent !== text) element.textContent = text;
  element.hidden = !text;
}

/** An element for words of the author or the learner, which may run in either direction. */
export const words = <Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  text = '',
): HTMLElementTagNameMap[Tag] => set(make(tag, className, text), { dir: 'auto' });

export const icon = (name?: keyof typeof ICONS, className = ''): HTMLElement =>
  set(make('i', className), { 'data-icon': name });

export function button(className: string, onPress: () => unknown, ...children: Child[]): HTMLButtonElement {
  const element = make('button', className, ...children);
  element.addEventListener('click', () => void onPress());
  return element;
}

/** Does nothing if they are its children already: a moved element loses the focus. */
export function arrange(parent: Element, children: readonly Element[]): void {
  for (const child of [...parent.children]) if (!children.includes(child)) child.remove();
  children.forEach(
    (child, i) => parent.children[i] === child || parent.insertBefore(child, parent.children[i] ?? null),
  );
}

/** Sets lengths in pixels. `undefined` takes one away. */
export function size({ style }: HTMLElement, lengths: Record<string, number | undefined>): void {
  for (const [name, length] of Object.entries(lengths))
    style.setProperty(name, length === undefined ? '' : `${length}px`);
}

/** Not the Enter that ends a word in an input method. Safari tells that one only by its code. */
export const isEnter = (event: KeyboardEvent): boolean =>
  event.key === 'Enter' && !event.isComposing && event.keyCode !== 229 && !event.repeat;

export const controlsIn = (parent: Element): HTMLElement[] =>
  [...parent.querySelectorAll<HTMLElement>('button, input')].filter(
    (control) => control.tabIndex >= 0 && !control.closest('[hidden]'),
  );

/** The nearest element that matches, also beyond shadow roots, where a template's objects are. */
export const nearest = (element: Element | undefined, selector: string): Element | undefined =>
  element && (element.closest(selector) ?? nearest((element.getRootNode() as ShadowRoot).host, selector));
