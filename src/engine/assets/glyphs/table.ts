// Print letters as children are taught them: each move starts a stroke, in writing order.
// The cell is 225 square. Ink starts at x = 10; capitals at y = 36, small letters at 108; the baseline is 191.

const BOWL = 'M83 133a38 41.5 0 1 0 0 33a38 41.5 0 0 0 0-33';
const RIGHT_BOWL = 'M13 133a38 41.5 0 1 1 0 33a38 41.5 0 0 1 0-33';
const RING = 'M75 36a65 77.5 0 0 0 0 155a65 77.5 0 0 0 0-155';
const STEM = 'M10 36V191';
const ARCH = 'c4-42 66-42 66 0v51';
const DOTLESS_I = 'M10 108V191';

const letters: Record<string, string> = {
  A: 'M70 36L10 191M70 36L130 191M30 140H110',
  B: `${STEM}M10 36h42a36 36 0 0 1 0 72H10h48a41.5 41.5 0 0 1 0 83H10`,
  C: 'M130 62a68.7 77.5 0 1 0 0 103',
  D: `${STEM}M10 36h35a72 77.5 0 0 1 0 155H10`,
  E: `${STEM}M10 36h88M10 110h72M10 191h88`,
  F: `${STEM}M10 36h88M10 110h72`,
  G: 'M130 62A68.7 77.5 0 1 0 147 120H92',
  H: `${STEM}M112 36V191M10 110H112`,
  I: 'M40 36V191M10 36h60M10 191h60',
  J: 'M86 36V153a38 38 0 0 1-76 0',
  K: `${STEM}M104 36L10 116L108 191`,
  L: `${STEM}h86`,
  M: `${STEM}M10 36L80 191L150 36V191`,
  N: `${STEM}M10 36L116 191V36`,
  O: RING,
  P: `${STEM}M10 36h46a42 42 0 0 1 0 84H10`,
  Q: `${RING}M92 146L140 194`,
  R: `${STEM}M10 36h46a41 41 0 0 1 0 82H10h36L104 191`,
  S: 'M103 57C86 25 14 29 14 74c0 48 94 28 94 77c0 48-82 52-98 14',
  T: 'M68 36V191M10 36H126',
  U: 'M10 36V139a52 52 0 0 0 104 0V36',
  V: 'M10 36L70 191L130 36',
  W: 'M10 36L54 191L98 36L142 191L186 36',
  X: 'M10 36L120 191M120 36L10 191',
  Y: 'M10 36L66 112M122 36L66 112V191',
  Z: 'M10 36H118L10 191H118',
  a: `${BOWL}M86 108V191`,
  b: STEM + RIGHT_BOWL,
  c: 'M78 122a39 41.5 0 1 0 0 55',
  d: `${BOWL}M86 36V191`,
  e: 'M10 149H88A39 41.5 0 1 0 79 176',
  f: 'M76 44C62 30 34 34 34 64V191M10 108H66',
  g: `${BOWL}M86 108V188c0 36-52 37-69 21`,
  h: `${STEM}v-51${ARCH}`,
  i: `${DOTLESS_I}M10 74v1`,
  j: 'M46 108V194c0 27-26 29-36 19M46 74v1',
  k: `${STEM}M72 108L10 152L76 191`,
  l: STEM,
  m: `${DOTLESS_I}v-53c4-40 56-40 56 0v53v-53c4-40 56-40 56 0v53`,
  n: `${DOTLESS_I}v-51${ARCH}`,
  o: 'M50 108a40 41.5 0 0 0 0 83a40 41.5 0 0 0 0-83',
  p: `M10 108V219${RIGHT_BOWL}`,
  q: `${BOWL}M86 108V219`,
  r: `${DOTLESS_I}v-47c4-36 36-43 54-29`,
  s: 'M69 119C58 102 13 104 13 129c0 26 59 14 59 40c0 27-52 28-62 7',
  t: 'M38 56V191M10 108H68',
  u: 'M10 108v51c0 42 62 42 66 0V108V191',
  v: 'M10 108L48 191L86 108',
  w: 'M10 108L40 191L70 108L100 191L130 108',
  x: 'M10 108L82 191M82 108L10 191',
  y: 'M10 108L49 188M88 108L34 219',
  z: 'M10 108H80L10 191H80',
  0: 'M58 36a48 77.5 0 0 0 0 155a48 77.5 0 0 0 0-155',
  1: 'M10 66L44 36V191',
  2: 'M13 72C18 24 102 24 102 76c0 36-52 70-92 115H106',
  3: 'M15 56C36 24 99 30 99 73c0 24-22 36-49 36c30 0 54 14 54 41c0 48-74 53-94 18',
  4: 'M30 36L10 136H116M88 36V191',
  5: 'M22 36L16 108C50 84 104 98 104 144c0 54-72 58-94 26M22 36H98',
  6: 'M88 40C40 22 10 76 10 144a47 47 0 0 0 94 0a47 47 0 0 0-94 0',
  7: 'M10 36H108L42 191',
  8: 'M97 70C97 25 17 25 17 70c0 42 87 36 87 82c0 52-94 52-94 0c0-46 87-40 87-82',
  9: 'M100 79a45 43 0 0 0-90 0a45 43 0 0 0 90 0M100 36V191',
  ch: `M78 122a39 41.5 0 1 0 0 55M106 36V191v-51${ARCH}`,
  ll: `${STEM}M46 36V191`,
};

/** Each mark is centred on `x`, and ends at about `y`. */
const MARKS: Record<string, (x: number, y: number) => string> = {
  '\u0301': (x, y) => `M${x + 18} ${y - 14}l-18 14`,
  '\u0302': (x, y) => `M${x - 18} ${y}l18-14l18 14`,
  '\u0303': (x, y) => `M${x - 26} ${y - 2}q13-18 26-5t26-5`,
  '\u0308': (x, y) => `M${x - 18} ${y - 6}v1M${x + 18} ${y - 6}v1`,
  '\u030c': (x, y) => `M${x - 18} ${y - 14}l18 14l18-14`,
};
const CENTRES: Record<string, number> = {
  ...{ a: 48, e: 48, i: 10, n: 43, o: 50, s: 41, u: 43 },
  ...{ A: 70, E: 54, I: 40, N: 63, O: 75, S: 59, U: 62 },
};

for (const accented of 'áéíóúüñêôšÁÉÍÓÚÜÑÊÔŠ') {
  const [base, mark] = accented.normalize('NFD');
  const top = base === base.toUpperCase() ? 20 : 84;
  letters[accented] = (base === 'i' ? DOTLESS_I : letters[base]) + MARKS[mark](CENTRES[base], top);
}

export const glyphs: ReadonlyMap<string, string> = new Map(
  Object.entries({
    ...letters,
    Ch: `${letters.C}M158 36V191v-51${ARCH}`,
    CH: `${letters.C}M158 36V191M260 36V191M158 110H260`,
    Ll: `${letters.L}M124 36V191`,
    LL: `${letters.L}M124 36V191h86`,
  }),
);
