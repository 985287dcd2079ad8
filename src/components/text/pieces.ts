import { onDemand } from '../../engine/assets/on-demand.js';
import { uniteBoxes } from '../../engine/values/boxes.js';
import { toCssColor } from '../../engine/values/color.js';
import type { Box } from '../../engine/values/numbers.js';
import type { ChunkStyle, TextChunk } from './chunks.js';
import type { TextProps } from './component.js';
import { fontOf, INK_SAMPLE, inkOf, rulerFor, SHARES, sideOf, type TextLayout } from './layout.js';
import * as shapingModule from './shaping.js';

export const shaping = onDemand(shapingModule);

/** The scripts from Hebrew to Myanmar, Khmer, and their presentation forms. */
export const needsShaping = (text: string): boolean => /[\u0590-\u109f\u1780-\u18af\ufb1d-\ufefc]/.test(text);

/** The part of a chunk, or of what lies between chunks, that is on one line. */
export interface Piece extends Box {
  text: string;
  /** -1 between chunks. */
  index: number;
  baseline: number;
  /** The line that it is cut out of, if it cannot be drawn by itself. */
  line?: TextLayout['lines'][number] & { width: number };
}

type Run = Pick<Piece, 'text' | 'index'>;

/** Cuts the lines of plain text, so that chunks move no letter. */
function cutLines(
  text: string,
  owners: Int32Array,
  layout: TextLayout,
  ruler: CanvasText,
  player: Element,
): Piece[] {
  const { fontBoundingBoxAscent: ascent, fontBoundingBoxDescent: descent } = ruler.measureText('');
  let cursor = 0;
  return layout.lines.flatMap((line) => {
    const runs: Run[] = [];
    line.text.split('').forEach((unit, i) => {
      // A line lacks the spaces and soft hyphens of the text, but may end in a hyphen for one.
      const other = unit === '-' && i === line.text.length - 1 ? '\u00ad' : unit;
      while (cursor < text.length && text[cursor] !== unit && text[cursor] !== other) cursor++;
      const index = owners[cursor++] ?? -1;
      if (runs.at(-1)?.index === index) runs.at(-1)!.text += unit;
      else runs.push({ text: unit, index });
    });
    const whole = ruler.measureText(line.text).width;
    const row = { y: line.y - ascent, height: ascent + descent, baseline: line.y };
    const spans =
      needsShaping(line.text) && shaping.current?.spansOf(runs, layout.font, layout.direction, player);
    if (spans) {
      return runs.flatMap((run, i) =>
        spans[i].map(([from, to]): Piece => ({
          ...run,
          ...row,
          x: line.x + from * whole,
          width: (to - from) * whole,
          line: { ...line, width: whole },
        })),
      );
    }
    let before = '';
    return runs.map((run) => {
      const { width } = ruler.measureText(run.text);
      const end = ruler.measureText((before += run.text)).width;
      const x = line.x + (layout.direction === 'rtl' ? whole - end : end - width);
      return { ...run, ...row, x, width };
    });
  });
}

/** Sets pieces side by side, each measured alone, in lines that are one font size apart. */
function flowPieces(text: string, owners: Int32Array, props: TextProps, ruler: CanvasText): Piece[] {
  const runs: Run[] = [];
  let end = owners.length;
  while (end && owners[end - 1] < 0) end--;
  for (let i = 0; i < end; i++) {
    if (owners[i] === owners[i - 1] && text[i - 1] !== '\n') runs.at(-1)!.text += text[i];
    else runs.push({ text: text[i], index: owners[i] });
  }
  const isBlank = (run: Run | undefined): boolean => run?.text.trim() === '';
  const endsLine = (list: Run[]): boolean => list.at(-1)!.text.endsWith('\n');
  const drawn = (run: Run): string => run.text.replace(/\r?\n$/, '');
  const widthOf = (list: Run[]): number =>
    list.reduce((sum, run) => sum + ruler.measureText(drawn(run)).width, 0);

  const words: Run[][] = [];
  for (const run of runs) {
    if (!words.length || isBlank(run) || endsLine(words.at(-1)!)) words.push([run]);
    else words.at(-1)!.push(run);
  }
  const { width = 0, height = 0, 'font-size': size } = props;
  const lines: Run[][] = [];
  for (const word of words) {
    const line = lines.at(-1);
    if (line && !endsLine(line) && widthOf([...line, ...word]) <= width) line.push(...word);
    else lines.push(word);
  }

  const { actualBoundingBoxAscent: ascent, actualBoundingBoxDescent: descent } =
    ruler.measureText(INK_SAMPLE);
  const tall = ascent + descent + (props['shadow-color'] === undefined ? 0 : props['shadow-distance']);
  const share = SHARES[props['vertical-align']];
  const top = (height - lines.length * size + size - tall) * share - descent * (1 - share);
  return lines.flatMap((line, row) => {
    if (isBlank(line[0])) line.shift();
    if (isBlank(line.at(-1))) line.pop();
    const y = top + row * size;
    let x = (width - widthOf(line)) * SHARES[sideOf(props, false)];
    return line.map((run) => {
      const box = { x, y, width: widthOf([run]), height: tall };
      x += box.width;
      return { ...box, text: drawn(run), index: run.index, baseline: y + ascent };
    });
  });
}

export function layOutPieces(
  text: string,
  chunks: readonly TextChunk[],
  layout: TextLayout,
  props: TextProps,
  player: Element,
): Piece[] {
  const owners = new Int32Array(text.length).fill(-1);
  chunks.forEach(({ start, end }, index) => owners.fill(index, start, end === 'last' ? undefined : end));
  const ruler = rulerFor(player.ownerDocument, layout);
  return props['chunk-layout'] === 'pieces'
    ? flowPieces(text, owners, props, ruler)
    : cutLines(text, owners, layout, ruler, player);
}

export function enlarge({ x, y, width, height }: Box, scale: number): Box {
  const shift = (1 - scale) / 2;
  return { x: x + width * shift, y: y + height * shift, width: width * scale, height: height * scale };
}

/** The layout that paints each piece in its own style. */
export function stylePieces(
  pieces: readonly Piece[],
  styleOf: (index: number) => ChunkStyle,
  layout: TextLayout,
  props: TextProps,
  element: Element,
): TextLayout {
  const inks: Box[] = [];
  const lines = pieces.flatMap(({ line, index, x, y, width, height, baseline, ...piece }) => {
    const style = styleOf(index);
    const { fill, opacity, scale } = style;
    if (!style.visible || !piece.text.trim()) return [];
    const font = fontOf({ ...props, ...style });
    const [shiftX, shiftY] = [(x + width / 2) * (1 - scale), (y + height / 2) * (1 - scale)];
    const whole = font === layout.font ? line : undefined;
    const { text, x: start } = whole ?? { ...piece, x };
    const ink = inkOf(
      rulerFor(element.ownerDocument, { ...layout, font }).measureText(text),
      start,
      baseline,
    );
    inks.push({
      x: ink.x * scale + shiftX,
      y: ink.y * scale + shiftY,
      width: ink.width * scale,
      height: ink.height * scale,
    });
    const prepare = (context: CanvasRenderingContext2D): void => {
      Object.assign(context, { font, fillStyle: toCssColor(fill), globalAlpha: opacity });
      context.transform(scale, 0, 0, scale, shiftX, shiftY);
      if (!whole) return;
      // At the ends of the line, ink may reach beyond it.
      const [left, right] = [
        x - (x < start + 0.5 ? height : 0),
        x + width + (x + width > start + whole.width - 0.5 ? height : 0),
      ];
      // On whole pixels, or a seam would show between two pieces.
      const { a, e } = context.getTransform();
      const [from, to] = [left, right].map((edge) => (Math.round(edge * a + e) - e) / a);
      context.beginPath();
      context.rect(from, y - height, to - from, 3 * height);
      context.clip();
    };
    return { text, x: start, y: baseline, prepare };
  });
  return { ...layout, lines, ink: uniteBoxes(inks) };
}
