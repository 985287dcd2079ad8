import type { TemplateHost } from '../../engine/scene/template-host.js';
import type { Data } from '../template.js';
import { isTruthy, type Fields } from './fields.js';

const DEFAULT_FAMILY = 'Liberation Sans';
/** Machines without the default family have one of these, which take the same room. */
const FALLBACKS = 'Arial, Helvetica, sans-serif';
const SHARES = new Map<unknown, number>([
  ['center', 0.5],
  ['right', 1],
  ['top', 0],
  ['middle', 0.5],
]);

let ruler: CanvasRenderingContext2D | undefined;

const textOr = (value: unknown, fallback: string): string =>
  typeof value === 'string' || typeof value === 'number' ? String(value) : fallback;
const familyOf = (data: Data): string => textOr(data['font-family'], DEFAULT_FAMILY).replace(/["'\\]/g, '');

function fontOf(data: Data, size: number): string {
  const families = familyOf(data)
    .split(',')
    .map((name) => `"${name.trim()}"`);
  return `${textOr(data['font-weight'], 'normal')} ${size}px ${families.join(', ')}, ${FALLBACKS}`;
}

/** Where a text stands depends on its font, so the fonts come first. A failure is reported by the text. */
export async function loadFonts(objects: unknown[], { isRecord, page }: TemplateHost): Promise<void> {
  const texts = objects.filter(isRecord).filter((object) => object.type === 'text');
  const fonts = new Set(texts.map((text) => fontOf(text, 40)));
  await Promise.allSettled([...fonts].slice(0, 100).map((font) => page.fonts.load(font)));
}

function descentOf(data: Data, size: number, page: Document): number {
  if (ruler?.canvas.ownerDocument !== page) ruler = page.createElement('canvas').getContext('2d')!;
  ruler.font = fontOf(data, size);
  return ruler.measureText('|ÉqÅ').actualBoundingBoxDescent;
}

export function translateText(fields: Fields): Data {
  const { data, position, size } = fields;
  const fontSize = fields.number('font-size') ?? 26;
  const degrees = (key: string): number => ((fields.number(key) ?? 0) * 180) / Math.PI;
  const style = {
    ...fields.pick(
      'fill',
      'font-weight',
      'line-height',
      'shadow-color',
      'shadow-distance',
      'shadow-blur',
      'shadow-opacity',
    ),
    text: data.text ?? '',
    'font-family': `${familyOf(data)}, ${FALLBACKS}`,
    'font-size': fontSize,
    'line-box': 'ink',
    align: data.align ?? 'left',
    'shadow-angle': degrees('shadow-angle'),
    'skew-x': degrees('skew-x'),
    'skew-y': degrees('skew-y'),
  };
  if (data.chunks != null) {
    return {
      ...style,
      ...position,
      ...size,
      chunks: data.chunks,
      'chunk-layout': 'pieces',
      'vertical-align': data['vertical-align'] ?? 'bottom',
    };
  }

  // Plain text hangs from a point that its alignment picks in the written box: by default it sits above `y`.
  const origin = { x: SHARES.get(data.align) ?? 0, y: SHARES.get(data['vertical-align']) ?? 1 };
  return {
    ...style,
    origin,
    width: isTruthy(data['word-wrap']) ? size.width : undefined,
    x: position.x + size.width * origin.x,
    y: position.y + size.height * origin.y - descentOf(data, fontSize, fields.host.page) * (1 - origin.y),
  };
}
