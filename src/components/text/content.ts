const RIGHT_TO_LEFT = /[\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Syriac}\p{sc=Thaana}\p{sc=Nko}\p{sc=Adlam}]/u;

function gather(node: Node): string {
  if (node.nodeType === Node.TEXT_NODE) return node.nodeValue!.replace(/[\t\n\r\f]/g, ' ');
  if (node.nodeName === 'BR') return '\n';
  if (node.nodeType !== Node.ELEMENT_NODE || ['SCRIPT', 'STYLE'].includes(node.nodeName)) return '';
  return Array.from(node.childNodes, gather).join('');
}

/** The content of a tag as HTML would show it: spaces collapsed, and a line break for each `<br>`. */
export function contentOf(element: Element): string {
  if (!element.firstChild) return '';
  return gather(element).replace(/ +/g, ' ').replace(/^ | $/gm, '');
}

export const isRightToLeft = (text: string, direction: string): boolean =>
  direction === 'auto' ? RIGHT_TO_LEFT.test(/\p{L}/u.exec(text)?.[0] ?? '') : direction === 'rtl';
