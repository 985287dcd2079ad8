// Whatever a file holds, its reader gives a result or an error of its own, and soon.
import fc from 'fast-check';
import { expect, mount, takeFaults } from '../../test/support/index.js';
import { readEdn } from '../activity/read/edn.js';
import { readJson } from '../activity/read/json.js';
import '../diagram.js';
import { filterList } from '../engine/filters/read.js';
import { readEasing } from '../engine/time/easing.js';
import { parseWebVtt } from './common/webvtt.js';
import { colorAt, layOutGradient, readGradient } from './common/gradient.js';
import { readAtlas } from './sprite/atlas.js';
import { propList } from '../engine/values/prop-list.js';

const RUNS = { seed: 16, numRuns: 1500, includeErrorInReport: true, endOnFailure: true };

/** A sound text with pieces cut out, doubled or swapped for others. */
const damaged = (text) =>
  fc
    .array(
      fc.tuple(
        fc.nat(text.length),
        fc.nat(12),
        fc.oneof(
          fc.string({ maxLength: 3 }),
          fc.constantFrom('', ',', '-1', '1e999', '0', '%', '(', ')', '"', '\\', '\n'),
        ),
      ),
      { minLength: 1, maxLength: 4 },
    )
    .map((edits) =>
      edits.reduce(
        (result, [at, length, piece]) => result.slice(0, at) + piece + result.slice(at + length),
        text,
      ),
    );

/** Sound data with one part replaced. */
function withJunk(data) {
  const paths = [[]];
  const at = (root, path) => path.reduce((part, key) => part[key], root);
  for (const path of paths)
    if (typeof at(data, path) === 'object')
      paths.push(...Object.keys(at(data, path)).map((key) => [...path, key]));
  return fc
    .tuple(
      fc.constantFrom(...paths.slice(1)),
      fc.oneof(fc.jsonValue({ maxDepth: 1 }), fc.constantFrom(-1, 1e12, [], {}, [null])),
    )
    .map(([path, junk]) => {
      const copy = structuredClone(data);
      at(copy, path.slice(0, -1))[path.at(-1)] = junk;
      return copy;
    });
}

function expectOwnErrors(read) {
  try {
    read();
  } catch (error) {
    expect(error.name, error.stack).not.to.match(/TypeError|RangeError/);
  }
}

describe('a damaged', () => {
  it('value in the manner of CSS is read whole or refused', () => {
    const gradient = damaged(
      'repeating-radial-gradient(circle 20px at left 30% in oklch, red 0 10%, 40%, rgb(0 0 9) 9px)',
    );
    fc.assert(
      fc.property(
        gradient,
        damaged('linear(0, 0.8 20% 40%, 1)'),
        damaged('blur(4) glow(color: red; distance: 3)'),
        (text, easing, list) => {
          const read = readGradient(text);
          if (read)
            expect(colorAt(read, layOutGradient(read, { width: 9, height: 0 }).places, 0.4)).to.match(
              /^#[\da-f]{6,8}$/,
            );
          expect(readEasing(easing)?.(0.5) ?? 0, easing).not.to.be.NaN;
          filterList.read(list);
          propList.read(list);
        },
      ),
      RUNS,
    );
  });

  it('template or caption file gives an error of its own', () => {
    const edn = damaged(
      '{:objects {:a {:x -1.5e2 :t "a\\n\\u00e9" #_ :b :c #{\\a nil}}} ; note\n :l [#inst "x" 1/2]}',
    );
    const vtt = damaged(
      'WEBVTT\n\n1\n00:00.000 --> 01:00:01,5 line:0\n<v A>He&amp;llo {\\an8}\n\n00:02.000 --> 00:03.000\nB',
    );
    fc.assert(
      fc.property(
        edn,
        damaged('{"a": [1, {"b\\"": "c", "b": null}], "d": -2e3}'),
        vtt,
        (text, json, captions) => {
          expectOwnErrors(() => readEdn(text, () => undefined));
          expectOwnErrors(() => readJson(json, () => undefined));
          expectOwnErrors(() =>
            parseWebVtt(captions).forEach(({ start, end }) => expect(start + end).not.to.be.NaN),
          );
        },
      ),
      RUNS,
    );
  });

  it('atlas gives an error of its own', () => {
    const frame = { filename: 'a 0', frame: { x: 0, y: 0, w: 9, h: 9 }, pivot: { x: 0, y: 1 } };
    const meta = {
      image: 'a.png',
      scale: '1',
      frameTags: [{ name: 't', from: 0, to: 1, direction: 'pingpong' }],
    };
    const atlases = fc.oneof(
      withJunk({ frames: [frame], animations: { a: [0] }, meta }),
      withJunk({ textures: [{ image: 'a.png', frames: [frame] }] }),
    );
    fc.assert(
      fc.property(atlases, (atlas) => expectOwnErrors(() => readAtlas([atlas]))),
      RUNS,
    );
  });

  it('diagram file is opened, or refused with nothing changed', async () => {
    const viewport = (await mount('<scene-viewport></scene-viewport>', 'width="20" height="20"')).firstChild;
    const node = {
      type: 'node',
      id: 'a',
      props: { x: 1, text: 'A', data: { k: 1 } },
      attributes: { class: 'c' },
      children: [{ type: 'node', id: 'b' }],
    };
    const file = {
      format: 'scene-player-diagram/1',
      view: { zoom: 1 },
      objects: [node, { type: 'link', props: { from: 'a', to: 'b' } }],
    };
    await fc.assert(
      fc.asyncProperty(withJunk(file), async (given) => {
        const before = viewport.innerHTML;
        await viewport
          .load(given)
          .catch((error) =>
            expect([error.name, viewport.innerHTML], error.stack).to.deep.equal(['SceneError', before]),
          );
        expect(takeFaults().filter(({ code }) => code === 'component')).to.deep.equal([]);
      }),
      { ...RUNS, numRuns: 60 },
    );
  });
});
