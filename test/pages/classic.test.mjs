// The classic script, on pages that are opened from disk.
import assert from 'node:assert/strict';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { after, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { BROWSER } from '../../scripts/browser.mjs';
import { ROOT } from '../../scripts/static-server.mjs';
import { KIT, allSettled, clickIn, shoot, usePages } from '../support/pages.mjs';

const CLASSIC = '<script src="scene-player.classic.js"></script>';
const [RED, LIME, BLUE, CYAN, WHITE] = [
  [255, 0, 0],
  [0, 255, 0],
  [0, 0, 255],
  [0, 255, 255],
  [255, 255, 255],
];
const player = (objects) =>
  `<scene-player width="400" height="100" background="white">${objects}</scene-player>`;

const folder = mkdtempSync(join(tmpdir(), 'scene player é-'));
after(() => rmSync(folder, { recursive: true }));
for (const file of [
  'dist/cdn/scene-player.classic.js',
  'test/fixtures/lime.png',
  'test/fixtures/colors.webm',
  'stories/assets/xylophone.mp3',
])
  cpSync(join(ROOT, file), join(folder, basename(file)));
writeFileSync(join(folder, 'lesson.json'), '{"objects": {}}');
writeFileSync(join(folder, 'atlas.json'), '{"frames": []}');

function listen() {
  Object.assign(window, { errors: [], violations: [] });
  addEventListener('scene-error', ({ detail }) => window.errors.push(detail.message), true);
  addEventListener('securitypolicyviolation', (event) => window.violations.push(event.blockedURI));
}

/** The script is in the head, and the page is not in UTF-8. */
async function openFile(site, body, { head = CLASSIC, policy = "default-src 'self'" } = {}) {
  const path = join(folder, 'page.html');
  writeFileSync(
    path,
    `<!doctype html><html lang="en"><head><meta charset="windows-1252">
    <meta http-equiv="Content-Security-Policy" content="${policy}">${head}</head><body>${body}`,
  );
  const requests = [];
  const page = await site.open(pathToFileURL(path).href, {
    prepare: (it) =>
      it.on('request', (request) => requests.push(basename(request.url()))).evaluateOnNewDocument(listen),
  });
  await allSettled(page);
  return { page, requests };
}

const LAZY_PARTS = player(`
  <scene-rect id="box" width="40" height="40" fill="red" action-click="paint"></scene-rect>
  <scene-rect x="50" width="40" height="40" fill="red" filters="invert"></scene-rect>
  <scene-particles x="125" y="25" preset="snow" rate="0" speed="0" size="30" colors="blue"></scene-particles>
  <scene-svg-path x="280" data="&ntilde;" stroke="blue" stroke-width="20" scale="0.45"></scene-svg-path>
  <script type="application/json">
    {"actions": {"paint": {"type": "set-attribute", "target": "box", "attr-name": "fill", "attr-value": "lime"}}}
  </script>`);

async function assertLazyPartsWork(page) {
  await page.$eval('scene-particles', (particles) => {
    Math.random = () => 0.5;
    particles.burst(1);
    return particles.parentElement.pause();
  });
  await allSettled(page);
  const picture = await shoot(page);
  picture.expect(20, 20, RED);
  picture.expect(70, 20, CYAN);
  picture.expect(125, 25, BLUE);
  const column = Array.from({ length: 100 }, (_, y) => String(picture.at(303, y)));
  assert.ok(column.includes(String(BLUE)), 'There is no letter');
  await page.$eval('scene-player', (it) => it.play());
  await clickIn(page, 20, 20);
  await page.waitForFunction(() => document.querySelector('#box').fill !== 'red');
  await page.$eval('scene-player', (it) => it.pause());
  await allSettled(page);
  (await shoot(page)).expect(20, 20, LIME);
  assert.deepEqual(await page.evaluate(() => window.violations ?? []), []);
}

describe('the classic script', () => {
  const site = usePages({ network: true });

  it('has every lazy part inside it, and may come twice', async () => {
    await assertLazyPartsWork((await openFile(site, LAZY_PARTS + CLASSIC)).page);
  });

  const skip = BROWSER === 'firefox' && "Skipped (Firefox's driver reports no file: requests)";
  it('asks for no other file', { skip }, async () => {
    const { page, requests } = await openFile(site, LAZY_PARTS + CLASSIC);
    await assertLazyPartsWork(page);
    assert.deepEqual([...new Set(requests)], ['page.html', 'scene-player.classic.js']);
  });

  it('loads templates from objects, and from Blobs of JSON and EDN', async () => {
    const { page } = await openFile(site, player(''));
    const json = (fill) => `{"format": "scene-player/1", "scene-objects": [["a"]],
      "objects": {"a": {"type": "circle", "x": 50, "y": 50, "radius": 40, "fill": "${fill}"}}}`;
    const edn = `{:format "scene-player/1" :scene-objects [["a"]]
      :objects {:a {:type "circle" :x 50 :y 50 :radius 40 :fill "blue"}}}`;
    for (const [source, color] of [
      [JSON.parse(json('red')), RED],
      [json('lime'), LIME],
      [edn, BLUE],
    ]) {
      await page.$eval('scene-player', (it, data) => it.load(data.objects ? data : new Blob([data])), source);
      (await shoot(page)).expect(50, 50, color);
    }
    assert.deepEqual(await page.evaluate(() => [...window.errors, ...window.violations]), []);
  });

  it('draws a player that is made before there is a body', async () => {
    const markup = JSON.stringify(
      player('<scene-rect fill="red"></scene-rect><scene-text x="200">Hi</scene-text>'),
    );
    writeFileSync(
      join(folder, 'early.js'),
      `window.hadBody = !!document.body; document.documentElement.insertAdjacentHTML('beforeend', ${markup});`,
    );
    const { page } = await openFile(site, '', { head: `${CLASSIC}<script src="early.js"></script>` });
    assert.equal(await page.evaluate(() => window.hadBody), false);
    (await shoot(page)).expect(5, 5, RED);
  });

  it('says why a file cannot be used, and draws the rest', async () => {
    const lime = readFileSync(join(folder, 'lime.png'), 'base64');
    const objects = `<scene-rect width="40" height="40" fill="red"></scene-rect>
      <scene-image x="100" src="data:image/png;base64,${lime}"></scene-image>
      <scene-image x="200" src="lime.png"></scene-image><scene-audio src="xylophone.mp3"></scene-audio>
      <scene-video x="300" src="colors.webm"></scene-video><scene-sprite x="300" src="atlas.json"></scene-sprite>`;
    const { page } = await openFile(site, player(objects), {
      policy: "default-src 'self'; img-src 'self' data:",
    });
    await page.$eval('scene-player', (it) => void (it.src = 'lesson.json'));
    await page.waitForFunction(() => window.errors.length >= 5);
    await allSettled(page);
    const errors = await page.evaluate(() => window.errors);
    for (const name of ['lime.png', 'xylophone.mp3', 'colors.webm', 'atlas.json', 'lesson.json'])
      assert.match(
        errors.find((text) => text.includes(name)) ?? `${name}: ${errors}`,
        /read file: URLs.*Serve the page over HTTP, or /,
      );
    const picture = await shoot(page);
    picture.expect(20, 20, RED);
    picture.expect(101, 1, LIME);
    picture.expect(201, 1, WHITE);
    for (const warning of site.warnings.splice(0)) assert.match(warning, /file:/);
  });

  it('names the policy when it blocks a data: picture', async () => {
    const lime = readFileSync(join(folder, 'lime.png'), 'base64');
    const { page } = await openFile(
      site,
      player(`<scene-image src="data:image/png;base64,${lime}"></scene-image>`),
    );
    assert.match(await page.evaluate(() => window.errors.join()), /blocked by the page's img-src policy/);
    for (const warning of site.warnings.splice(0)) assert.match(warning, /img-src/);
  });

  for (const [first, scripts] of [
    ['the classic script', CLASSIC + KIT],
    ['the module', KIT + CLASSIC.replace('<script', '<script defer')],
  ])
    it(`has the module's exports, and shares a page with it when ${first} is first`, async () => {
      const page = await site.open(scripts + LAZY_PARTS);
      await allSettled(page);
      await assertLazyPartsWork(page);
      const { names, expected, differing, problems } = await page.evaluate(async () => {
        const [classic, module] = [window.ScenePlayer, await import('/scene-player.js')];
        const template = { format: 'scene-player/1', objects: {}, 'scene-objects': [['nobody']] };
        return {
          names: Object.keys(classic).sort(),
          expected: Object.keys(module),
          differing: ['ScenePlayerElement', 'Wrapper', 'defineComponent', 'pixi'].filter(
            (name) => classic[name] !== module[name],
          ),
          problems: (await classic.validateTemplate(template)).length,
        };
      });
      assert.deepEqual([names, differing, problems], [expected, [], 1]);
    });
});

describe('the classic script without WebGL', () => {
  const site = usePages({ args: ['--disable-3d-apis'], network: true });

  it('has the 2D renderer inside it', async () => {
    await assertLazyPartsWork((await openFile(site, LAZY_PARTS)).page);
    assert.match(site.warnings.join(), /WebGL is not available/);
    for (const warning of site.warnings.splice(0)) assert.match(warning, /WebGL is not available/);
  });
});
