// Reads texts such as "The [cat|kitten] sat on the [mat]."
import { alternativesOf } from './typed-text.js';

export interface Piece {
  text: string;
  isBracketed: boolean;
}

/** A word that can be marked, or what stands between two. */
export interface Token {
  text: string;
  isWord: boolean;
  isRight: boolean;
}

const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u;

/** A bracket that is part of the text is written `\[`. */
export const piecesOf = (passage: string): Piece[] =>
  [...passage.matchAll(/\[((?:\\[[\]]|[^[\]])*)\]|\[?(?:\\\[|[^[])*/g)]
    .filter(([whole]) => whole)
    .map(([whole, inside]) => ({
      text: (inside ?? whole).replace(/\\([[\]])/g, '$1'),
      isBracketed: inside !== undefined,
    }));

/** The answers of each blank. */
export const blanksOf = (passage: string): string[][] =>
  piecesOf(passage).flatMap(({ text, isBracketed }) => (isBracketed ? [alternativesOf(text)] : []));

function splitWords(text: string): string[] {
  if (UNSPACED.test(text) && Intl.Segmenter)
    return [...new Intl.Segmenter(undefined, { granularity: 'word' }).segment(text)].map(
      (each) => each.segment,
    );
  // A word runs from its first letter to its last, so that "don't" and "3.5" are one each.
  return text.match(/[\p{L}\p{N}\p{S}](?:\S*[\p{L}\p{N}\p{S}\p{M}])?|[^\p{L}\p{N}\p{S}]+/gu) ?? [];
}

export const tokensOf = (passage: string): Token[] =>
  piecesOf(passage).flatMap(({ text, isBracketed }) =>
    (isBracketed ? (text.match(/\s+|\S+/g) ?? []) : splitWords(text)).map((each) => {
      const isWord = (isBracketed ? /\S/ : /[\p{L}\p{N}\p{S}]/u).test(each);
      return { text: each, isWord, isRight: isWord && isBracketed };
    }),
  );

/**
 * For each word of a translation, the index of a word of the source. Right words stand for right ones
 * and wrong for wrong, in their order, so that a response earns the same in each language.
 */
export function sourceIndexes(passage: string, source: string): number[] {
  const [own, words] = [passage, source].map((text) => tokensOf(text).filter(({ isWord }) => isWord));
  const [wrong, right] = [false, true].map((kind) =>
    words.flatMap(({ isRight }, i) => (isRight === kind ? i : [])),
  );
  let spare = words.length;
  return own.map(({ isRight }) => (isRight ? right : wrong).shift() ?? spare++);
}
