// Makes a bare player fit to draw diagrams in.
import type { Editor } from '../editing/editor.js';

/** In CSS pixels. Below it, the stage is taller than it is wide. */
const NARROW = 600;

export function addViewport(player: Element): Element {
  const viewport = document.createElement('scene-viewport');
  const attributes = {
    editable: '',
    'auto-fit': '',
    grid: '20',
    fill: '#fbfcff',
    'link-props': '{"route": "elbow"}',
  };
  for (const [name, value] of Object.entries(attributes)) viewport.setAttribute(name, value);
  return player.appendChild(viewport);
}

/** A player that is given no size gets a stage as large as its box, so that a phone shows less of a diagram and not all of it smaller. */
export function followBox(editor: Editor, signal: AbortSignal): void {
  const { player } = editor.context;
  if (player.hasAttribute('width') || player.hasAttribute('height')) return;
  let width = 0;
  const show = (height: number): void => editor.context.setLayer(player, 'adapted', { width, height });
  const follow = (): void => {
    if (!player.clientWidth) return;
    if (player.clientWidth !== width) {
      width = player.clientWidth;
      show(Math.round(width < NARROW ? 1.3 * width : Math.min(720, 0.62 * width)));
    }
    // The page's CSS may have fixed its height.
    if (Math.abs(player.clientHeight - player.height) > 1) show(player.clientHeight);
  };
  // Its usual width follows the stage, and so could never grow again.
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(':host(scene-player) { width: 100% }');
  player.shadowRoot!.adoptedStyleSheets = [...player.shadowRoot!.adoptedStyleSheets, sheet];
  follow();
  const sizes = new ResizeObserver(() => requestAnimationFrame(() => signal.aborted || follow()));
  sizes.observe(player);
  signal.addEventListener('abort', () => sizes.disconnect());
}
