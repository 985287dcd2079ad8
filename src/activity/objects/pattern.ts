// A template's regular expressions are matched here, by sets of positions and on a budget. The
// browser's engine backtracks, and a pattern such as (a+)+b would hang the page.

/** From the positions where a part may start to those where it may end. */
type Matcher = (starts: Set<number>) => Set<number>;

const BUDGET = 200_000;
const MAX_PATTERN = 1000;
const ATOM = /\[\^?(?:\\.|[^\]\\])*\]|\\u[\da-fA-F]{4}|\\x[\da-fA-F]{2}|\\c[a-zA-Z]|\\[^1-9k]|[^\\()[|*+?]/y;
const QUANTIFIER = /(?:([*+?])|\{(\d+)(,(\d*))?\})\??/y;

/** Whether a pattern matches the whole text. Throws if it is invalid, looks around or back, or is too slow. */
export function matchesWhole(pattern: string, text: string): boolean {
  let [index, work] = [0, 0];
  const take = (token: RegExp): RegExpExecArray | null => {
    token.lastIndex = index;
    const found = token.exec(pattern);
    index += found?.[0].length ?? 0;
    return found;
  };
  const spend = (amount: number): void => {
    if ((work += amount + 1) > BUDGET) throw new RangeError('it takes too long');
  };

  const atom = (): Matcher => {
    if (take(/\(\?<?[=!]|\\[1-9k]/y)) throw new SyntaxError('it looks around or refers back');
    if (take(/\((\?:|\?<\w+>)?/y)) {
      const inner = alternatives();
      if (!take(/\)/y)) throw new SyntaxError('a "(" is not closed');
      return inner;
    }
    const source = take(ATOM)?.[0];
    if (!source) throw new SyntaxError(`"${pattern[index]}" cannot stand there`);
    // One atom cannot backtrack, so the browser may match it.
    const single = new RegExp(source, 'y');
    return (starts) => {
      spend(starts.size);
      const ends = new Set<number>();
      for (const at of starts) {
        single.lastIndex = at;
        if (single.test(text)) ends.add(single.lastIndex);
      }
      return ends;
    };
  };

  const repeated = (once: Matcher): Matcher => {
    const [found, sign, least, comma, most] = take(QUANTIFIER) ?? [];
    if (!found) return once;
    const min = sign ? Number(sign === '+') : Number(least);
    const max = sign === '?' ? 1 : sign || (comma && !most) ? Infinity : Number(most ?? least);
    return (starts) => {
      const ends = new Set(min ? [] : starts);
      for (let count = 1, fresh = starts; count <= max && fresh.size; count++) {
        spend(fresh.size);
        fresh = new Set([...once(fresh)].filter((at) => !ends.has(at)));
        if (count >= min) for (const at of fresh) ends.add(at);
      }
      return ends;
    };
  };

  const alternatives = (): Matcher => {
    const options: Matcher[][] = [[]];
    while (index < pattern.length && pattern[index] !== ')') {
      if (take(/\|/y)) options.push([]);
      else options.at(-1)!.push(repeated(atom()));
    }
    return (starts) => {
      spend(options.length);
      return new Set(
        options.flatMap((parts) => [...parts.reduce((positions, part) => part(positions), starts)]),
      );
    };
  };

  if (pattern.length > MAX_PATTERN) throw new RangeError('it is too long');
  const whole = alternatives();
  if (index < pattern.length) throw new SyntaxError('a ")" closes nothing');
  // Compiling runs nothing, and finds the remaining mistakes, such as a{2,1}.
  new RegExp(pattern);
  return whole(new Set([0])).has(text.length);
}
