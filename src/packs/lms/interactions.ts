// Answers, as SCORM 2004 and xAPI write them. SCORM 1.2 has a shorter form of its own.
import { isRecord } from '../../sdk/standalone.js';
import type { Answer } from './platform.js';

export type InteractionType =
  'choice' | 'fill-in' | 'long-fill-in' | 'numeric' | 'sequencing' | 'matching' | 'other';

/** The most items that SCORM 2004 promises to take in a list. */
const LONGEST_LIST = 36;

export const cut = (text: string, length: number): string =>
  text
    .replace(/[\p{Cc}\u2028\u2029]+/gu, ' ')
    .slice(0, length)
    .replace(/\p{Surrogate}/gu, '');

/** A name with only what a URI may hold. Different names stay different. */
export function identifierOf(name: string): string {
  const text = encodeURIComponent(cut(name, 1000))
    .replaceAll('_', '%5F')
    .replaceAll('%20', '_')
    .replaceAll('~', '%7E');
  if (text.length <= 200) return /\w/.test(text) ? text : `_${text}`;
  const sum = [...text].reduce((bits, letter) => (Math.imul(bits, 31) + letter.charCodeAt(0)) >>> 0, 0);
  return `${text.slice(0, 200).replace(/%.?$/, '')}-${sum.toString(36)}`;
}

const listOf = (value: unknown): unknown[] => [value ?? []].flat();
const textOf = (value: unknown): string =>
  typeof value === 'string' ? value : (JSON.stringify(value) ?? '');
const plainNumber = (value: unknown): string | undefined =>
  /^-?\d{1,10}(\.\d{1,7})?$/.exec(textOf(value).trim())?.[0];

export function typeOf({ ask, response, answer }: Answer): InteractionType {
  const count = Math.max(
    ...[response, answer].map((value) => (isRecord(value) ? Object.keys(value) : listOf(value)).length),
  );
  if (ask === 'number' && plainNumber(response) && plainNumber(answer)) return 'numeric';
  if (ask === 'text' || ask === 'number' || ask === 'blanks')
    // What a learner types must not be read as a list, nor be cut short.
    return count <= 10 &&
      listOf(response).every((text) => textOf(text).length <= 250 && !textOf(text).includes('[,]'))
      ? 'fill-in'
      : 'long-fill-in';
  if (count > LONGEST_LIST) return 'other';
  return ask === 'order'
    ? 'sequencing'
    : ask === 'match'
      ? 'matching'
      : /^(choice|mark|pairs)$/.test(ask ?? '')
        ? 'choice'
        : 'other';
}

/** The identifiers of choices, or of words to mark. No list may have one twice, so a repeat gets a number. */
export const optionsOf = ({ ask, options = [] }: Answer, values: unknown[]): string[] =>
  values.map((value, i) => {
    const repeats = values.slice(0, i).filter((other) => other === value).length;
    const name = ask === 'mark' ? `${Number(value) + 1}-${options[value as number]}` : textOf(value);
    return identifierOf(name) + (repeats ? `:${repeats + 1}` : '');
  });

export function patternOf(answer: Answer, value: unknown): string {
  const type = typeOf(answer);
  // A brace at the start would be read as a setting, such as the language.
  const typed = (text: string, length: number): string =>
    cut(text.startsWith('{') ? ` ${text}` : text, length);
  if (type === 'numeric') return plainNumber(value)!;
  if (type === 'fill-in')
    return listOf(value)
      .map((text) => typed(textOf(text).replaceAll('[,]', ','), 250))
      .join('[,]');
  if (type === 'long-fill-in') return typed(listOf(value).map(textOf).join(' | '), 4000);
  if (type === 'other') return cut(textOf(value ?? ''), 4000);
  if (type !== 'matching') return optionsOf(answer, listOf(value)).join('[,]');
  return Object.entries(value as object)
    .map((pair) => pair.map((name) => identifierOf(textOf(name))).join('[.]'))
    .join('[,]');
}

const LETTERS = 'abcdefghijklmnopqrstuvwxyz0123456789';

/** SCORM 1.2 calls each choice by one letter, in the order of the markup. What does not fit that is sent as text. */
export function shortPatternsOf(answer: Answer): { type: string; response: string; right: string } {
  const { ask, options = [], targets = [] } = answer;
  const type = typeOf(answer);
  const isLettered =
    /choice|sequencing|matching/.test(type) &&
    ask !== 'mark' &&
    ask !== 'pairs' &&
    Math.max(options.length, targets.length) <= LETTERS.length;
  const letterOf = (value: unknown, list = options): string => LETTERS[list.indexOf(value as string)];
  const [response, right] = [answer.response, answer.answer].map((value) => {
    if (isLettered && isRecord(value))
      return Object.entries(value)
        .map(([choice, target]) => `${letterOf(choice)}.${letterOf(target, targets)}`)
        .join();
    if (isLettered)
      return listOf(value)
        .map((item) => letterOf(item))
        .join();
    return cut(
      listOf(value)
        .map((item) => (ask === 'mark' ? options[item as number] : textOf(item)))
        .join(', '),
      255,
    );
  });
  return { type: isLettered || type === 'numeric' ? type : 'fill-in', response, right };
}
