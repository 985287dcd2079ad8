// The script-tag files leave parts of Pixi out, and load parts of the kit late.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { gzipSync } from 'node:zlib';
import { ROOT } from '../../scripts/static-server.mjs';
import { bundleWithVite } from '../support/bundle.mjs';
import { KIT, allSettled, shoot, usePages } from '../support/pages.mjs';

const BUNDLED = '<script type="module" src="/app/main.js"></script>';
const player = (objects) =>
  `<scene-player width="300" height="100" background="white" paused>${objects}</scene-player>`;

describe('a page with a rect, an image and a text', () => {
  const site = usePages({ network: true });

  async function download(script) {
    const bodies = [];
    const objects = `<scene-rect fill="red"></scene-rect><scene-image src="/lime.png" x="200"></scene-image>
      <scene-text x="100">Hello</scene-text>`;
    const count = (response) => response.url().endsWith('.js') && bodies.push(response.buffer());
    const page = await site.open(script + player(objects), { prepare: (it) => it.on('response', count) });
    await allSettled(page);
    const picture = await shoot(page);
    picture.expect(5, 5, [255, 0, 0]);
    picture.expect(201, 1, [0, 255, 0]);
    return (await Promise.all(bodies)).reduce((sum, body) => sum + gzipSync(body).length, 0);
  }

  it('downloads at most 220 KB from dist/cdn, and less when bundled from single tags', async (test) => {
    const entries = ['core', 'components/rect', 'components/image', 'components/text'];
    const source = entries.map((entry) => `import 'scene-player/${entry}';`).join('');
    Object.assign(site.server.routes, await bundleWithVite(source));
    const [cdn, bundled] = [await download(KIT), await download(BUNDLED)];
    test.diagnostic(`Bytes, gzip: ${cdn} from dist/cdn, ${bundled} bundled.`);
    assert.ok(cdn <= 220_000, `dist/cdn takes ${cdn} bytes`);
    assert.ok(bundled < cdn, `The bundle takes ${bundled} bytes, and dist/cdn ${cdn}`);
  });
});

describe('a lesson from dist/cdn', () => {
  const site = usePages({ density: 0.5 });

  it('takes at most 30 KB, and fetches the code of other kinds of question when it has one', async (test) => {
    const size = gzipSync(readFileSync(join(ROOT, 'dist/cdn/lesson.js'))).length;
    test.diagnostic(`Bytes, gzip: ${size}.`);
    assert.ok(size <= 30_000, `lesson.js takes ${size} bytes`);
    const story = readFileSync(join(ROOT, 'stories/scenes/plant.html'), 'utf8').replace(/<script.*/s, '');
    const page = await site.open(`${KIT}<script type="module" src="/lesson.js?v=2"></script>${story}`);
    await allSettled(page);
    for (const name of ['flower', 'The pink part at the top', 'Check']) await page.click(`aria/${name}`);
    assert.equal(await page.$eval('scene-lesson', (lesson) => lesson.result.raw), 1);
  });
});

const SAMPLER = `({ defineComponent, createWrapper, pixi }) => defineComponent({
  componentType: 'sampler',
  defaultProps: {},
  create({ parent, type, objectName }) {
    const object = parent.addChild(new pixi.Container());
    const square = (x, fill) => object.addChild(new pixi.Graphics().rect(x, 60, 30, 30).fill(fill));
    square(0, 'RebeccaPurple');
    square(40, { h: 120, s: 100, l: 20 });
    square(270, { h: 120, s: 100, v: 40 }).stroke({ color: { r: 255, g: 0, b: 0, a: 0.2 }, width: 6 });
    square(80, 'red').mask = object.addChild(new pixi.Sprite({ texture: pixi.Texture.WHITE, x: 80, y: 60, width: 15, height: 15 }));
    square(120, 'red').filters = pixi.Filter.from({
      gl: {
        vertex: 'in vec2 aPosition; void main() { gl_Position = vec4(aPosition * 0.1 + vec2(-0.1, -0.8), 0.0, 1.0); }',
        fragment: 'uniform float uBlue; void main() { gl_FragColor = vec4(0.0, 0.0, uBlue, 1.0); }',
      },
      resources: { own: { uBlue: { value: 1, type: 'f32' } } },
    });
    object.addChild(new pixi.Text({ text: 'Pixi', x: 170, y: 60, style: { fill: 'teal' } }));
    object.addChild(new pixi.Graphics().svg('<svg><path d="M240 60h30v30z" fill="orange"/></svg>'));
    return createWrapper({ name: objectName, type, object });
  },
})`;
const FILTERS = ['blur(2)', 'sepia', 'drop-shadow(3 3 2 blue)', 'glow(6 4 0 0.1 red)', 'outline(3)'];
const SCENE = player(`
  ${FILTERS.map((filter, i) => `<scene-rect x="${10 + i * 50}" y="10" width="30" height="30" filters="${filter}"></scene-rect>`).join('')}
  <scene-particles x="275" y="25" preset="snow" rate="0" speed="0" size="30" colors="black"></scene-particles>
  <scene-sampler></scene-sampler>`);
const whole = bundleWithVite(`import * as kit from 'scene-player'; (${SAMPLER})(kit);`);

for (const [title, args] of [
  ['with WebGL', []],
  ['without WebGL', ['--disable-3d-apis']],
]) {
  describe(`dist/cdn ${title}`, () => {
    const site = usePages({ args });

    async function draw(script) {
      const page = await site.open(`<script>Math.random = () => 0.5;</script>${script}${SCENE}`);
      await allSettled(page);
      await page.$eval('scene-particles', (particles) => particles.burst(1));
      await allSettled(page);
      return shoot(page);
    }

    it('draws as the kit does on an untouched Pixi, even from a URL with a query', async () => {
      Object.assign(site.server.routes, await whole);
      const trimmed = await draw(
        `<script type="module">import * as kit from '/scene-player.js?v=2'; (${SAMPLER})(kit);</script>`,
      );
      trimmed.expect(15, 75, [102, 51, 153]);
      trimmed.expect(275, 25, [0, 0, 0]);
      trimmed.expect(208, 25, [0, 0, 0]);
      assert.ok(trimmed.data.equals((await draw(BUNDLED)).data), 'The two pictures differ');
      const expected = args.length ? /WebGL is not available|not supported in Canvas2D/ : /^$/;
      for (const warning of site.warnings.splice(0)) assert.match(warning, expected);
    });
  });
}

describe('a lazy part that cannot be fetched', () => {
  const site = usePages({ network: true });

  it('is reported, and the scene draws without it', async () => {
    const page = await site.open(KIT + player('<scene-rect fill="red" filters="invert"></scene-rect>'), {
      async prepare(it) {
        await it.setRequestInterception(true);
        it.on('request', (request) =>
          request.url().includes('/chunks/') ? request.abort() : request.continue(),
        );
      },
    });
    await allSettled(page);
    (await shoot(page)).expect(5, 5, [255, 0, 0]);
    assert.match(site.warnings.splice(0).join(), /<scene-rect>.*Could not load a part of the kit/);
  });
});
