import { readColor, type ColorValue } from '../../engine/values/color.js';
import { allRead, isRecord, readNumber, unwrapJson } from '../../engine/values/numbers.js';
import { valueTypes, type ValueType } from '../../engine/values/types.js';
import { fontFamily, fontWeight } from './font.js';

export interface ChunkStyle {
  fill: ColorValue;
  opacity: number;
  /** About its centre. The text around it stays where it is. */
  scale: number;
  visible: boolean;
}

/** A range of a text, by string index. `end` is the first index after it. */
export interface TextChunk extends Partial<ChunkStyle> {
  start: number;
  end: number | 'last';
  'font-family'?: string;
  'font-size'?: number;
  'font-weight'?: string | number;
  /** Makes it a button for the keyboard and screen readers. */
  clickable?: boolean;
}

export type TextChunks = 'words' | readonly TextChunk[];

const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u;

function readSize(input: unknown): number | undefined {
  const size = readNumber(input) ?? -1;
  return size < 0 ? undefined : size;
}

const STYLE_READERS: Record<string, (input: unknown) => unknown> = {
  fill: readColor,
  opacity: (input) => valueTypes.fraction.read(input),
  scale: readSize,
  visible: (input) => valueTypes.boolean.read(input),
  'font-family': (input) => fontFamily.read(input),
  'font-size': readSize,
  'font-weight': (input) => fontWeight.read(input),
};

/** The style keys of a record, or `undefined` if one is unreadable. */
export function readChunkStyle(input: unknown): Partial<ChunkStyle> | undefined {
  if (!isRecord(input)) return undefined;
  const style: Record<string, unknown> = {};
  for (const [key, read] of Object.entries(STYLE_READERS)) {
    if (input[key] != null && (style[key] = read(input[key])) === undefined) return undefined;
  }
  return style;
}

function readChunk(input: unknown): TextChunk | undefined {
  const style = readChunkStyle(input);
  if (!style || !isRecord(input)) return undefined;
  const [start, end] = [readSize(input.start), input.end === 'last' ? 'last' : readSize(input.end)] as const;
  const isButton = valueTypes.boolean.read(input.clickable) ?? isRecord(input.actions);
  return start === undefined || end === undefined
    ? undefined
    : { ...style, start, end, ...(isButton && { clickable: true }) };
}

export const textChunks: ValueType<TextChunks> = {
  read(input) {
    if (typeof input === 'string' && input.trim().toLowerCase() === 'words') return 'words';
    const list = unwrapJson(input);
    return Array.isArray(list) ? allRead(list.map(readChunk)) : undefined;
  },
  expects: 'a list of chunks. Try "words" or [{"start": 0, "end": 4, "fill": "red"}]',
};

/** What stands between spaces; in scripts without spaces, the words of the browser's dictionary. */
export function wordsOf(text: string): TextChunk[] {
  return [...text.matchAll(/\S+/g)].flatMap(({ 0: run, index: start }) =>
    UNSPACED.test(run) && Intl.Segmenter
      ? [...new Intl.Segmenter(undefined, { granularity: 'word' }).segment(run)]
          .filter((word) => word.isWordLike)
          .map(({ index, segment }) => ({ start: start + index, end: start + index + segment.length }))
      : [{ start, end: start + run.length }],
  );
}
