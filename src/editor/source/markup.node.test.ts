import { expect } from 'chai';
import fc from 'fast-check';
import { insertTags, removeTag, setAttributes } from './markup.js';
import { parseSource } from './parse.js';
import { applyPatches, merge } from './patches.js';

function changed(text, edit) {
  const source = parseSource(text);
  return applyPatches(text, [edit(source, source.root.children[0])].flat()).text;
}

describe('a patch of the source', () => {
  it('changes only the value, in the quotes that it had', () => {
    const before = `<scene-rect X = '1.0' y=2 fill="red"\n  hidden></scene-rect>`;
    expect(
      changed(before, (source, tag) =>
        setAttributes(source, tag, { x: 5, y: 6, fill: 'red', hidden: undefined }),
      ),
    ).to.equal(`<scene-rect X = '5' y=6 fill="red"></scene-rect>`);
  });

  it('adds and removes a tag with its line, in the indent and line breaks of the file', () => {
    const before = '<scene-player>\r\n\t<scene-rect></scene-rect>\r\n</scene-player>';
    const after = changed(before, (source) =>
      insertTags(source, source.root, ['<scene-circle></scene-circle>']),
    );
    expect(after).to.equal(before.replace('rect>\r\n<', 'rect>\r\n\t<scene-circle></scene-circle>\r\n<'));
    expect(changed(after, (source) => removeTag(source, source.root.children[1]))).to.equal(before);
  });

  it('writes any text so that it is read back, beside attributes of any spelling', () => {
    const text = fc.string({ unit: fc.constantFrom(...`a "'&<>=/;#1\n😀`, 'amp', '&lt;') });
    const spelling = fc.constantFrom('', 'a', 'a=b', 'a=""', "a='b'c=d", 'a = b c', 'c=d/', 'c="d" a=');
    const check = (written, value) => {
      const before = `<scene-rect id="x" ${written}></scene-rect>`;
      const after = changed(before, (source, tag) => setAttributes(source, tag, { a: value, z: value }));
      const read = (page) =>
        Object.fromEntries(
          [...parseSource(page).root.children[0].attributes].map(([name, each]) => [name, each.value]),
        );
      expect(read(after)).to.deep.equal({ ...read(before), a: value, z: value });
    };
    fc.assert(fc.property(spelling, text, check), { seed: 1, numRuns: 1000 });
  });

  it('merges two changes of one text, unless they touch', () => {
    expect([merge('a b c', 'A b c', 'a b C'), merge('a b c', 'a B c', 'a D c')]).to.deep.equal([
      'A b C',
      undefined,
    ]);
  });
});
