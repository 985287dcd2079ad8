import { expect } from 'chai';
import fc from 'fast-check';
import { matchesWhole } from './pattern.js';

const RUNS = { seed: 7, numRuns: 3000 };
const words = (text) => fc.constantFrom(...text.split(' '));
const text = fc.string({ unit: fc.constantFrom(...'aaabb1 .\n'), maxLength: 5, size: 'max' });
const native = (pattern, input) => new RegExp(`^(?:${pattern})$`).test(input);

const { pattern } = fc.letrec((tie) => ({
  atom: fc.oneof(
    { maxDepth: 2 },
    { weight: 3, arbitrary: words('a a b . \\. \\d \\w \\s \\W [ab] [^a] [a-z1] [\\]a] \\x61 \\u0062 \\cJ') },
    fc.tuple(words('( (?:'), tie('pattern')).map(([opener, inner]) => `${opener}${inner})`),
  ),
  part: fc.oneof(
    {
      weight: 6,
      arbitrary: fc
        .tuple(tie('atom'), words('  * * + ? *? {2} {0} {1,} {0,2} {2,3}'))
        .map((both) => both.join('')),
    },
    words('^ $ \\b \\B'),
  ),
  pattern: fc
    .array(fc.array(tie('part'), { maxLength: 3 }), { minLength: 1, maxLength: 2 })
    .map((options) => options.map((parts) => parts.join('')).join('|')),
}));

describe('patterns', () => {
  it('match what RegExp matches', () => {
    let matches = 0;
    fc.assert(
      fc.property(pattern, text, (source, input) => {
        const isMatch = matchesWhole(source, input);
        if (isMatch && input) matches++;
        return isMatch === native(source, input);
      }),
      RUNS,
    );
    expect(matches).to.be.above(100);
  });

  it('are invalid when RegExp says so', () => {
    const attempt = (run) => {
      try {
        return run();
      } catch (error) {
        return error.name;
      }
    };
    const soup = fc.string({ unit: words('a b ( ) [ ] { } {2} {2,1} * + ? | ^ $ - \\ ,'), maxLength: 6 });
    fc.assert(
      fc.property(soup, text, (source, input) => {
        expect(attempt(() => matchesWhole(source, input))).to.equal(
          attempt(() => RegExp(source) && native(source, input)),
        );
      }),
      RUNS,
    );
  });

  it('take named groups, and refuse to look around or back', () => {
    expect(matchesWhole('(?<word>\\w+)\\b!', 'hey!')).to.equal(true);
    for (const source of ['(?=a)a', '(?<!b)a', '(a)\\1', '(?<x>a)\\k<x>'])
      expect(() => matchesWhole(source, 'a')).to.throw(SyntaxError, 'looks around or refers back');
  });

  it('answer where backtracking would never end', () => {
    for (const source of ['(a+)+b', '(a|a)*b', '(a|aa)+b', '(a*)*b', '(.*a){12}b']) {
      expect(matchesWhole(source, 'a'.repeat(60)), source).to.equal(false);
      expect(matchesWhole(source, `${'a'.repeat(60)}b`), source).to.equal(true);
    }
  });

  it('give up on what is too much work', () => {
    expect(() => matchesWhole('((a?){9999}){9999}', 'a')).to.throw(RangeError, 'too long');
    expect(() => matchesWhole('a'.repeat(1001), 'a')).to.throw(RangeError, 'too long');
  });
});
