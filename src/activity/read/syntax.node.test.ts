import { expect } from 'chai';
import fc from 'fast-check';
import { readEdn } from './edn.js';
import { readJson } from './json.js';
import { SyntaxFault } from './syntax.js';

const RUNS = { seed: 11, numRuns: 1500 };
const data = fc
  .jsonValue({ maxDepth: 3, stringUnit: 'grapheme' })
  .map((value) => JSON.parse(JSON.stringify(value)));

/** `pick` chooses among the ways in which EDN may write the same value. */
function toEdn(value, pick) {
  const gap = () => pick([' ', ', ', '\r\n', ' ; a "note" ]\n', ' #_ [1 {:a 2}] ']);
  const join = (items) => items.map((item) => toEdn(item, pick) + gap()).join('');
  if (value === null) return 'nil';
  if (Array.isArray(value)) return pick(['[]', '()']).split('').join(join(value));
  if (typeof value === 'object') return `{${join(Object.entries(value).flat())}}`;
  const isName = typeof value === 'string' && /^[a-z][\w?-]*$/i.test(value);
  return isName && pick([true, false]) ? `:${value}` : JSON.stringify(value);
}

const edn = fc.tuple(data, fc.array(fc.nat(), { minLength: 1 })).map(([value, choices]) => {
  let turn = 0;
  return { value, text: toEdn(value, (list) => list[choices[turn++ % choices.length] % list.length]) };
});

const piece = fc.constantFrom(
  ...'{}[]()"\\:;,#_^/*\'-+.eu01 \t\r\n\0\u00a0😀',
  '',
  '#_',
  '#{',
  '#:a',
  'null',
  '\\u12',
);
const damaged = (texts) =>
  fc
    .tuple(texts, fc.array(fc.tuple(fc.nat(), fc.nat(2), piece), { minLength: 1, maxLength: 3 }))
    .map(([text, edits]) =>
      edits.reduce((now, [place, cut, added]) => {
        const at = place % (now.length + 1);
        return now.slice(0, at) + added + now.slice(at + cut);
      }, text),
    );

function faultOf(read, text) {
  try {
    read(text);
    return undefined;
  } catch (fault) {
    const lines = text.split(/\r\n?|\n/);
    expect(fault).to.be.instanceOf(SyntaxFault);
    expect(fault.line).to.be.within(1, lines.length);
    expect(fault.column).to.be.within(1, lines[fault.line - 1].length + 1);
    expect(fault.message).to.contain(`line ${fault.line}, column ${fault.column}: `);
    return fault;
  }
}

describe('the EDN reader', () => {
  it('gives back any value that is written out', () => {
    fc.assert(
      fc.property(edn, ({ value, text }) => JSON.stringify(readEdn(text)) === JSON.stringify(value)),
      RUNS,
    );
  });

  it('reads the forms that JSON lacks', () => {
    expect(
      readEdn('[#{1} 1/4 2N 1.5M -0xff \\a \\newline sym :a/b #inst "2020" #:n{:k 1} {1 2} "a\nb"]'),
    ).to.deep.equal([
      [1],
      0.25,
      2,
      1.5,
      -255,
      'a',
      '\n',
      'sym',
      'a/b',
      '2020',
      { 'n/k': 1 },
      { 1: 2 },
      'a\nb',
    ]);
    expect(Object.keys(readEdn('{:__proto__ {:a 1}}'))).to.deep.equal(['__proto__']);
  });

  it('throws only faults with a place', () => {
    let faults = 0;
    fc.assert(
      fc.property(damaged(edn.map(({ text }) => text)), (text) => void (faultOf(readEdn, text) && faults++)),
      RUNS,
    );
    expect(faults).to.be.above(300);
  });

  it('stops before the stack overflows', () => {
    for (const opener of ['[', '{:a ', '#_', '#a '])
      expect(faultOf(readEdn, opener.repeat(50_000)).isLimit).to.equal(true);
  });
});

describe('the JSON reader', () => {
  const isValid = (text) => {
    try {
      JSON.parse(text);
      return true;
    } catch {
      return false;
    }
  };

  it('agrees with JSON.parse on what is invalid', () => {
    fc.assert(
      fc.property(damaged(data.map((value) => JSON.stringify(value, null, 1))), (text) => {
        expect(faultOf(readJson, text) === undefined).to.equal(isValid(text));
        // The locator runs only on a failure. It gets as far as this mark exactly if it accepts the text.
        const { line, message } = faultOf(readJson, `${text}\n@`);
        const isAtMark =
          line === `${text}\n@`.split(/\r\n?|\n/).length && message.includes('expected the end of the file');
        expect(isAtMark).to.equal(isValid(text));
      }),
      RUNS,
    );
  });

  it('stops before the stack overflows', () => {
    expect(faultOf(readJson, '['.repeat(50_000)).isLimit).to.equal(true);
  });
});
