export function make<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className = '',
  ...children: Node[]
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), { className });
  element.append(...children);
  return element;
}

/** Writes only what has changed, since screen readers hear every write. */
export function write(element: Element, attribute: string, text: string): void {
  if (element.getAttribute(attribute) !== text) element.setAttribute(attribute, text);
}

export function writeText(element: Element, text: string): void {
  if (element.textContent !== text) element.textContent = text;
}

export function iconButton(className: string, onPress: () => unknown): HTMLButtonElement {
  const [svg, path] = ['svg', 'path'].map((tag) =>
    document.createElementNS('http://www.w3.org/2000/svg', tag),
  );
  write(svg, 'viewBox', '0 0 24 24');
  write(svg, 'aria-hidden', 'true');
  svg.append(path);
  const button = make('button', className, svg);
  button.addEventListener('click', () => void onPress());
  return button;
}
