// Lets the browser set runs as one paragraph, and reads back where each letter went.
import { toCssColor, readColor } from '../../../engine/values/color.js';
import type { Box } from '../../../engine/values/numbers.js';
import type { TextProps } from '../component.js';
import { linePitch } from '../font.js';
import { fontOf, rulerFor, sideOf, type TextLayout } from '../layout.js';
import type { Run } from './markup.js';

export interface Look {
  font: string;
  size: number;
  /** How far it is above the baseline. */
  rise: number;
  color: string | undefined;
  isUnderlined: boolean;
  isMarked: boolean;
}

/** A letter as a reader counts them. Its box is as tall as its font. */
export interface Letter extends Box {
  text: string;
  look: Look;
  baseline: number;
  line: number;
}

/** The paragraph is set this many times larger, since the browser rounds places and heights to whole pixels. */
const PRECISION = 4;
const SMALLER = 0.75;

/** `resolve` gives the value of `var(--x)`. */
export function lookOf(tags: string[], props: TextProps, resolve: (text: string) => string): Look {
  const own = { ...props };
  let [rise, color]: [number, string?] = [0];
  for (const tag of tags) {
    if (tag === 'b')
      own['font-weight'] = Number(own['font-weight']) >= 600 || own['font-weight'] === 'bold' ? 900 : 'bold';
    if (tag === 'i') own['font-style'] = 'italic';
    if (tag === 'sub' || tag === 'sup') {
      rise += own['font-size'] * (tag === 'sub' ? -0.2 : 0.36);
      own['font-size'] *= SMALLER;
    }
    const given = tag === 'mark' ? 0 : tag.startsWith('span ') ? readColor(resolve(tag.slice(5))) : undefined;
    if (given !== undefined) color = toCssColor(given);
  }
  return {
    font: fontOf(own),
    size: own['font-size'],
    rise,
    color,
    isUnderlined: tags.includes('u'),
    isMarked: tags.includes('mark'),
  };
}

/** Gives nothing while the player is not laid out. */
export function flow(
  runs: (Run & { look: Look })[],
  props: TextProps,
  style: TextLayout,
  player: Element,
): { letters: Letter[]; width: number; height: number } | undefined {
  const page = player.ownerDocument;
  const px = (length: number): string => `${length * PRECISION}px`;
  const base = rulerFor(page, style).measureText('');
  const pitch =
    linePitch(props['line-height'], props['font-size']) ??
    base.fontBoundingBoxAscent + base.fontBoundingBoxDescent;
  const paragraph = Object.assign(page.createElement('div'), { lang: style.language });
  Object.assign(paragraph.style, {
    all: 'initial',
    display: 'block',
    position: 'fixed',
    width: props.width ? px(props.width) : 'max-content',
    whiteSpace: props['word-wrap'] ? 'pre-wrap' : 'pre',
    overflowWrap: 'anywhere',
    font: style.font,
    fontSize: px(props['font-size']),
    lineHeight: px(pitch),
    direction: style.direction,
    textAlign: sideOf(props, style.direction === 'rtl'),
    textRendering: 'geometricPrecision',
    webkitTextSizeAdjust: 'none',
  });
  const spans = runs.map(({ text, look }) => {
    const span = Object.assign(page.createElement('span'), { textContent: text });
    // With no line height of its own, it cannot push lines apart.
    Object.assign(span.style, { font: look.font, fontSize: px(look.size), lineHeight: '0' });
    return paragraph.appendChild(span);
  });
  player.shadowRoot!.append(paragraph);
  const whole = paragraph.getBoundingClientRect();
  // The page may scale the player.
  const unit = (PRECISION * whole.height) / parseFloat(getComputedStyle(paragraph).height);
  const [range, segmenter] = [new Range(), new Intl.Segmenter()];
  const top =
    (pitch - base.fontBoundingBoxAscent - base.fontBoundingBoxDescent) / 2 + base.fontBoundingBoxAscent;
  const letters = runs.flatMap(({ text, look }, i) => {
    const { fontBoundingBoxAscent: ascent, fontBoundingBoxDescent: descent } = rulerFor(page, {
      ...style,
      font: look.font,
    }).measureText('');
    return Array.from(segmenter.segment(text), ({ segment, index }): Letter[] => {
      range.setStart(spans[i].firstChild!, index);
      range.setEnd(spans[i].firstChild!, index + segment.length);
      // Just after a break, some browsers also give an empty rectangle on the line before.
      const rects = [...range.getClientRects()];
      const rect = rects.findLast(({ width }) => width) ?? rects.at(-1);
      if (!rect) return [];
      const line = Math.max(0, Math.round(((rect.top - whole.top) / unit + ascent - top) / pitch) || 0);
      const baseline = top + line * pitch - look.rise;
      const shown = segment === '\u00ad' && rect.width ? '-' : segment;
      return [
        {
          text: shown,
          look,
          line,
          baseline,
          x: (rect.left - whole.left) / unit,
          y: baseline - ascent,
          width: rect.width / unit,
          height: ascent + descent,
        },
      ];
    }).flat();
  });
  paragraph.remove();
  return unit ? { letters, width: whole.width / unit, height: whole.height / unit } : undefined;
}
