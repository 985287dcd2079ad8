// Files and values as tools save them and people write them.
import { box, note, open, trace, wait } from '../../test/support/activity.js';
import {
  create,
  expect,
  expectBox,
  expectFault,
  insert,
  mount,
  rejection,
  stage,
  stripes,
} from '../../test/support/index.js';
import '../diagram.js';
import { decodeText } from '../engine/assets/file-cache.js';
import { parseWebVtt } from './common/webvtt.js';
import { readAtlas } from './sprite/atlas.js';

const fileOf = (text, type) => URL.createObjectURL(new Blob([text], { type }));
const svg = (attributes, content) =>
  fileOf(`<svg xmlns="http://www.w3.org/2000/svg" ${attributes}>${content}</svg>`, 'image/svg+xml');
const cell = (i, more) => ({ frame: { x: i * 20, y: 0, w: 20, h: 20 }, ...more });
const STRIPES = stripes(60, 20, ['red', 'lime', 'blue']);

async function sprite(atlas, props) {
  const player = await mount('', 'paused');
  const element = player.appendChild(
    create('scene-sprite', { atlas: fileOf(JSON.stringify(atlas)), ...props }),
  );
  await player.settled();
  return { player, element };
}

describe('an SVG file', () => {
  it('draws with a <foreignObject> in it, and so does the rest of the scene', async () => {
    const player = await mount(
      '<scene-image src="/test/fixtures/illustrator.svg"></scene-image><scene-rect x="50" fill="blue"></scene-rect>',
    );
    (await stage(player)).expect({ '10 10': 'red', '60 10': 'blue' });
  });

  it('has the ratio that <img> gives it', async () => {
    for (const size of [
      'width="10.4" height="7.6"',
      'width="3mm" height="8mm"',
      'viewBox="0 0 7 31"',
      'width="24" height="24"',
    ]) {
      const src = svg(size, '');
      const image = insert(`<img src="${src}" width="240">`).firstChild;
      await image.decode();
      const { height } = image.getBoundingClientRect();
      image.remove();
      const player = await mount(`<scene-image src="${src}" width="240"></scene-image>`);
      expect(player.firstChild.getBounds().height, size).to.be.closeTo(height, 0.6);
      player.remove();
    }
  });

  it('is cut into frames in the units of its viewBox', async () => {
    const src = svg('viewBox="0 0 400 100"', '<path d="M300 0h100v100H300z" fill="red"/>');
    const player = await mount(`<scene-sprite src="${src}" frame-width="100" frame="3"></scene-sprite>`);
    expect(player.firstChild.getFrameCount()).to.equal(4);
    expectBox((await stage(player)).boxOf(), [0, 0, 100, 100], 1);
  });
});

describe('an atlas', () => {
  it('keeps the numbers of the timeline where empty frames are left out', () => {
    const frames = Object.fromEntries([0, 2, 3].map((number, i) => [`cat ${number}.aseprite`, cell(i)]));
    expect(
      readAtlas([{ frames, meta: { frameTags: [{ name: 't', from: 2, to: 3 }] } }]).animations.t,
    ).to.deep.equal([1, 2]);
  });

  it('names files, not URLs', () => {
    const { images } = readAtlas(
      [{ frames: [cell(0)], meta: { image: 'c#1 100%.png' } }],
      'http://127.0.0.1/a/b.json',
    );
    expect(images[0][0]).to.equal('http://127.0.0.1/a/c%231%20100%25.png');
  });

  it('may have several pages', async () => {
    const second = { frames: { b: cell(0) }, meta: { image: stripes(20, 20, ['black']) } };
    for (const atlas of [
      {
        textures: [
          { image: STRIPES, frames: [cell(0)] },
          { image: second.meta.image, frames: [cell(0, { filename: 'b' })] },
        ],
      },
      {
        frames: { a: cell(0) },
        meta: { image: STRIPES, related_multi_packs: [fileOf(JSON.stringify(second))] },
      },
    ])
      (await stage((await sprite(atlas, { frame: 'b' })).player)).expect({ '10 10': 'black' });
  });

  it('lines its frames up by their pivots, at its scale', async () => {
    const frames = [cell(0, { pivot: { x: 1, y: 1 } }), cell(2, { pivot: { x: 0.5, y: 1 } })];
    const { player } = await sprite({ frames, meta: { image: STRIPES, scale: '0.5' } }, { frame: 1 });
    expectBox((await stage(player)).boxOf(), [20, 0, 40, 40], 1);
  });

  it("shows nothing of a frame's neighbours when it is enlarged", async () => {
    const { player } = await sprite({ frames: [cell(1)], meta: { image: STRIPES } }, { scale: 5 });
    (await stage(player)).expect({ '0 50': 'lime', '99 50': 'lime' });
  });
});

describe('captions', () => {
  it('keep a cue whose first line is a space, as <track> does', async () => {
    const text = 'WEBVTT\n\n00:00.000 --> 00:01.000\n \nHello\n\n00:01.000 --> 00:02.000\nThere\n';
    const track = insert(`<video><track default src="${fileOf(text, 'text/vtt')}"></video>`).querySelector(
      'track',
    );
    await new Promise((resolve) => track.addEventListener('load', resolve));
    expect(parseWebVtt(text).map((cue) => cue.text)).to.deep.equal(
      [...track.track.cues].map((cue) => cue.text.trim()),
    );
  });

  it('read SRT in Windows-1252, without its codes', () => {
    const bytes = Uint8Array.from(
      '1\r\n00:00:00,000 --> 00:00:01,000\r\n{\\an8}Café\r\n \r\n2\r\n',
      (letter) => letter.charCodeAt(0),
    );
    expect(parseWebVtt(decodeText(bytes.buffer))[0].text).to.equal('Café');
  });
});

describe('a template', () => {
  it('takes times with units and decimal commas, and reports the rest', async () => {
    const player = await open({ objects: { a: box() } });
    const glide = (duration) => ({ type: 'transition', 'transition-id': 'a', to: { x: 9, duration } });
    const steps = [
      wait('1s'),
      note('a'),
      wait('500ms'),
      note('b'),
      glide('0,5'),
      note('c'),
      glide('250ms'),
      wait('soon'),
    ];
    expect(await trace(player, steps, 3000)).to.equal('a@1000 b@1500 c@2000 end@2250');
    expectFault('bad-value', '"soon"');
  });

  it('is refused if it is some other JSON, and the old scene stays', async () => {
    const player = await open({ objects: { a: box() } });
    for (const [other, cause] of [
      [{ name: 'app' }, '"name"'],
      [{ Format: 'scene-player/1', Objects: {} }, '"format"'],
    ]) {
      expect((await rejection(player.load(other))).code).to.equal('bad-template');
      expectFault('bad-template', cause);
    }
    expect(player.getObject('a')).not.to.be.null;
  });

  it('has a repeated key reported, in EDN and in JSON', async () => {
    const player = await mount('');
    for (const text of [
      '{:objects {:sun {:type "group"} :sun {:type "group"}}}',
      '{"objects": {"a": {"type": "group"}, "b\\"{": {}, "a" : {"type": "group"}}}',
    ]) {
      await player.load(new Blob([text]));
      expectFault('bad-value', 'twice');
    }
  });

  it('comes back from toJSON() with an object that only a state names', async () => {
    const objects = { holder: { type: 'group', states: { open: { children: ['gift'] } } }, gift: box() };
    const player = await open({ format: 'scene-player/1', objects, 'scene-objects': [['holder']] });
    await player.load(player.toJSON());
    await player.run({ type: 'state', target: 'holder', id: 'open' });
    (await stage(player)).expect({ '10 10': 'red' });
  });
});

describe("the user's work", () => {
  it('stays in a painting that is given cut-off strokes', async () => {
    const player = await mount(
      `<scene-painting-area strokes='[{"tool": "pencil", "points": [9, 9]}]'></scene-painting-area>`,
    );
    player.firstChild.strokes = '[{"tool": "penc';
    (await stage(player)).expect({ '9 9': 'black' });
    expectFault('bad-value', 'strokes');
  });

  it('keeps the id 0 and six-digit colours in a diagram, and has what is left out reported', async () => {
    const player = await mount('<scene-viewport></scene-viewport>');
    const objects = [
      { type: 'node', id: 0, props: { fill: 659488, shine: 1 } },
      { type: 'node', id: 1, props: { x: 300 } },
      { type: 'link', props: { from: 0, to: 1 } },
    ];
    await player.firstChild.load({ format: 'scene-player-diagram/1', objects });
    expectFault('bad-value', '"shine"');
    expect([
      player.getObject('0').fill,
      player.querySelector('scene-link').getBounds().width > 100,
    ]).to.deep.equal([659488, true]);
  });
});

describe('what would be ignored', () => {
  for (const [markup, code, cause] of [
    ['<scene-image src="/test/fixtures/illustrator.svg#square"></scene-image>', 'bad-value', '#svgView'],
    ['<svg></svg>', 'unknown-type', '<scene-image'],
    ['<scene-rect action-clik="a"></scene-rect>', 'bad-value', '"action-click"'],
    ['<scene-group pivot="150 150"></scene-group>', 'bad-value', 'fractions'],
    ['<scene-rect style="transform: translate(200px, 0)"></scene-rect>', 'bad-value', 'setProps'],
    ['<scene-polygon fill-rule="evenodd"></scene-polygon>', 'bad-value', '<scene-svg-path>'],
  ]) {
    it(`is reported: ${markup}`, async () => {
      await (await mount(markup)).settled();
      expectFault(code, cause);
    });
  }

  it('works: fill-rule', async () => {
    const player = await mount(
      '<scene-svg-path fill="red" fill-rule="evenodd" data="M0 0h60v60H0zM20 20h20v20H20z"></scene-svg-path>',
    );
    (await stage(player)).expect({ '10 10': 'red', '30 30': 'white' });
  });
});

describe('animation', () => {
  it('counts in whole numbers, or with the decimals of its ends', async () => {
    const player = await mount('<scene-counter></scene-counter><scene-counter></scene-counter>', 'paused');
    [100, 2.5].forEach((value, i) => player.children[i].tween({ value }, { duration: 700 }));
    await player.advance(300);
    expect([...player.children].map(({ value }) => value)).to.deep.equal([43, 1.1]);
  });

  it('holds `from` during the delay with fill="backwards"', async () => {
    const player = await mount(
      '<scene-rect><scene-tween from="opacity: 0" delay="2s" fill="backwards"></scene-tween></scene-rect>',
      'paused',
    );
    const seen = [];
    for (const time of [0, 2200, 300])
      seen.push(await player.advance(time).then(() => player.firstChild.opacity));
    expect(seen).to.deep.equal([0, 0.5, 1]);
  });

  it('is the same in a transition as in a tween', async () => {
    const objects = { a: box(), b: { type: 'image', src: STRIPES } };
    const player = await open({ format: 'scene-player/1', objects });
    const to = { a: { width: 0, easing: 'overshoot' }, b: { width: 20 } };
    for (const id in to)
      void player.run({ type: 'transition', 'transition-id': id, to: { ...to[id], duration: 1 } });
    await player.advance(500);
    expect([player.getObject('a').width, player.getObject('b').width]).to.deep.equal([0, 40]);
  });

  it('fades a group as one picture', async () => {
    const player = await mount(
      '<scene-group opacity="0.5"><scene-rect fill="red"></scene-rect><scene-rect x="20" fill="blue"></scene-rect></scene-group>',
    );
    (await stage(player)).expect({ '10 10': [255, 127, 127], '30 10': [127, 127, 255] });
    player.firstChild.opacity = 1;
    (await stage(player)).expect({ '30 10': 'blue' });
  });
});

describe('chunks of text', () => {
  for (const [text, start, end] of [
    ['مرحبا', 1, 3],
    ['abc אבג דהו def', 4, 7],
  ]) {
    it(`move no letter of ${text}, and are where HTML has them`, async () => {
      const style = 'font-size="30" font-family="sans-serif" fill="black"';
      const plain = await stage(await mount(`<scene-text ${style}>${text}</scene-text>`));
      const player = await mount(
        `<scene-text ${style} chunks='[{"start": ${start}, "end": ${end}}]'>${text}</scene-text>`,
      );
      expect((await stage(player)).differences(plain, 10)).to.equal(0);
      const html = insert(
        `<div style="font: 30px sans-serif">${text.slice(0, start)}<span>${text.slice(start, end)}</span>${text.slice(end)}</div>`,
      );
      const { x, width } = html.querySelector('span').getBoundingClientRect();
      const found = player.firstChild.getChunkBounds(0);
      expect(Math.abs(found.x - x) + Math.abs(found.width - width)).to.be.below(2);
    });
  }
});
