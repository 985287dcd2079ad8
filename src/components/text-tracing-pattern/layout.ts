import { boxOf, toStrokes, type Stroke } from '../common/strokes.js';
import type { TextTracingPatternProps } from './component.js';

/** A letter's height with the room around it, and its left margin, in the units of a glyph. */
const ROW_HEIGHT = 275;
const MARGIN = 10;
/** The scale at which the gaps between letters and lines have their full size. */
const FULL_SCALE = 2.4;

export interface Glyph {
  letter: string;
  data: string;
}

export interface Row {
  scale: number;
  /** The heights of the three lines. */
  rules: number[];
  /** In the units of a glyph, with the index of the letter that each belongs to. */
  strokes: (Stroke & { letter: number })[];
}

export function layOut(glyphs: Glyph[], props: TextTracingPatternProps): Row {
  const { width, height, spacing } = props;
  const widths = glyphs.map(({ data }) => boxOf(toStrokes(data)).width);
  const ink = widths.reduce((sum, each) => sum + each, 0);
  const gaps = Math.max(0, glyphs.length - 1);
  const needed = ink + Math.max(4 * MARGIN, Math.max(120, spacing) * gaps);
  const scale = Math.max(0.01, Math.min((height - 20) / ROW_HEIGHT, width / needed));
  const top = (height - ROW_HEIGHT * scale) / 2;
  const unit = Math.min(1, scale / FULL_SCALE);
  const nudges = props.dashed ? [5, 5, 5] : [0, 0, 15];

  let x = props['x-offset'] ?? (width - (ink + spacing * gaps) * scale) / 2 - MARGIN * scale;
  const y = (top - 10 * unit) / scale - 26;
  return {
    scale,
    rules: [0, 76, 162].map((depth, i) => top + depth * scale + nudges[i] * unit),
    strokes: glyphs.flatMap(({ data }, letter) => {
      const strokes = toStrokes(data, { x: Math.trunc(x) / scale, y });
      x += (widths[letter] + spacing) * scale;
      return strokes.map((stroke) => ({ ...stroke, letter }));
    }),
  };
}
