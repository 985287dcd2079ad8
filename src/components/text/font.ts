import { FRACTION_UNITS, readNumber } from '../../engine/values/numbers.js';
import { blendNumbers, type ValueType } from '../../engine/values/types.js';

const GENERIC_FAMILY =
  /^(serif|sans-serif|monospace|cursive|fantasy|system-ui|ui-[a-z-]+|math|emoji|-apple-system)$/i;
/** No font is drawn with lines this close, so a smaller `line-height` is a multiple, as in CSS. */
const LARGEST_MULTIPLE = 4;

export const fontFamily: ValueType<string> = {
  read: (input) => (typeof input === 'string' ? input.trim() : undefined),
  expects: 'a font. Try "Georgia, serif"',
};

export const fontWeight: ValueType<string | number> = {
  read(input) {
    const word = typeof input === 'string' ? input.trim().toLowerCase() : '';
    if (['normal', 'bold', 'bolder', 'lighter'].includes(word)) return word;
    const weight = readNumber(input, {}) ?? 0;
    return weight >= 1 && weight <= 1000 ? weight : undefined;
  },
  expects: 'a font weight. Try "bold" or "600"',
};

export const lineHeight: ValueType<number> = {
  read(input) {
    const value = input === 'normal' ? 0 : (readNumber(input, { ...FRACTION_UNITS, px: 1, em: 1 }) ?? -1);
    return value >= 0 ? value : undefined;
  },
  expects: 'a line height. Try "32", or a multiple such as "1.4"',
  blend: blendNumbers,
};

export function linePitch(value: number | undefined, fontSize: number): number | undefined {
  return value ? (value <= LARGEST_MULTIPLE ? value * fontSize : value) : undefined;
}

/** Quotes each name, since one such as `Baloo 2` would make the whole font invalid. */
export function familyList(families: string): string {
  const names = families
    .split(',')
    .map((name) => name.trim().replace(/["'\\\n]/g, ''))
    .filter(Boolean);
  const list = names.map((name) => (GENERIC_FAMILY.test(name) ? name : `"${name}"`));
  return (names.some((name) => GENERIC_FAMILY.test(name)) ? list : [...list, 'sans-serif']).join(', ');
}
