import fc from 'fast-check';
import { link, mountDiagram, node, reasonsOf } from '../../../test/support/diagram.js';
import {
  Pixels,
  create,
  expect,
  expectFault,
  rejection,
  stage,
  stripes,
} from '../../../test/support/index.js';

const CHART = `${node('a', 20, 20, 'fill="red" heading="A &amp; <B>" class="first" data-row="7" data=\'{"n": [1]}\'')}
  <scene-node id="box" container x="200" y="150" width="300" height="200">${node('b', 20, 40, 'entity="diamond" fill="lime"')}</scene-node>
  ${node('c', 380, 270, 'inside="box" entity="class" parts=\'{"fields": "id"}\'')}
  <div><scene-image id="flag" src="${stripes(40, 20, ['blue', 'gold'])}" x="400" y="20"></scene-image></div>
  <scene-text x="20" y="300">Words</scene-text>
  ${link('a', 'b', 'route="elbow" label="go" dash="4 2"') + link('a', 'flag', 'start-arrow="circle"')}`;

async function rasterize(svg) {
  const image = create('img', { src: URL.createObjectURL(new Blob([svg], { type: 'image/svg+xml' })) });
  await image.decode();
  const canvas = new OffscreenCanvas(image.width, image.height);
  canvas.getContext('2d').drawImage(image, 0, 0);
  return Pixels.from(await canvas.convertToBlob());
}

describe('a saved diagram', () => {
  it('comes back whole, from an object, text or a file', async () => {
    const first = await mountDiagram(CHART, 'zoom="0.8" pan-x="30"');
    first.$('box').x = 240;
    const saved = first.viewport.toJSON();
    const picture = await stage(first.player);
    first.player.remove();
    const { player, viewport, $ } = await mountDiagram(node('old', 0, 0));
    for (const source of [
      saved,
      JSON.stringify(saved),
      new Blob([`\ufeff${JSON.stringify(saved, null, 2)}\r\n`]),
    ]) {
      await viewport.load(source);
      expect(viewport.toJSON()).to.deep.equal(saved);
    }
    expect((await stage(player)).differences(picture)).to.equal(0);
    expect([$('a').data, $('a').className, $('a').dataset.row, $('c').x, $('old')]).to.deep.equal([
      { n: [1] },
      'first',
      '7',
      420,
      null,
    ]);
  });

  it('opens the first version of the format', async () => {
    const { viewport } = await mountDiagram('');
    const file = await (await fetch('/test/fixtures/diagram-1.json')).json();
    await viewport.load(file);
    expect(viewport.toJSON()).to.deep.equal(file);
  });

  it('keeps any text and data', async () => {
    const { viewport } = await mountDiagram('');
    const props = fc.record({
      heading: fc.string({ unit: 'grapheme' }),
      x: fc.double({ min: 1, max: 1e6, noNaN: true }),
      data: fc.jsonValue().filter((value) => value !== null),
    });
    await fc.assert(
      fc.asyncProperty(props, async (given) => {
        const objects = JSON.parse(JSON.stringify([{ type: 'node', id: 'a', props: given }]));
        await viewport.load({ format: 'scene-player-diagram/1', objects });
        expect(viewport.toJSON().objects).to.deep.equal(objects);
      }),
      { seed: 20261225, numRuns: 25 },
    );
  });

  it('refuses a bad file with the cause, keeps what it had, and sets nothing but props', async () => {
    const { viewport, $ } = await mountDiagram(node('a', 0, 0));
    const file = (objects) => ({ format: 'scene-player-diagram/1', objects });
    for (const [source, code, cause] of [
      ['{"format": ', 'bad-template', 'not valid JSON'],
      [{ format: 'scene-player-diagram/2' }, 'bad-template', 'diagram/2'],
      [file([{ type: 'node', children: [7] }]), 'bad-template', 'objects[0].children[0]'],
      [file([{ type: 'script' }]), 'unknown-type', '"script"'],
    ]) {
      const error = await rejection(viewport.load(source));
      expect([error.code, error.message.includes(cause), viewport.firstChild], error.message).to.deep.equal([
        code,
        true,
        $('a'),
      ]);
    }
    await viewport.load(
      file([
        {
          type: 'node',
          props: { innerHTML: '<i>', parts: { heading: { text: 'x', innerHTML: '<i>' } } },
          attributes: { onclick: 'x', style: 'y' },
        },
      ]),
    );
    await viewport.parentElement.settled();
    expectFault('bad-value', 'leaves out the attribute "onclick"');
    expect([viewport.innerHTML, viewport.firstChild.getPart('heading').innerHTML]).to.deep.equal([
      '<scene-node></scene-node>',
      '',
    ]);
  });
});

describe('exporting', () => {
  it('gives all of it as PNG and SVG, whatever is in view', async () => {
    const { player, viewport, $ } = await mountDiagram(CHART, 'zoom="3" pan-x="-900"');
    viewport.select(['a']);
    const before = await stage(player);
    const png = await Pixels.from(await viewport.toBlob({ background: 'white' }));
    const svg = await viewport.toSVG({ background: 'white' });
    for (const picture of [png, await rasterize(svg)]) {
      expect([picture.width, picture.height]).to.deep.equal([520, 370]);
      picture.expect({
        '26 26': 'red',
        '270 220': 'lime',
        '405 30': 'blue',
        '435 30': 'gold',
        '17 17': 'white',
      });
    }
    const words = [...new DOMParser().parseFromString(svg, 'image/svg+xml').querySelectorAll('text')].map(
      (text) => text.textContent,
    );
    expect(words.join(' ')).to.equal('A & <B> Words go id');
    expect((await Pixels.from(await viewport.toBlob({ scale: 2 }))).width).to.equal(1040);
    expect([$('a').selected, (await stage(player)).differences(before)]).to.deep.equal([true, 0]);
  });

  it("draws with a page's own renderer", async () => {
    const { viewport } = await mountDiagram(node('a', 10, 10, 'heading="Hi" fill="#f008"'));
    const calls = [];
    const note = (name, pick) => (item) => calls.push([name, pick(item)]);
    const renderer = {
      begin: note('begin', ({ box }) => box),
      shape: note('shape', ({ fill }) => fill),
      text: note('text', ({ lines }) => lines[0].text),
      end: () => calls,
    };
    expect(await viewport.render(renderer, { padding: 0 })).to.deep.equal([
      ['begin', { x: 10, y: 10, width: 100, height: 60 }],
      ['shape', '#ff000088'],
      ['text', 'Hi'],
    ]);
  });
});

describe('arrange()', () => {
  it('lays nodes out along their links, containers too, as one edit', async () => {
    const members = node('b', 0, 0, 'inside="box"') + node('c', 0, 0, 'inside="box"');
    const { player, viewport, $, changes } = await mountDiagram(
      node('a', 0, 0) +
        node('box', 0, 0, 'container') +
        members +
        link('a', 'b') +
        link('b', 'c', 'to-port="top"') +
        link('c', 'c'),
    );
    await viewport.arrange({ direction: 'right', gap: 50 });
    await player.settled();
    const places = () => ['a', 'box', 'b', 'c'].map((name) => [$(name).x, $(name).getBounds().width]);
    const left = $('a').x;
    expect(places()).to.deep.equal([
      [left, 100],
      [left + 150, 290],
      [left + 170, 100],
      [left + 320, 100],
    ]);
    expect($('bc').toPort).to.be.undefined;
    viewport.undo();
    expect($('bc').toPort).to.equal('top');
    await player.settled();
    expect(places()).to.deep.equal(Array(4).fill([0, 100]));
    expect(reasonsOf(changes)).to.deep.equal(['arrange', 'undo']);
    expect((await rejection(viewport.arrange({ direction: 'sideways' }))).message).to.include('"down"');
  });
});
