// Fetches the kit when a player nears the viewport, and holds each player's space until then.

const NEAR = '400px';
const WAITING = 'scene-player:not(:defined)';

type Root = Document | ShadowRoot;

function start(): void {
  const sheet = new CSSStyleSheet();
  const sized = new Set<string>();
  const roots = new WeakSet<Root>();
  const awaited = new Set<string>();
  let isLoading = false;

  /** With no specificity, so that the page's own CSS wins, as it does over the player's. */
  const addRule = (selector: string, style: string): number =>
    sheet.insertRule(`:where(${selector}){${style}}`, sheet.cssRules.length);
  addRule(`${WAITING}:not([hidden])`, 'display:block;position:relative;max-width:100%');
  addRule(`${WAITING}>:not([slot=poster])`, 'display:none');
  addRule(`${WAITING}>[slot=poster]`, 'position:absolute;width:100%;height:100%;object-fit:contain');

  const nearby = new IntersectionObserver(
    (entries) => {
      if (isLoading || !entries.some((entry) => entry.isIntersecting)) return;
      isLoading = true;
      import('./index.js').catch((error: unknown) =>
        console.error('scene-player: could not load the kit.', error),
      );
    },
    // `scrollMargin` does the same inside a scrolling box.
    { rootMargin: NEAR, scrollMargin: NEAR },
  );
  const changes = new MutationObserver((records) => {
    for (const { addedNodes } of records)
      for (const node of addedNodes) if (node instanceof Element) scan(node);
  });

  function reserveSpace(player: Element): void {
    const selector = attributeSelector(player, 'width') + attributeSelector(player, 'height');
    const [width, height] = sizeOf(player);
    if (!sized.has(selector)) addRule(WAITING + selector, `width:${width}px;aspect-ratio:${width}/${height}`);
    sized.add(selector);
    const root = player.getRootNode() as Root;
    if (root.adoptedStyleSheets?.includes(sheet) === false)
      root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  }

  function watch(root: Root): void {
    if (!roots.has(root)) changes.observe(root, { childList: true, subtree: true });
    roots.add(root);
    for (const child of root.children) scan(child);
  }

  function scan(top: Element): void {
    if (customElements.get('scene-player')) return;
    for (const element of [top, ...top.querySelectorAll('*')]) {
      const tag = element.localName;
      if (element.shadowRoot) watch(element.shadowRoot);
      else if (tag === 'scene-player') {
        reserveSpace(element);
        nearby.observe(element);
      } else if (!tag.startsWith('scene-') && !awaited.has(tag) && !element.matches(':defined')) {
        // It may bring a shadow root with a player in it.
        awaited.add(tag);
        customElements.whenDefined(tag).then(
          () => watch(document),
          () => undefined,
        );
      }
    }
  }

  watch(document);
  void customElements
    .whenDefined('scene-player')
    .then(() => [nearby, changes].forEach((observer) => observer.disconnect()));
}

function attributeSelector(element: Element, name: string): string {
  const value = element.getAttribute(name);
  return value === null ? `:not([${name}])` : `[${name}="${CSS.escape(value)}"]`;
}

function sizeOf(player: Element): number[] {
  const read = (name: string): number => Number(player.getAttribute(name)?.replace(/px/i, ''));
  return [read('width') || 1920, read('height') || 1080];
}

start();

// A page that loads the kit this way still gets the types of its tags and events.
export type {} from './index.js';
