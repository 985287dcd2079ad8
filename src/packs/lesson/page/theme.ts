import type { ComponentContext } from '../../../sdk/index.js';
import { nearest, set } from './dom.js';

const VARIABLES = ['page', 'surface', 'text', 'accent', 'right', 'wrong', 'radius', 'font'];
const RIGHT_TO_LEFT = /^(ar|he|fa|ur|ps|yi|ckb|dv|sd|ug)\b/i;

export const languageOf = (element: Element): string =>
  nearest(element, '[lang]')?.getAttribute('lang') ?? '';

let swatch: CanvasRenderingContext2D | undefined;

/** Red, green, blue and alpha, from 0 to 255. What is no colour is clear. */
export function channelsOf(color: string | number): Uint8ClampedArray {
  swatch ??= document.createElement('canvas').getContext('2d', { willReadFrequently: true })!;
  swatch.clearRect(0, 0, 1, 1);
  swatch.fillStyle = '#0000';
  swatch.fillStyle = typeof color === 'number' ? `#${color.toString(16).padStart(6, '0')}` : color;
  swatch.fillRect(0, 0, 1, 1);
  return swatch.getImageData(0, 0, 1, 1).data;
}

/** `undefined` for what is no colour, or lets much through. */
function isDark(color: string | number): boolean | undefined {
  const [red, green, blue, alpha] = channelsOf(color);
  return alpha > 127 ? 0.3 * red + 0.59 * green + 0.11 * blue < 135 : undefined;
}

/** Gives a panel its theme, its language and its direction. */
export function dress(panel: HTMLElement, context: ComponentContext): void {
  const { element, player, getStyle, stageView, assets } = context;
  const lesson = element.closest('scene-lesson');
  const own = [element, lesson].map((each) => (each as { theme?: string } | null)?.theme).find(Boolean);
  const theme = own ?? getStyle('--scene-theme');
  // Reading them makes the player watch them.
  const [page, , , accent, , , , font] = VARIABLES.map((name) => getStyle(`--scene-${name}`));
  const scheme = theme.includes('auto') ? 'light dark' : getStyle('color-scheme');
  const prefersDark = player.ownerDocument.defaultView!.matchMedia('(prefers-color-scheme: dark)').matches;
  const isDarkPage = scheme.includes('dark') && (prefersDark || !scheme.includes('light'));
  panel.classList.toggle('playful', theme.includes('playful'));
  panel.classList.toggle(
    'dark',
    /light|dark/.test(theme)
      ? theme.includes('dark')
      : (isDark(page) ?? isDark(stageView.background) ?? isDarkPage),
  );
  const isDarkAccent = isDark(accent);
  panel.style.setProperty('--on-accent', isDarkAccent === undefined ? '' : isDarkAccent ? '#fff' : '#14162b');
  if (font) assets.font(`20px ${font}`, panel.textContent);

  const lang = languageOf(element);
  const dir = nearest(element, '[dir], [lang]')?.getAttribute('dir');
  const isReversed = dir ? dir === 'rtl' : RIGHT_TO_LEFT.test(lang) || getStyle('direction') === 'rtl';
  set(panel, { lang: lang || undefined, dir: isReversed ? 'rtl' : 'ltr' });
}
