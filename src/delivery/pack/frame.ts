// Makes a page fit to stand alone in a package.
import { attributeOf, escapeMarkup, insert, rawTextOf, remove, setAttribute } from '../page/html.js';
import type { Page } from '../page/page.js';

/** A fragment's player fills the window as far as its shape allows. On a phone a lesson takes all of it. */
function styleFor(page: Page): string {
  const [{ props }, ...others] = page.ofType('player');
  const ratio = parseFloat(props.width ?? '') / parseFloat(props.height ?? '') || 16 / 9;
  const isAlone =
    !others.length &&
    page
      .find('body')!
      .childNodes.every(
        (node) =>
          /^(scene-|script|style|#comment)/.test(node.nodeName) || ('value' in node && !node.value.trim()),
      );
  const hasScrubber = page.ofType('timeline').some((tag) => tag.props.controls !== undefined);
  const widest = `${+(100 * ratio).toFixed(2)}dvh${hasScrubber ? ` - ${Math.ceil(48 * ratio)}px` : ''}`;
  const size = `scene-player { width: min(100%, ${widest}); margin: auto; }`;
  const phone = page.ofType('lesson').length
    ? ' @media (max-width: 599px), (max-height: 340px) { scene-player { width: 100%; height: 100dvh; } }'
    : '';
  return `body { font-family: system-ui, sans-serif; }${isAlone ? ` body { display: grid; grid-template-columns: 100%; min-height: 100dvh; margin: 0; } ${size}${phone}` : ''}`;
}

export function titleOf(page: Page): string | undefined {
  const title = page.elements.find(
    ({ tagName, namespaceURI }) => tagName === 'title' && String(namespaceURI).endsWith('xhtml'),
  );
  return [title && rawTextOf(title), page.ofType('player')[0].props.label]
    .find((text) => text?.trim())
    ?.replace(/\s+/g, ' ')
    .trim();
}

/** `scripts` is markup that must come before the page's own. */
export function completeHead(page: Page, title: string, scripts: string, isSingle: boolean): void {
  const head = page.find('head')!;
  const metas = page.elements.filter(({ tagName }) => tagName === 'meta');
  // It is written in UTF-8, and one file cannot keep a policy that allows no inline script.
  const outdated = isSingle ? /content-(type|security-policy)/i : /content-type/i;
  for (const meta of metas)
    if (attributeOf(meta, 'charset') ?? outdated.exec(attributeOf(meta, 'http-equiv') ?? '')) remove(meta);
  const parts = [
    '<meta charset="utf-8">',
    !metas.some((meta) => attributeOf(meta, 'name') === 'viewport') &&
      '<meta name="viewport" content="width=device-width, initial-scale=1">',
    !head.childNodes.some(({ nodeName }) => nodeName === 'title') && `<title>${escapeMarkup(title)}</title>`,
    page.isFragment && `<style>${styleFor(page)}</style>`,
    scripts,
  ];
  insert(head, `\n${parts.filter(Boolean).join('\n')}\n`, 0);
  if (page.isFragment && !page.lang) setAttribute(page.elements[0], 'lang', 'en');
}

/** A package does not know its address, so its course cannot keep routes in the path. */
export function settleRouters(page: Page, mayUseHash: boolean, isOnPlatform = false): void {
  for (const { props, element } of page.ofType('router')) {
    setAttribute(
      element!,
      'mode',
      mayUseHash && (isOnPlatform ? props.mode === 'hash' : props.mode !== 'memory') ? 'hash' : 'memory',
    );
    if (props.mode !== 'hash') setAttribute(element!, 'base', undefined);
  }
}

/** The platform keeps the work. What the browser kept would reach the next learner at that computer. */
export function connectToPlatform(page: Page): void {
  for (const { element } of page.ofType('player', 'router')) setAttribute(element!, 'persist', undefined);
  if (page.ofType('lms').length) return;
  const players = page.ofType('player');
  const player = players.find(({ children }) => children.some(({ type }) => type === 'lesson')) ?? players[0];
  const id = player.props.id ?? 'lesson-player';
  setAttribute(player.element!, 'id', id);
  insert(page.find('body')!, `<scene-lms for="${escapeMarkup(id)}"></scene-lms>\n`);
}
