/** The zeros of the digits that Arabic, Persian, Indian and Thai keyboards give. */
const ZEROS = [0x660, 0x6f0, 0x966, 0x9e6, 0xe50];

const plain = (text: string): string =>
  text
    .replace(/[¼-¾⅐-⅞]/g, ' $&')
    .normalize('NFKC')
    .replace(/\p{Nd}/gu, (digit) => {
      const code = digit.codePointAt(0)!;
      return String(ZEROS.map((zero) => code - zero).find((value) => value >= 0 && value < 10) ?? digit);
    })
    .replace(/[−–]/g, '-')
    .replaceAll('⁄', '/')
    .replaceAll('٫', '.')
    .replace(/\p{Cf}/gu, '')
    .replace(/\s+/g, ' ')
    .trim();

function thousandsMarkOf(lang: string): string {
  try {
    return /[.,]/.exec((12345).toLocaleString(lang || 'en'))?.[0] ?? ' ';
  } catch {
    return ',';
  }
}

/** What a typed number may mean, the likeliest first. Only one such as `1,500` has two meanings. */
export function readingsOf(typed: string, lang: string): number[] {
  const [, sign, text] = /^([-+]?) ?(.*)$/.exec(plain(typed))!;
  const readings: number[] = [];
  const fraction = /^(?:(\d+) )?(\d+(?:[.,]\d+)?) ?\/ ?(-?\d+(?:[.,]\d+)?)$/.exec(text);
  if (fraction) {
    const [whole, above, below] = fraction.slice(1).map((part = '0') => Number(part.replace(',', '.')));
    readings.push(whole + above / below);
  }
  const isDecimal = /^(\d+[.,]?\d*|[.,]\d+)(e[-+]?\d+)?$/i.test(text);
  const [, grouped, mark, decimals = '0'] =
    /^([1-9]\d{0,2}([., '’٬])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?$/.exec(text) ?? [];
  if (grouped && (!isDecimal || mark === thousandsMarkOf(lang)))
    readings.push(Number(`${grouped.replace(/\D/g, '')}.${decimals}`));
  if (isDecimal) readings.push(Number(text.replace(',', '.')));
  return readings.filter(Number.isFinite).map((value) => (sign === '-' ? -value : value));
}

/** The margin keeps 0.1 + 0.2 within any tolerance of 0.3. */
export const isNear = (value: number, answer: number, tolerance: number): boolean =>
  Math.abs(value - answer) <= tolerance + 1e-14 * Math.max(Math.abs(value), Math.abs(answer));
