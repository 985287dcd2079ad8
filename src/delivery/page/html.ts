import { parse, parseFragment, type DefaultTreeAdapterTypes as Tree } from 'parse5';

export type Element = Tree.Element;

export const isHtml = (path: string, text: string): boolean => /\.x?html?$/i.test(path) || /^\s*</.test(text);

/** A fragment is read as the body of a page. */
export const parsePage = (text: string): Tree.Document =>
  parse(/^\s*(<!--[^]*?-->\s*)*<!doctype/i.test(text) ? text : `<!doctype html>${text}`, {
    sourceCodeLocationInfo: true,
  });

export const childrenOf = (parent: Tree.ParentNode): Element[] =>
  ('content' in parent ? parent.content : parent).childNodes.filter((node) => 'tagName' in node);

/** In the order of the file. */
export function elementsIn(top: Tree.ParentNode): Element[] {
  const found: Element[] = [];
  for (const left = childrenOf(top).reverse(); left.length;) {
    found.push(left.pop()!);
    for (const child of childrenOf(found.at(-1)!).reverse()) left.push(child);
  }
  return found;
}

export const attributeOf = (element: Element, name: string): string | undefined =>
  element.attrs.find((attribute) => attribute.name === name)?.value;

/** `undefined` takes it away. */
export function setAttribute(element: Element, name: string, value: string | undefined): void {
  const known = element.attrs.find((attribute) => attribute.name === name);
  if (value === undefined) element.attrs = element.attrs.filter((attribute) => attribute !== known);
  else if (known) known.value = value;
  else element.attrs.push({ name, value });
}

/** The content of a script, a style or a title. */
export const rawTextOf = ({ childNodes }: Element): string =>
  childNodes.map((node) => ('value' in node ? node.value : '')).join('');

export function setRawText(element: Element, value: string): void {
  element.childNodes = [{ nodeName: '#text', value, parentNode: element }];
}

/** The words in a tag, without those of the objects in it. */
export const wordsOf = ({ childNodes }: Element): string =>
  childNodes
    .map((node) => {
      if (!('tagName' in node)) return 'value' in node ? node.value : '';
      if (/^(scene-|script$|style$)/.test(node.tagName)) return '';
      return wordsOf(node) + (/^(br|p|div|li)$/.test(node.tagName) ? ' ' : '');
    })
    .join('');

export function remove(element: Element): void {
  const parent = element.parentNode!;
  parent.childNodes = parent.childNodes.filter((node) => node !== element);
}

/** Puts markup into an element: at a place among its children, or else last. */
export function insert(parent: Element, markup: string, index = parent.childNodes.length): void {
  const nodes = parseFragment(markup).childNodes;
  for (const node of nodes) node.parentNode = parent;
  parent.childNodes.splice(index, 0, ...nodes);
}

export const escapeMarkup = (text: string): string =>
  text
    .replace(/[^\P{Cc}\t\n]|\p{Surrogate}|[\ufffe\uffff]/gu, '')
    .replace(/[&<>"]/g, (letter) => `&${{ '&': 'amp', '<': 'lt', '>': 'gt' }[letter] ?? 'quot'};`);
