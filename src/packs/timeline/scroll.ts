// Tells how far the page has scrolled past a player.

const parentOf = (element: Element): HTMLElement | null =>
  element.assignedSlot ??
  element.parentElement ??
  ((element.getRootNode() as ShadowRoot).host as HTMLElement | undefined) ??
  null;

function* outwards(element: Element | null): Generator<Element> {
  for (; element; element = parentOf(element)) yield element;
}

/**
 * From 0 to 1. A player that sticks goes by the time for which it does, a fixed one by the whole page, and
 * any other by its way through the window. What cannot be scrolled to does not count.
 */
function progressOf(player: Element): number {
  const page = player.ownerDocument;
  const levels = [...outwards(player)].map((element) => ({ element, style: getComputedStyle(element) }));
  const inner = levels.find(
    ({ element, style }) =>
      element !== player &&
      element !== page.documentElement &&
      /auto|scroll/.test(style.overflowY) &&
      (element !== page.body || element.scrollTop > 0) &&
      element.scrollHeight > element.clientHeight + 1,
  );
  const scroller = inner?.element ?? page.scrollingElement!;
  const { scrollTop, scrollHeight, clientHeight } = scroller;
  const shift = scrollTop - (inner ? scroller.getBoundingClientRect().top + scroller.clientTop : 0);
  const pinned = levels
    .slice(0, inner && levels.indexOf(inner))
    .find(({ style }) => /sticky|fixed/.test(style.position));
  let [first, last] = [0, Infinity];
  if (!pinned) {
    const { top, bottom } = player.getBoundingClientRect();
    [first, last] = [top + shift - clientHeight, bottom + shift];
  } else if (pinned.style.position === 'sticky') {
    const holder = [...outwards(parentOf(pinned.element))].find(
      (element) => element.getClientRects().length,
    )!;
    const { top, bottom } = holder.getBoundingClientRect();
    const inset = parseFloat(pinned.style.top) || 0;
    if (holder !== scroller)
      [first, last] = [
        top + shift - inset,
        bottom + shift - inset - pinned.element.getBoundingClientRect().height,
      ];
  }
  [first, last] = [Math.max(0, first), Math.min(scrollHeight - clientHeight, last)];
  // The last pixel may be a fraction that no scrolling reaches.
  return last <= first || scrollTop > last - 1 ? 1 : Math.max(0, (scrollTop - first) / (last - first));
}

/** Calls back now, and whenever it may have changed, until `signal` aborts. */
export function watchScroll(
  player: Element,
  callback: (progress: number) => void,
  signal: AbortSignal,
): void {
  const page = player.ownerDocument;
  const tell = (): void => callback(progressOf(player));
  for (const root of new Set([...outwards(player)].map((element) => element.getRootNode())))
    root.addEventListener('scroll', tell, { capture: true, passive: true, signal });
  page.defaultView?.addEventListener('resize', tell, { signal });
  const observer = new ResizeObserver(tell);
  for (const element of [page.documentElement, page.body, player]) observer.observe(element);
  signal.addEventListener('abort', () => observer.disconnect());
  tell();
}
