import type { TweenValues } from '../../engine/time/tween-options.js';
import { splitOutsideParentheses } from '../../engine/values/css-text.js';
import { allRead, isRecord, unwrapJson } from '../../engine/values/numbers.js';
import type { ValueType } from '../../engine/values/types.js';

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

export const tweenValues: ValueType<TweenValues, string | TweenValues> = {
  read(input) {
    const value = unwrapJson(input);
    return isRecord(value) ? value : typeof value === 'string' ? readDeclarations(value) : undefined;
  },
  expects: 'a list of props. Try "x: 300; rotation: 360"',
  verbatim: true,
};
