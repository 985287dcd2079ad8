// A compact form of Unicode's line-breaking rules (UAX 14), as browsers apply them.

const SPACE = /[ \t\u2000-\u2006\u2008-\u200b\u3000]/;
const GLUE = /[\u00a0\u2007\u2011\u202f\u2060\ufeff]/;
const NO_START = /[\p{Pe}\p{Pf}!?,.:;%…‥‼、。，．！？：；％・々ゝゞヽヾ〜゠‐–\-/"']/u;
const NO_END = /[\p{Ps}\p{Pi}$£¥€"']/u;
const BREAKS_AFTER = /[\u00ad\-‐‒–—?…་፡]/;
const STANDS_ALONE =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Yi}\p{Emoji_Presentation}\ufe0f\u3001-\u303fー・\uff01-\uff60—]/u;
/** Scripts that put no spaces between words, which only a dictionary can find. */
const NEEDS_DICTIONARY = /[\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u;

const segmenters: Partial<Record<'grapheme' | 'word', Intl.Segmenter>> = {};

function segment(text: string, granularity: 'grapheme' | 'word'): string[] {
  if (!Intl.Segmenter || /^[ -~]*$/.test(text)) return [...text];
  segmenters[granularity] ??= new Intl.Segmenter(undefined, { granularity });
  return Array.from(segmenters[granularity].segment(text), (piece) => piece.segment);
}

function canBreakBetween(before: string, after: string, earlier: string): boolean {
  if (SPACE.test(after)) return false;
  if (SPACE.test(before)) return true;
  if (GLUE.test(before) || GLUE.test(after) || NO_START.test(after) || NO_END.test(before)) return false;
  // A hyphen that opens a word is a minus sign.
  if (before === '-' && /\d/.test(after)) return /[\p{L}\d]/u.test(earlier);
  return BREAKS_AFTER.test(before) || STANDS_ALONE.test(before) || STANDS_ALONE.test(after);
}

/** Cuts a paragraph at each place where a line may end. */
export function breakUnits(paragraph: string): string[] {
  const wordStarts = new Set<number>();
  if (NEEDS_DICTIONARY.test(paragraph)) {
    segment(paragraph, 'word').reduce((start, word) => (wordStarts.add(start), start + word.length), 0);
  }
  const units: string[] = [];
  let index = 0;
  segment(paragraph, 'grapheme').forEach((character, i, all) => {
    const before = all[i - 1];
    const startsWord =
      wordStarts.has(index) && NEEDS_DICTIONARY.test(character) && NEEDS_DICTIONARY.test(before);
    if (!i || startsWord || canBreakBetween(before, character, all[i - 2] ?? '')) units.push(character);
    else units[units.length - 1] += character;
    index += character.length;
  });
  return units;
}

/** A line as it is drawn: without its hanging spaces, and with a hyphen if it ends at a soft one. */
function finishLine(text: string, isLast: boolean): string {
  let end = text.length;
  while (end && SPACE.test(text[end - 1])) end--;
  const hyphen = !isLast && text.endsWith('\u00ad') ? '-' : '';
  return text.slice(0, end).replaceAll('\u00ad', '') + hyphen;
}

/** Fills lines up to `width`. As in HTML, a word that is too long sticks out. */
export function wrapParagraph(paragraph: string, width: number, measure: (text: string) => number): string[] {
  const whole = finishLine(paragraph, true);
  if (width === Infinity || measure(whole) <= width) return [whole];
  const lines: string[] = [];
  let line = '';
  for (const unit of breakUnits(paragraph)) {
    if (line && measure(finishLine(line + unit, false)) > width + 0.01) {
      lines.push(finishLine(line, false));
      line = '';
    }
    line += unit;
  }
  return [...lines, finishLine(line, true)];
}
