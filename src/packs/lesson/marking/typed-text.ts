/** The answers of `a|b`. A bar that is part of an answer is written `\|`. */
export const alternativesOf = (text: string): string[] =>
  (text.match(/(?:\\\||[^|])+/g) ?? []).map((each) => each.replaceAll('\\|', '|').trim()).filter(Boolean);

/** Takes away what keyboards vary in: case, spaces, Unicode form, curly quotes and invisible marks. */
const plain = (text: string): string =>
  text
    .replace(/[‘’ʼ`´]/g, "'")
    .replace(/[“”„]/g, '"')
    .normalize('NFKC')
    .toLowerCase()
    .toUpperCase()
    .toLowerCase()
    .replace(/i\u0307/g, 'i')
    .replace(/\p{Cf}/gu, '')
    .replace(/\s+/g, ' ')
    .normalize()
    .trim();

/** A missing, extra or wrong letter is one slip, and so are two swapped neighbours. */
function countSlips(a: string[], b: string[]): number {
  let [older, last] = [[] as number[], [...b, ''].map((_, j) => j)];
  a.forEach((letter, i) => {
    const row = [i + 1];
    b.forEach((other, j) => {
      const swap = letter === b[j - 1] && other === a[i - 1] ? older[j - 1] + 1 : Infinity;
      row.push(Math.min(row[j] + 1, last[j + 1] + 1, last[j] + Number(letter !== other), swap));
    });
    [older, last] = [last, row];
  });
  return last[b.length];
}

export function isTypedRight(
  typed: string,
  answers: string[],
  { tolerance, exact }: { tolerance: number; exact: boolean },
): boolean {
  const lettersOf = (text: string): string[] => [...(exact ? text : plain(text))];
  const given = lettersOf(typed);
  return answers.map(lettersOf).some((answer) => {
    // However many slips are allowed, something of the answer must be there.
    const allowed = Math.min(tolerance, answer.length - 1);
    return Math.abs(given.length - answer.length) <= allowed && countSlips(given, answer) <= allowed;
  });
}
