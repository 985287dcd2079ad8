// Turns placed letters into what a canvas draws.
import { uniteBoxes } from '../../../engine/values/boxes.js';
import type { Box } from '../../../engine/values/numbers.js';
import { isRightToLeft } from '../content.js';
import type { Letter, Look } from './flow.js';

/** Letters that lie side by side in one font and one direction, and so are shaped together. */
interface Word extends Box {
  letters: Letter[];
  isReversed: boolean | undefined;
}

/** Letters of one word that have one look and are in one piece. */
export interface Stroke extends Box {
  look: Look;
  piece: number;
  baseline: number;
  /** What to draw, from where. */
  text: string;
  start: number;
  /** The span to cut out of that, where letters join. */
  cut?: [from: number, to: number];
}

const MARKER = '#ffe566';
/** The scripts whose letters join or change places. */
const SHAPED = /[\u0600-\u109f\u1780-\u18af\ufb50-\ufefc]/;
const JOINS_ON =
  /[\u0620\u0626\u0628\u062a-\u062e\u0633-\u064a\u066e\u066f\u0678-\u0687\u069a-\u06bf\u06c1\u06c2\u06cc\u06ce\u06d0\u06d1](?<!\u0648)\p{M}*$/u;
const JOINS_BACK = /^[\u0620\u0622-\u064a\u066e-\u06d3]/;
const [JOINER, LEFT_TO_RIGHT, RIGHT_TO_LEFT, END] = ['\u200d', '\u202d', '\u202e', '\u202c'];

function wordsOf(letters: Letter[]): Word[] {
  const words: Word[] = [];
  letters.forEach((letter, i) => {
    const [word, before] = [words.at(-1), letters[i - 1]];
    const touches = (a: Letter, b: Letter): boolean => Math.abs(a.x + a.width - b.x) < 0.6;
    const isReversed = !word || !letter.width || !before.width ? word?.isReversed : touches(letter, before);
    const goesOn =
      word &&
      before.baseline === letter.baseline &&
      before.look.font === letter.look.font &&
      (!letter.width ||
        !before.width ||
        ((isReversed || touches(before, letter)) && (word.isReversed ?? isReversed) === isReversed));
    if (goesOn) Object.assign(word, { isReversed }).letters.push(letter);
    else words.push({ ...letter, letters: [letter], isReversed: undefined });
  });
  return words.map((word) => ({ ...word, ...uniteBoxes(word.letters.filter(({ width }) => width)) }));
}

/** `pieces` has the number of each letter's piece. `direction` is the paragraph's. */
export function strokesOf(letters: Letter[], pieces: number[], direction: string): Stroke[] {
  const places = new Map(letters.map((letter, i) => [letter, i]));
  const textOf = (some: Letter[]): string => some.map(({ text }) => (text === '\n' ? '' : text)).join('');
  return wordsOf(letters).flatMap((word) => {
    const [first, whole] = [places.get(word.letters[0])!, textOf(word.letters)];
    const isReversed =
      word.isReversed ?? (/[\p{L}\p{N}]/u.test(whole) ? isRightToLeft(whole, 'auto') : direction === 'rtl');
    // A plain space at the end would take the paragraph's direction, and change sides.
    const directed = (text: string): string =>
      (isReversed ? RIGHT_TO_LEFT : LEFT_TO_RIGHT) + text.replace(/ $/, '\u00a0') + END;
    // Arabic letters join across a change of font too.
    const joinerAt = (i: number): string =>
      JOINS_ON.test(letters[i - 1]?.text ?? '') && JOINS_BACK.test(letters[i]?.text ?? '') ? JOINER : '';
    const groups: Letter[][] = [];
    word.letters.forEach((letter, i) => {
      if (i && letter.look === word.letters[i - 1].look && pieces[first + i] === pieces[first + i - 1])
        groups.at(-1)!.push(letter);
      else groups.push([letter]);
    });
    return groups.flatMap((group): Stroke[] => {
      const box = uniteBoxes(group.filter(({ width }) => width));
      const [{ look, baseline }, piece] = [group[0], pieces[places.get(group[0])!]];
      if (!box.width) return [];
      if (!SHAPED.test(whole))
        return [{ ...box, look, piece, baseline, text: directed(textOf(group)), start: box.x }];
      const text = directed(joinerAt(first) + whole + joinerAt(first + word.letters.length));
      // At the ends of the word, ink may reach beyond it.
      const from = box.x - (box.x < word.x + 0.5 ? box.height : 0);
      const to = box.x + box.width + (box.x + box.width > word.x + word.width - 0.5 ? box.height : 0);
      return [
        {
          ...box,
          look,
          piece,
          baseline,
          text,
          start: word.x,
          cut: groups.length > 1 ? [from, to] : undefined,
        },
      ];
    });
  });
}

/** Paints a stroke's marker and underline, and readies the canvas for its letters. */
export function adorn(
  pen: CanvasRenderingContext2D,
  { x, y, width, height, look, baseline, cut }: Stroke,
  color: string | undefined,
  markerMode: GlobalCompositeOperation = 'destination-over',
): void {
  pen.font = look.font;
  if (color) pen.fillStyle = color;
  // On whole pixels, or a seam would show between two strokes.
  const { a, b, e } = pen.getTransform();
  const snap = (edge: number): number => (b || !a ? edge : (Math.round(edge * a + e) - e) / a);
  const [left, right] = [snap(x), snap(x + width)];
  if (look.isMarked) {
    pen.save();
    Object.assign(pen, { fillStyle: MARKER, globalCompositeOperation: markerMode }).fillRect(
      left,
      y,
      right - left,
      height,
    );
    pen.restore();
  }
  if (look.isUnderlined) pen.fillRect(left, baseline + 0.1 * look.size, right - left, look.size / 14);
  if (!cut) return;
  pen.beginPath();
  pen.rect(snap(cut[0]), y - height, snap(cut[1]) - snap(cut[0]), 3 * height);
  pen.clip();
}
