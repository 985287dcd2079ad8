import type { TweenValues } from '../time/tween-options.js';
import { splitOutsideParentheses } from './css-text.js';
import { allRead, isRecord, unwrapJson } from './numbers.js';
import type { ValueType } from './types.js';

/** Reads declarations as in CSS. A comma will do for the semicolon, and braces may stand around them. */
function readDeclarations(text: string): TweenValues | undefined {
  const list = text
    .trim()
    .replace(/^\{(.*)\}$/s, '$1')
    .replace(/,(?=\s*[a-z-]+\s*[:=])/gi, ';');
  const pairs = splitOutsideParentheses(list, /;/).map((piece) =>
    /^([a-z-]+)\s*[:=]\s*['"]?(.+?)['"]?$/is.exec(piece)?.slice(1),
  );
  const entries = allRead(pairs);
  return entries && (Object.fromEntries(entries) as TweenValues);
}

/** The type of a prop that holds values for another object: `x: 300; fill: red`, or a map. */
export const propList: ValueType<TweenValues, string | TweenValues> = {
  read(input) {
    const value = unwrapJson(input);
    return isRecord(value) ? value : typeof value === 'string' ? readDeclarations(value) : undefined;
  },
  expects: 'a list of props. Try "x: 300; rotation: 360"',
  verbatim: true,
};
