const isLink = (target: EventTarget): target is Element =>
  (target instanceof HTMLAnchorElement ||
    target instanceof HTMLAreaElement ||
    target instanceof SVGAElement) &&
  hrefOf(target) !== null;

const hrefOf = (link: Element): string | null =>
  link.getAttribute('href') ?? link.getAttributeNS('http://www.w3.org/1999/xlink', 'href');

function opensHere(link: Element): boolean {
  const target =
    link.getAttribute('target') ?? document.querySelector('base[target]')?.getAttribute('target');
  return !target || target.toLowerCase() === '_self';
}

/** Whether the History API can go there. A `blob:` URL has the page's origin, but cannot be reached. */
export const isLocal = (url: URL): boolean =>
  url.protocol === location.protocol && url.host === location.host;

/** Where a plain click on a link leads, or nothing if the click is the browser's to handle. */
export function clickedUrl(event: MouseEvent): URL | undefined {
  const isModified = event.button !== 0 || event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
  if (event.defaultPrevented || isModified) return undefined;
  const link = event.composedPath().find(isLink);
  if (!link || !opensHere(link) || link.matches('[download], [data-trigger]')) return undefined;
  if ((link as HTMLElement).isContentEditable) return undefined;
  try {
    const url = new URL(hrefOf(link)!, link.baseURI);
    return isLocal(url) ? url : undefined;
  } catch {
    return undefined;
  }
}
