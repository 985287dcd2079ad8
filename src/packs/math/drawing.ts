// Draws MathJax's SVG on a canvas, so that it needs no page, no font and no picture's URL.
import { outlines, type SvgNode } from '#tex';

type Pen = CanvasRenderingContext2D;

/** The build leaves the name of a file and a number in place of each letter's outline. */
const OUTLINE = /^M#([\w-]+)\/(\d+)/;
/** What MathJax's style sheet gives the lines of a table. */
const RULE = 70;

const loaded = new Map<string, string[]>();

const filesOf = ({ attributes, children }: SvgNode): string[] => [
  ...(OUTLINE.exec(String(attributes?.d))?.slice(1, 2) ?? []),
  ...(children ?? []).flatMap(filesOf),
];

/** Gives nothing if they are all here. */
export function loadOutlines(svg: SvgNode): Promise<unknown> | undefined {
  const missing = [...new Set(filesOf(svg))].filter((name) => !loaded.has(name));
  const load = async (name: string): Promise<unknown> => loaded.set(name, (await outlines[name]()).default);
  return missing.length ? Promise.all(missing.map(load)) : undefined;
}

export const fontOf = ({ attributes: own }: SvgNode): string =>
  `${own['font-style'] ?? ''} ${own['font-weight'] ?? ''} ${own['font-size']} ${own['font-family'] ?? 'serif'}`;

const numbersIn = (text: unknown): number[] =>
  String(text)
    .split(/[\s,]+/)
    .map(Number);

function transform(pen: Pen, list: string): void {
  for (const [, name, values] of list.matchAll(/(\w+)\(\s*([^)]*?)\s*\)/g)) {
    const [a, b, c, d, e, f] = numbersIn(values);
    if (name === 'translate') pen.translate(a, b ?? 0);
    if (name === 'scale') pen.scale(a, b ?? a);
    if (name === 'rotate') pen.rotate((a * Math.PI) / 180);
    if (name === 'matrix') pen.transform(a, b, c, d, e, f);
  }
}

function shapeOf({ kind, attributes }: SvgNode): Path2D | undefined {
  const get = (name: string): number => parseFloat(attributes[name] as string) || 0;
  const [, file, index] = OUTLINE.exec(String(attributes.d)) ?? [];
  if (kind === 'path') return new Path2D(file ? `M${loaded.get(file)![+index]}Z` : String(attributes.d));
  if (kind === 'polygon') return new Path2D(`M${attributes.points}Z`);
  if (kind === 'line') return new Path2D(`M${get('x1')} ${get('y1')}L${get('x2')} ${get('y2')}`);
  const path = new Path2D();
  if (kind === 'ellipse') path.ellipse(get('cx'), get('cy'), get('rx'), get('ry'), 0, 0, 2 * Math.PI);
  else if (kind === 'rect' || kind === 'svg')
    path.roundRect(get('x'), get('y'), get('width'), get('height'), get('rx'));
  else return undefined;
  return path;
}

export function paint(pen: Pen, node: SvgNode, outerStroke = 0): void {
  const { kind, attributes, children } = node;
  if (!attributes || /hidden/.test(String(attributes.style))) return;
  const { fill, stroke, viewBox } = attributes;
  const isRule = 'data-line' in attributes || 'data-frame' in attributes;
  const width = Number(attributes['stroke-width'] ?? (isRule ? RULE : outerStroke));
  const shape = shapeOf(node);
  pen.save();
  transform(pen, String(attributes.transform ?? ''));
  // A canvas ignores what is not a colour, such as a URL.
  if (fill && fill !== 'currentColor') pen.fillStyle = String(fill);
  if (kind === 'text') {
    Object.assign(pen, { font: fontOf(node), textAlign: 'left' }).fillText(children[0].value!, 0, 0);
  } else if (kind === 'svg' && viewBox && !('data-table' in attributes)) {
    // It holds a piece that stretches, and cuts it to length.
    const [left, top] = numbersIn(viewBox);
    pen.clip(shape!);
    pen.translate(Number(attributes.x ?? 0) - left, Number(attributes.y ?? 0) - top);
  } else if (shape && kind !== 'svg') {
    if (fill !== 'none' && !isRule) pen.fill(shape);
    if (/mjx-d(ash|ott)ed/.test(String(attributes.class))) pen.setLineDash([2 * RULE]);
    if (width && stroke !== 'none')
      Object.assign(pen, { strokeStyle: pen.fillStyle, lineWidth: width }).stroke(shape);
  }
  for (const child of children) paint(pen, child, width);
  pen.restore();
}
