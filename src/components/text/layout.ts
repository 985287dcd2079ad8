import { uniteBoxes } from '../../engine/values/boxes.js';
import type { Box } from '../../engine/values/numbers.js';
import type { TextProps } from './component.js';
import { familyList, linePitch } from './font.js';
import { wrapParagraph } from './line-breaks.js';

export interface TextLayout {
  font: string;
  direction: CanvasDirection;
  language: string;
  /** Each line's left end, on its baseline. */
  lines: { text: string; x: number; y: number; prepare?: (context: CanvasRenderingContext2D) => void }[];
  box: Box;
  /** Around the letters themselves, which may reach out of `box`. */
  ink: Box;
}

/** Tall and deep letters, whose extent is the height of a line when `line-box` is `ink`. */
export const INK_SAMPLE = '|ÉqÅ';
export const SHARES = { left: 0, center: 0.5, right: 1, top: 0, middle: 0.5, bottom: 1 };

// Each document has its own fonts.
const rulers = new WeakMap<Document, CanvasRenderingContext2D>();

export function fontOf(props: TextProps, size = props['font-size']): string {
  return `${props['font-style']} ${props['font-weight']} ${size}px ${familyList(props['font-family'])}`;
}

export function applyFont(
  context: CanvasRenderingContext2D,
  { font, direction, language }: Pick<TextLayout, 'font' | 'direction' | 'language'>,
): void {
  // Without geometric precision, widths are rounded for one size and are wrong at every other.
  Object.assign(context, {
    lang: language || 'inherit',
    font,
    direction,
    textAlign: 'left',
    textRendering: 'geometricPrecision',
  });
}

/** A context that measures in this font. */
export function rulerFor(page: Document, style: Parameters<typeof applyFont>[1]): CanvasRenderingContext2D {
  if (!rulers.has(page)) rulers.set(page, page.createElement('canvas').getContext('2d')!);
  const ruler = rulers.get(page)!;
  // WebKit ignores a font that is already set, and so would miss a web font that has arrived since.
  ruler.font = '1px serif';
  applyFont(ruler, style);
  return ruler;
}

/** A box that holds all the ink of measured text, when it is drawn at this point. */
export function inkOf(metrics: TextMetrics, x: number, y: number): Box {
  // Firefox's own box leaves out part of a text that mixes directions.
  const left = Math.max(metrics.actualBoundingBoxLeft, 0);
  const right = Math.max(metrics.actualBoundingBoxRight, metrics.width);
  const ascent = metrics.actualBoundingBoxAscent;
  return {
    x: x - left,
    y: y - ascent,
    width: left + right,
    height: ascent + metrics.actualBoundingBoxDescent,
  };
}

export function sideOf({ align }: TextProps, isRtl: boolean): 'left' | 'center' | 'right' {
  return align === 'start' || align === 'end' ? ((align === 'end') !== isRtl ? 'right' : 'left') : align;
}

export function layOutText(text: string, props: TextProps, element: Element, isRtl: boolean): TextLayout {
  const page = element.ownerDocument;
  const language = element.closest('[lang]')?.getAttribute('lang') ?? page.documentElement.lang;
  const style = { font: fontOf(props), direction: isRtl ? 'rtl' : 'ltr', language } as const;
  const ruler = rulerFor(page, style);

  const wrapWidth = (props['word-wrap'] && props.width) || Infinity;
  const texts = text
    .split(/\r\n?|\n/)
    .flatMap((paragraph) => wrapParagraph(paragraph, wrapWidth, (line) => ruler.measureText(line).width));
  const metrics = texts.map((line) => ruler.measureText(line));

  const isInk = props['line-box'] === 'ink';
  const sample = isInk ? ruler.measureText(INK_SAMPLE) : metrics[0];
  const ascent = isInk ? sample.actualBoundingBoxAscent : sample.fontBoundingBoxAscent;
  const natural = ascent + (isInk ? sample.actualBoundingBoxDescent : sample.fontBoundingBoxDescent);
  const pitch = linePitch(props['line-height'], props['font-size']) ?? natural;
  const shadowRoom = isInk && props['shadow-color'] !== undefined ? props['shadow-distance'] : 0;
  const blockHeight = (isInk ? Math.max(pitch, natural) : pitch) + pitch * (texts.length - 1) + shadowRoom;
  const width = props.width || metrics.reduce((widest, line) => Math.max(widest, line.width), 0) + shadowRoom;
  const height = props.height || blockHeight;

  const side = sideOf(props, isRtl);
  const top = (height - blockHeight) * SHARES[props['vertical-align']] + (isInk ? 0 : (pitch - natural) / 2);
  const lines = texts.map((line, i) => ({
    text: line,
    x: (width - shadowRoom - metrics[i].width) * SHARES[side],
    y: top + ascent + i * pitch,
  }));
  const ink = uniteBoxes(metrics.map((line, i) => inkOf(line, lines[i].x, lines[i].y)));
  return { ...style, lines, ink, box: { x: 0, y: 0, width, height } };
}
