import { css } from 'lit';

const STYLES = css`
  :host {
    display: block;
    position: relative;
    max-width: 100%;
  }
  :host([hidden]) {
    display: none;
  }
  /* Like an image, it offers the stage's width to a shrink-wrapping parent and yields to a narrow one. */
  .sizer {
    display: block;
    max-width: 100%;
    height: 0;
  }
  .frame {
    position: absolute;
    inset: 0;
    overflow: hidden;
    overflow: clip;
    border-radius: inherit;
  }
  .surface,
  .corner {
    position: absolute;
  }
  .surface {
    user-select: none;
    -webkit-user-select: none;
    -webkit-tap-highlight-color: transparent;
  }
  /* The canvas may be swapped in the middle of a gesture, so the surface takes the events. */
  canvas {
    display: block;
    width: 100%;
    height: 100%;
    pointer-events: none;
  }
  .font-probes {
    position: absolute;
    width: 0;
    height: 0;
    overflow: hidden;
    visibility: hidden;
  }
  .font-probes > * {
    width: max-content;
    white-space: pre;
  }
`;

const sheets = new WeakMap<Document, CSSStyleSheet>();

function sheetFor(page: Document, text: string): CSSStyleSheet {
  const sheet = new page.defaultView!.CSSStyleSheet();
  sheet.replaceSync(text);
  return sheet;
}

/**
 * Styles a player with constructed sheets. A strict Content Security Policy allows them, the page's
 * CSS overrides them, and the element needs no `style` attribute. Each belongs to one document.
 */
export function stylePlayer(root: ShadowRoot, width: number, height: number): void {
  const page = root.ownerDocument;
  if (!page.defaultView) return;
  if (!sheets.has(page)) sheets.set(page, sheetFor(page, STYLES.cssText));
  const size = `:host{width:min(${width}px,100%);aspect-ratio:${width}/${height}}.sizer{width:${width}px}`;
  root.adoptedStyleSheets = [sheets.get(page)!, sheetFor(page, size)];
}
