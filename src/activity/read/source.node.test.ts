import { expect } from 'chai';
import { quote, sceneError } from '../../engine/values/errors.js';
import { readTemplate } from './source.js';

const read = async (content, name = 'lesson.txt') =>
  (await readTemplate(new File([content], name), { quote, sceneError })).template;

const utf16 = (text, isLittleEndian) => {
  const view = new DataView(new ArrayBuffer(text.length * 2));
  text.split('').forEach((unit, i) => view.setUint16(i * 2, unit.charCodeAt(0), isLittleEndian));
  return view;
};

const TEXTS = {
  JSON: '{\n  "objects": {"a": {"text": "Café"}}\n}\n',
  EDN: '; A note\n{:objects\n {:a {:text "Café"}}}\n',
  'EDN with text keys': '{"objects" {"a" {"text" "Café"}}}',
};
const SAVES = {
  'UTF-8': (text) => text,
  'UTF-8 with a BOM': (text) => `\ufeff${text}`,
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  CR: (text) => text.replaceAll('\n', '\r'),
  'UTF-16 LE': (text) => utf16(`\ufeff${text}`, true),
  'UTF-16 BE': (text) => utf16(`\ufeff${text}`, false),
  'UTF-16 without a BOM': (text) => utf16(text, true),
  'Windows-1252': (text) => Uint8Array.from(text, (letter) => letter.charCodeAt(0)),
};

describe('a template file', () => {
  for (const [way, save] of Object.entries(SAVES)) {
    it(`is read as ${way}, by its content and not its name`, async () => {
      for (const [format, text] of Object.entries(TEXTS)) {
        const { objects } = await read(save(text), format === 'JSON' ? 'a.edn' : 'a.json');
        expect(objects, format).to.deep.equal({ a: { text: 'Café' } });
      }
    });

    it(`has its mistakes placed as ${way}`, async () => {
      const error = await read(save('{\n  "é": 1\n  "b": 2}')).catch((reason) => reason);
      expect(error.message).to.contain('"lesson.txt" is not valid JSON, at line 3, column 3: expected ","');
    });
  }

  for (const [text, message] of [
    ['{"a": 1,\n}', 'JSON, at line 1, column 8: JSON allows no comma after the last item'],
    ['// Note\n{}', 'JSON, at line 1, column 1: JSON allows no comments'],
    ['{"a": 1 /* note */}', 'line 1, column 9: JSON allows no comments'],
    ['{"a": \'b\'}', 'column 7: JSON puts text in double quotes'],
    ['{a: 1}', 'column 2: expected a key in double quotes'],
    ['{“a”: 1}', 'the curly quote'],
    [
      '{\n\u00a0"a": 1}',
      'line 2, column 1: expected a key in double quotes, but found the invisible character U+00A0',
    ],
    ['{"a": "b\tc"}', 'column 9: a text cannot hold a tab'],
    ['{"a": "C:\\pictures"}', 'column 10: this is not an escape'],
    ['{"a" 1, "b":2}', 'JSON, at line 1, column 6: expected ":"'],
    ['{:a\n [1 2}', 'EDN, at line 2, column 6: expected "]"'],
    ['{:a 1\n :b {:c 2}', 'EDN, at line 1, column 1: this "{" is never closed'],
    ['{:a {:b}}', 'column 5: this map has a key without a value'],
    ['```json\n{}\n```', 'is in a Markdown code block'],
    ['<!doctype html>', 'is an HTML page'],
    ['\ufeff\r\n', 'is empty'],
    ['[]', 'not a template'],
  ]) {
    it(`is refused with "${message}"`, async () => {
      const error = await read(text).catch((reason) => reason);
      expect(error.code).to.equal('bad-template');
      expect(error.message).to.contain('"lesson.txt"').and.to.contain(message);
    });
  }
});
