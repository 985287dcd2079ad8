// What frameworks do to a tag when they bind a value to it.
import { create, expect, mount, stage } from '../../../test/support/index.js';
import { SAMPLES } from '../../../test/support/samples.js';
import '../../adapt.js';
import '../../diagram.js';
import '../../game.js';
import '../../lesson.js';
import '../../lottie.js';
import '../../math.js';
import '../../spine.js';
import '../../svg.js';
import '../../timeline.js';
import { getComponents } from '../../engine/scene/registry.js';
import { readProp } from '../../engine/props/definitions.js';
import { PLAYER_PROPS } from '../player/props.js';

const TEXTS = [
  '37',
  '0.5',
  'true',
  'false',
  'teal',
  '12 8',
  '5 5 60 40',
  'M10 10L90 60',
  'blur(2)',
  'pause',
  'playful',
  'KeyA',
  '{"pause": "Pausa"}',
  '{"check": "Comprobar"}',
];

/** Text that the prop reads without complaint, as something other than its default. */
function textFor(type, prop) {
  const sample = SAMPLES[type]?.values?.[prop.name];
  const own = sample === undefined ? [] : [typeof sample === 'string' ? sample : JSON.stringify(sample)];
  return [...(prop.definition.values ?? []), ...own, ...TEXTS].find((text) => {
    const value = readProp(prop, text);
    return value !== undefined && value !== prop.default && !prop.type.problems?.(text).length;
  });
}

describe('every attribute works as a property: text, a typed value and null', () => {
  for (const { type, tagName, props } of [
    { tagName: 'scene-player', props: PLAYER_PROPS },
    ...getComponents(),
  ]) {
    it(`<${tagName}>`, () => {
      for (const prop of props.values()) {
        const { name, attribute } = prop;
        const text = textFor(type, prop);
        expect(text, `a sample of ${name}`).to.be.a('string');
        const [marked, bound] = [create(tagName), create(tagName)];
        const unset = bound[name];
        marked.setAttribute(attribute, text);
        expect(marked[name], name).not.to.deep.equal(unset);
        for (const input of [text, marked[name]]) {
          bound[name] = input;
          expect(bound[name], name).to.deep.equal(marked[name]);
          bound[name] = null;
          expect(bound[name], name).to.deep.equal(unset);
        }
      }
    });
  }
});

describe('a hyphenated name', () => {
  it('is a property too, also before the tag is defined', async () => {
    const player = await mount('');
    const early = new DOMParser().parseFromString('<scene-text></scene-text>', 'text/html').body.firstChild;
    early['word-wrap'] = false;
    const text = player.appendChild(early);
    text['drag-grid'] = { x: 5, y: 10 };
    expect([text.wordWrap, text.dragGrid, text['font-size']]).to.deep.equal([false, { x: 5, y: 10 }, 26]);
  });
});

describe('removeAttribute', () => {
  it('restores the default of a prop that was set as a property, as Vue expects', async () => {
    const player = await mount('<scene-rect width="40" height="40" fill="red" title="Box"></scene-rect>');
    const rect = Object.assign(player.firstChild, { opacity: 0, borderRadius: 20 });
    player.maxResolution = 1;
    for (const name of ['opacity', 'borderRadius', 'title']) rect.removeAttribute(name);
    player.removeAttribute('max-resolution');
    (await stage(player)).expect({ '1 1': 'red' });
    expect([player.maxResolution, rect.hasAttribute('title')]).to.deep.equal([2, false]);
  });
});
