import { expect } from 'chai';
import fc from 'fast-check';
import { shuffled } from './chance.js';
import { KINDS } from './kinds.js';
import { blanksOf, piecesOf, sourceIndexes, tokensOf } from './passage.js';
import { readingsOf } from './typed-number.js';
import { alternativesOf } from './typed-text.js';

const SEED = { seed: 17, numRuns: 300 };
const specOf = (ask, more) => ({
  ...{ ask, options: [], targets: [], answer: '', text: '', source: more.text ?? '' },
  ...{ hasBank: false, tolerance: 0, exact: false, lang: 'en', seed: 1, ...more },
});
const scoreOf = (ask, more, response) => {
  const spec = specOf(ask, more);
  return KINDS[ask].mark(KINDS[ask].read(response, spec), spec).score;
};

describe('a typed text', () => {
  it('is right whatever its case, spaces, quotes and Unicode form', () => {
    for (const [answer, typed] of [
      ['colour|color', ' COLOR '],
      ['café', 'cafe\u0301'],
      ['Straße', 'STRASSE'],
      ["don't go", 'don’t\u00a0 go'],
      ['abc', 'ａｂｃ'],
      ['istanbul', 'İstanbul'],
      ['οδός', 'ΟΔΌΣ'],
      ['שלום', '\u200fשלום'],
      ['a\\|b', 'a|b'],
    ])
      expect(scoreOf('text', { answer }, typed), typed).to.equal(1);
    expect(scoreOf('text', { answer: 'café' }, 'cafe')).to.equal(0);
  });

  it('must be the same if the question is exact', () => {
    const scores = ['Paris', 'paris', 'Paris '].map((typed) =>
      scoreOf('text', { answer: 'Paris', exact: true }, typed),
    );
    expect(scores).to.deep.equal([1, 0, 0]);
  });

  it('may have as many slips as its tolerance, but not be all slips', () => {
    const scores = ['elefant', 'elephnat', 'elephan', 'elephants', 'elephent'].map((typed) =>
      scoreOf('text', { answer: 'elephant', tolerance: 1 }, typed),
    );
    expect(scores).to.deep.equal([0, 1, 1, 1, 1]);
    expect(scoreOf('text', { answer: 'a', tolerance: 3 }, 'b')).to.equal(0);
  });
});

describe('a typed number', () => {
  it('is read as people write it', () => {
    for (const typed of ['3,5', '3.50', '7/2', ' +3.5 ', '3 1/2', '3½', '٣٫٥', '３．５', '35e-1'])
      expect(scoreOf('number', { answer: '3.5' }, typed), typed).to.equal(1);
    for (const typed of ['35', '-3.5', '3.5.1', '3.5 kg', '7/0', '', '0x3', 'Infinity'])
      expect(scoreOf('number', { answer: '3.5' }, typed), typed).to.equal(0);
    expect(readingsOf('−1 234 567,25', 'fr')).to.deep.equal([-1234567.25]);
  });

  it("has thousands by the language's own mark", () => {
    expect([readingsOf('1,500', 'en'), readingsOf('1.500', 'en'), readingsOf('1.500', 'de')]).to.deep.equal([
      [1500, 1.5],
      [1.5],
      [1500, 1.5],
    ]);
  });

  it('is right at the edge of its tolerance', () => {
    expect(
      ['3.4', '3.2', '3.41'].map((typed) => scoreOf('number', { answer: '3.3', tolerance: 0.1 }, typed)),
    ).to.deep.equal([1, 1, 0]);
  });

  it('reads back whatever a browser writes for it', () => {
    fc.assert(
      fc.property(
        fc.integer({ min: -1e9, max: 1e9 }),
        fc.constantFrom('en', 'de', 'fr', 'es', 'de-CH', 'ar-EG'),
        (cents, lang) => {
          expect(readingsOf((cents / 100).toLocaleString(lang), lang)[0]).to.equal(cents / 100);
        },
      ),
      SEED,
    );
  });
});

describe('a passage', () => {
  it('has blanks in brackets, and keeps other brackets', () => {
    expect(blanksOf('a\\[0\\] is [x| y ] and [z\\]] [')).to.deep.equal([['x', 'y'], ['z]']]);
    expect(alternativesOf('|a||b|')).to.deep.equal(['a', 'b']);
  });

  it('has words without their punctuation, also where no spaces part them', () => {
    const wordsOf = (text) => tokensOf(text).flatMap((token) => (token.isWord ? token.text : []));
    expect(wordsOf("“Don't,” said [the well-known] dog – 3.5!")).to.deep.equal([
      "Don't",
      'said',
      'the',
      'well-known',
      'dog',
      '3.5',
    ]);
    expect(wordsOf('私は[猫]です。')).to.deep.equal(['私', 'は', '猫', 'です']);
  });

  it('loses no letter, whatever it holds', () => {
    const text = fc.string({ unit: fc.constantFrom(...'ab [].|\n猫é😀') });
    fc.assert(
      fc.property(text, (passage) => {
        const whole = piecesOf(passage).map(({ text: inside, isBracketed }) =>
          isBracketed ? `[${inside}]` : inside,
        );
        expect(whole.join('')).to.equal(passage);
        expect(
          tokensOf(passage)
            .map((token) => token.text)
            .join(''),
        ).to.equal(
          piecesOf(passage)
            .map((piece) => piece.text)
            .join(''),
        );
      }),
      SEED,
    );
  });

  it('gives the words of a translation the indexes of the source', () => {
    expect(sourceIndexes('El muy buen [perro]', 'The [dog] ran')).to.deep.equal([0, 2, 3, 1]);
  });
});

describe('part marks', () => {
  const options = [...'abcd'].map((value, i) => ({
    value,
    correct: i < 2,
    goesIn: ['x', 'y', 'y'][i],
    pair: 'pq'[i % 2],
  }));

  it('are shares, in which a wrong pick cancels a right one', () => {
    expect(
      [['a'], ['a', 'b', 'c'], [...'abcd'], ['c']].map((picks) => scoreOf('choice', { options }, picks)),
    ).to.deep.equal([0.5, 0.5, 0, 0]);
    expect(scoreOf('mark', { text: '[a] b [c] [d] [e]' }, [0, 1, 2])).to.equal(0.25);
    expect(scoreOf('blanks', { text: '[a] [b]' }, ['a'])).to.equal(0.5);
    expect(scoreOf('order', { options }, [...'abdc'])).to.equal(0.5);
    expect(scoreOf('match', { options, targets: ['x', 'y'] }, { a: 'x', b: 'y', c: 'x', d: 'x' })).to.equal(
      1 / 3,
    );
    expect(scoreOf('pairs', { options }, ['p'])).to.equal(0.5);
  });

  it('are full for the solution, and from 0 to 1 for anything at all', () => {
    fc.assert(
      fc.property(
        fc.constantFrom(...Object.keys(KINDS)),
        fc.oneof(fc.jsonValue(), fc.shuffledSubarray([...'abcdpq', 0, 1])),
        (ask, input) => {
          const [kind, spec] = [
            KINDS[ask],
            specOf(ask, { options, targets: ['x', 'y'], answer: '2', text: '[a] b [c]' }),
          ];
          expect(kind.mark(kind.solution(spec), spec).score).to.equal(1);
          expect(kind.mark(kind.read(input, spec) ?? kind.empty(spec), spec).score).to.be.within(0, 1);
        },
      ),
      SEED,
    );
  });
});

describe('a shuffle', () => {
  it('never leaves a list to order solved', () => {
    for (let seed = 0; seed < 200; seed++)
      for (const values of ['ab', 'aab', 'abc'])
        expect(scoreOf('order', { seed, options: [...values].map((value) => ({ value })) }, [])).to.be.below(
          1,
        );
  });

  it('gives each order about as often', () => {
    const counts = {};
    for (let seed = 0; seed < 6000; seed++) {
      const order = shuffled([...'123'], seed, String).join('');
      counts[order] = (counts[order] ?? 0) + 1;
    }
    expect(Object.keys(counts)).to.have.length(6);
    for (const count of Object.values(counts)) expect(count).to.be.within(880, 1120);
  });
});
