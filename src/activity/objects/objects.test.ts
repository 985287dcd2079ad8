import {
  expect,
  expectBox,
  expectFault,
  insert,
  mount,
  mouse,
  record,
  rejection,
  served,
  stage,
  takeFaults,
} from '../../../test/support/index.js';

const PICTURE = '/test/fixtures/red-blue.png';
const only = (object, more = {}) => ({ objects: { it: object, ...more }, 'scene-objects': [['it']] });
const RED = { type: 'rectangle', width: 20, height: 20, fill: 0xff0000 };

async function show(template, attributes) {
  const player = await mount('', attributes);
  await player.load(template);
  return { player, pixels: await stage(player), object: player.getObject('it') };
}

describe('the objects of a template', () => {
  it('are drawn from src, with URLs relative to the file, under the markup', async () => {
    const player = await mount(
      '<scene-rect id="desk" width="10" fill="red"></scene-rect>',
      'width="800" height="450" src="/stories/assets/postcard.json"',
    );
    const pixels = (await stage(player)).expect({ '5 5': 'red' });
    expect(pixels.at(400, 80)[2]).to.be.above(pixels.at(400, 80)[0] + 40);
    expect(player.getObject('desk')).to.equal(player.firstChild);
    expect([player.getObject('photo').localName, player.children.length]).to.deep.equal(['scene-image', 1]);
  });

  it('are ordinary elements, whose events are retargeted to the player', async () => {
    const { player, object } = await show(only(RED));
    const clicks = record(player.parentElement, 'click');
    object.setPosition({ x: 50 });
    await mouse.click(player, 60, 10);
    expect(clicks.map((event) => [event.target, event.sceneObject])).to.deep.equal([[player, object]]);
  });

  it('follow layers, children, overlays and interpreter-mode', async () => {
    const { pixels, player } = await show({
      objects: {
        top: { type: 'group', x: '10', 'overlay?': true, 'scale-x': 5, children: ['red'] },
        red: RED,
        black: { type: 'rectangle', width: 100, height: 100, 'interpreter-mode': '!editor' },
        editor: { ...RED, x: 50, 'interpreter-mode': 'editor' },
        unplaced: RED,
      },
      'scene-objects': [['top'], ['black', 'editor']],
    });
    pixels.expect({ '15 5': 'red', '35 5': 'black', '55 5': 'black' });
    expect(player.getObject('unplaced')).to.be.null;
  });

  it('keep an image at its natural size, shifted by its origin and mirrored to the left', async () => {
    const image = {
      type: 'image',
      src: PICTURE,
      x: 100,
      y: 50,
      width: 60,
      height: 40,
      origin: { type: 'center-center' },
    };
    const { pixels, object } = await show(only({ ...image, 'scale-x': -1 }));
    expect(object.getPosition()).to.deep.equal({ x: 70, y: 30 });
    expectBox(pixels.expect({ '35 35': 'blue', '65 35': 'red' }).boxOf(), [30, 30, 40, 20]);
  });

  const images = [
    ['cover, unclipped', { x: 50, width: 40, height: 40, 'image-size': 'cover' }, [30, 0, 80, 40]],
    [
      'cover, clipped by a radius of 0',
      { x: 50, width: 40, height: 40, 'image-size': 'cover', 'border-radius': 0 },
      [50, 0, 40, 40],
    ],
    [
      'contain, scaled and mirrored in place',
      { x: 50, width: 80, height: 80, 'image-size': 'contain', scale: { x: -0.5, y: 0.5 } },
      [70, 30, 40, 20],
    ],
    ['a true pivot', { x: 100, y: 50, origin: { type: 'right-bottom' } }, [60, 30, 40, 20]],
    ['a limit on the scaled size', { 'scale-x': 4, 'scale-y': 4, 'max-width': 80 }, [0, 0, 80, 40]],
    ['a mask', { 'mask-x': 10, 'mask-width': 20, 'mask-height': 10 }, [10, 0, 20, 10]],
  ];
  for (const [name, keys, box] of images) {
    it(`lay out an image with ${name}`, async () => {
      expectBox((await show(only({ type: 'image', src: PICTURE, ...keys }))).pixels.boxOf(), box);
    });
  }

  it('put text above its y, or where its alignment says', async () => {
    const text = { type: 'text', text: 'HH', x: 20, y: 60, 'font-size': 30 };
    const above = (await show(only(text))).pixels.boxOf();
    expect(above.y + above.height).to.be.within(51, 56);
    const { pixels, object } = await show(
      only({ ...text, y: 0, width: 160, height: 100, align: 'center', 'vertical-align': 'middle' }),
    );
    expect(object.x).to.equal(100);
    expect(pixels.boxOf().x + pixels.boxOf().width / 2).to.be.closeTo(100, 1.5);
    expect(pixels.boxOf().y + pixels.boxOf().height / 2).to.be.closeTo(47, 3);
  });

  it('read filters and their shorthands as the format means them', async () => {
    const orange = { ...RED, fill: '#c86400' };
    (await show(only({ ...orange, filter: 'brighten', brightness: -0.5 }))).pixels.expect({
      '5 5': [100, 50, 0],
    });
    (await show(only({ ...orange, filter: 'grayscale' }))).pixels.expect({ '5 5': [100, 100, 100] });
    (await show(only({ ...orange, filters: [{ name: 'hue', value: -0.5 }] }))).pixels.expect({
      '5 5': [150, 100, 50],
    });
    expect((await show(only({ ...orange, highlight: false }))).object.filters).to.be.empty;
  });

  it('put asset-base before URLs that start with a slash', async () => {
    const { pixels } = await show(
      only({ type: 'background', src: '/lime.png' }),
      'asset-base="/test/fixtures/"',
    );
    pixels.expect({ '5 5': 'lime' });
  });

  it('set only declared props', async () => {
    const template = JSON.parse(
      '{"format":"scene-player/1","objects":{"it":{"type":"text","innerHTML":"<b>x</b>","id":"y","__proto__":{"x":5}}},"scene-objects":["it"]}',
    );
    const { object } = await show(template);
    expect([object.innerHTML, object.id, object.x]).to.deep.equal(['', '', 0]);
  });

  it('are skipped and reported one by one when they cannot be made', async () => {
    const { pixels } = await show({
      objects: { odd: { type: 'rectangel' }, bare: {}, red: RED },
      'scene-objects': [['odd', 'bare', 'constructor', 'red']],
    });
    pixels.expect({ '5 5': 'red' });
    const faults = takeFaults();
    expect(faults.map((fault) => fault.code)).to.deep.equal([
      'unknown-type',
      'unknown-type',
      'missing-reference',
    ]);
    expect(faults[0].message).to.include('Did you mean "rectangle"');
  });
});

describe('loading a template', () => {
  const json = JSON.stringify(only(RED), null, 2);
  const utf16 = new Uint16Array([0xfeff, ...[...json].map((character) => character.charCodeAt(0))]);
  for (const [name, content] of Object.entries({
    'a byte-order mark': `\ufeff${json}`,
    CRLF: json.replaceAll('\n', '\r\n'),
    'UTF-16': utf16,
  })) {
    it(`reads a file with ${name}`, async () => {
      (await show(new Blob([content]))).pixels.expect({ '5 5': 'red' });
    });
  }

  const refusals = [
    ['a missing file', () => served(), 'asset', '410'],
    ['an error page', () => new Blob(['<!doctype html><h1>Oops']), 'bad-template', 'HTML page'],
    ['broken JSON', () => new File(['{"objects": '], 'lesson.json'), 'bad-template', 'lesson.json'],
    ['a list', () => [1], 'bad-template', 'not a template'],
    ['a later format', () => ({ format: 'scene-player/9' }), 'bad-template', 'scene-player/9'],
    ['a group inside itself', () => only({ type: 'group', children: ['it'] }), 'limit', 'it → it'],
  ];
  for (const [name, source, code, part] of refusals) {
    it(`refuses ${name}, and keeps the old scene`, async () => {
      const { player } = await show(only(RED));
      expect((await rejection(player.load(source()))).code).to.equal(code);
      (await stage(player)).expect({ '5 5': 'red' });
      expectFault(code, part);
    });
  }

  it('rejects ready when src is unusable, and still draws the markup', async () => {
    const player = insert(
      `<scene-player src="${served()}"><scene-rect fill="red"></scene-rect></scene-player>`,
    ).firstChild;
    expect((await rejection(player.ready)).code).to.equal('asset');
    expectFault('asset');
    (await stage(player)).expect({ '5 5': 'red' });
  });

  it('rejects an overtaken call with AbortError', async () => {
    const player = await mount();
    const slow = rejection(player.load(served('lime.png', { delay: 200 })));
    await player.load(only(RED));
    expect((await slow).name).to.equal('AbortError');
    (await stage(player)).expect({ '5 5': 'red' });
  });
});
