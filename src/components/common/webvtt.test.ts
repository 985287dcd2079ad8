import fc from 'fast-check';
import { expect } from '../../../test/support/index.js';
import { decodeText } from '../../engine/assets/file-cache.js';
import { parseWebVtt } from './webvtt.js';

const stamp = (ms, hasHours) => new Date(ms).toISOString().slice(hasHours ? 11 : 14, 23);
const escape = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');

describe('WebVTT', () => {
  it('reads a file as editors save it', () => {
    const file = [
      '\ufeffWEBVTT - Lesson\r\nKind: captions',
      'STYLE\r\n::cue { color: red }',
      'NOTE not shown',
      'intro\r\n00:01.000 --> 00:02.500 line:0 align:start\r\n<v Guide><i>Caf&eacute;</i> &amp;lt;\r\n1 < 2 &#x1F600;',
      '01:00:00,000-->01:00:01,000\r\n<ruby>山<rt>やま</rt></ruby><01:00:00.500><c.loud>!</c>',
    ].join('\r\n\r\n');
    expect(parseWebVtt(file)).to.deep.equal([
      { start: 1000, end: 2500, text: 'Café &lt;\n1 < 2 😀' },
      { start: 3_600_000, end: 3_601_000, text: '山!' },
    ]);
  });

  it('reads UTF-16, and refuses what is not captions', () => {
    const units = Uint16Array.from('\ufeffWEBVTT é', (letter) => letter.charCodeAt(0));
    expect(decodeText(units.buffer)).to.equal('WEBVTT é');
    expect(parseWebVtt('WEBVTT')).to.deep.equal([]);
    expect(() => parseWebVtt('<!doctype html><!-- app -->')).to.throw();
  });

  it('gives back any cues that are written out', () => {
    const time = fc.nat(3_599_999);
    const line = fc.string({ unit: 'grapheme-ascii', minLength: 1 }).map((text) => `é${text}.`);
    const text = fc.array(line, { minLength: 1, maxLength: 3 }).map((lines) => lines.join('\n'));
    const cues = fc.array(fc.record({ start: time, end: time, text }));
    fc.assert(
      fc.property(cues, fc.constantFrom('\n', '\r\n', '\r'), fc.boolean(), (written, newline, isFull) => {
        const blocks = written.map(({ start, end, text }, i) =>
          isFull
            ? `${i}\n${stamp(start, true)} --> ${stamp(end, true)} size:50%\n<b>${escape(text)}</b>`
            : `${stamp(start)} --> ${stamp(end)}\n${escape(text)}`,
        );
        const file = ['WEBVTT', ...blocks].join('\n\n').replaceAll('\n', newline);
        expect(parseWebVtt(file)).to.deep.equal(written.map((cue) => ({ ...cue })));
      }),
      { seed: 7, numRuns: 200 },
    );
  });
});
