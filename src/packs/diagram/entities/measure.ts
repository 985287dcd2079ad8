// How much room a text part takes, without making its element.
import { readNumber, type Size } from '../../../sdk/index.js';
import { familyList, wrapParagraph } from '../../../sdk/internal.js';
import type { Props } from '../values.js';
import { registry } from './definitions.js';

let ruler: CanvasRenderingContext2D | undefined;
let [font, pitch] = ['', 0];

function startRuler(): CanvasRenderingContext2D {
  document.fonts.addEventListener('loadingdone', () => {
    font = '';
    for (const user of registry.users) user.redefined();
  });
  return Object.assign(document.createElement('canvas').getContext('2d')!, {
    textRendering: 'geometricPrecision' as const,
  });
}

/** Its lines wrap at `width`, if it has one. */
export function sizeOfText(props: Props, width = props.width as number | undefined): Size {
  const {
    text,
    'font-weight': weight = 'normal',
    'font-family': family = 'system-ui, sans-serif',
  } = props as Record<string, string | undefined>;
  if (!text) return { width: 0, height: 0 };
  const pen = (ruler ??= startRuler());
  const wanted = `${weight} ${readNumber(props['font-size']) ?? 14}px ${familyList(family)}`;
  if (wanted !== font) {
    pen.font = font = wanted;
    const { fontBoundingBoxAscent: ascent, fontBoundingBoxDescent: descent } = pen.measureText('');
    pitch = ascent + descent;
  }
  const widthOf = (line: string): number => pen.measureText(line).width;
  const lines = String(text)
    .split(/\r\n?|\n/)
    .flatMap((paragraph) => wrapParagraph(paragraph, width || Infinity, widthOf));
  return {
    width: width ?? lines.reduce((widest, line) => Math.max(widest, widthOf(line)), 0),
    height: lines.length * pitch,
  };
}

/** How much higher a text is than its room. */
export function overflowOf(props: Props): number {
  const {
    text,
    width = Infinity,
    height = Infinity,
    'font-size': size,
  } = props as { text: string } & Partial<Size> & { 'font-size': number };
  // Latin letters are narrower than they are high, so a short text is one line.
  const isShort = text.length * size <= width && 1.5 * size <= height && /^[ -~]*$/.test(text);
  return isShort ? 0 : Math.max(0, sizeOfText(props).height - height - 0.5);
}
