// The awkward bindings that an example should not show. Each folder of probes/ has the same scene.
// They are development builds where they can be, because frameworks warn only in those.
import assert from 'node:assert/strict';
import { before, describe, it } from 'node:test';
import { clickIn } from '../support/pages.mjs';
import { INSTALL } from './app.mjs';
import { drag, reads, sees, visit } from './input.mjs';

const [RED, LIME, WHITE, FAINT_RED, DEFAULT_FILL] = ['#ff0000', '#00ff00', '#ffffff', '#ff8080', '#4f7cff'];
const OFF = { '20 20': RED, '70 20': RED, '120 20': WHITE, '152 2': RED, '220 20': FAINT_RED, '280 20': RED };
const ON = {
  '20 20': LIME,
  '70 20': WHITE,
  '120 20': RED,
  '152 2': WHITE,
  '170 20': RED,
  '220 20': DEFAULT_FILL,
  '260 20': RED,
  '280 20': WHITE,
};
const cardAt = (x) => ({ [`${x - 2} 80`]: WHITE, [`${x + 2} 80`]: RED, [`${x + 22} 80`]: WHITE });

async function tryProbe(site, url) {
  const page = await visit(site, url);
  await page.waitForFunction(() => document.documentElement.matches('[data-started]'));
  const flags = () => page.$eval('#flags', (flags) => [flags.draggable, flags.clickable, flags.interactive]);

  await sees(page, { ...OFF, ...cardAt(100) });
  assert.deepEqual(await flags(), [false, false, true]);
  await clickIn(page, 20, 20);
  await sees(page, ON);
  assert.deepEqual(await flags(), [true, true, false]);
  assert.equal(await page.$eval('scene-text', (text) => text.wordWrap), false);

  await drag(page, [110, 80], [140, 80], async () => {
    await sees(page, { '102 80': WHITE });
    assert.equal(await page.$eval('#card', (card) => card.x), 130);
  });
  await reads(page, 'Refused: 1');
  await sees(page, cardAt(100));

  await page.$eval('#card', (card) => card.setPosition({ x: 200 }));
  await clickIn(page, 20, 20);
  await sees(page, { ...OFF, ...cardAt(200) });
  assert.deepEqual(await flags(), [false, false, true]);
}

async function expectServerMarkup(url) {
  assert.match(await (await fetch(url)).text(), /<scene-rect[^>]* id="card"/);
}

export function testViteProbe(app, site) {
  describe('awkward bindings', () => {
    let url;
    before(async () => {
      app.add('probes/shared', 'src/probe');
      app.add(`probes/${app.name}`, 'src/probe');
      await app.run('node src/probe/build.js', { NODE_ENV: 'development' });
      url = await app.serve('dist-probe');
    });

    for (const when of ['before', 'after']) {
      it(`work with the kit defined ${when} mounting`, () => tryProbe(site, `${url}/mount.html?${when}`));
      it(`work with the kit defined ${when} hydration`, async () => {
        await expectServerMarkup(`${url}/hydrate.html`);
        await tryProbe(site, `${url}/hydrate.html?${when}`);
      });
    }
  });
}

export function testNextProbe(app, site) {
  it('renders the example on the server', async () => {
    assert.match(await (await fetch(app.url)).text(), /<scene-circle[^>]* label="Apple"/);
  });
  it('hydrates awkward bindings, with the kit defined afterwards', async () => {
    await expectServerMarkup(`${app.url}/probe`);
    await tryProbe(site, `${app.url}/probe`);
  });
}

export function testAngularProbe(app, site) {
  describe('awkward bindings, with zone.js', () => {
    let url;
    before(async () => {
      app.add('probes/angular', 'src/probe');
      await app.run(`${INSTALL} zone.js@0.16.3`);
      await app.run(
        'npx ng build -c development --browser src/probe/main.ts --polyfills zone.js --output-path dist-probe',
      );
      url = await app.serve('dist-probe/browser');
    });

    for (const when of ['before', 'after'])
      it(`work with the kit defined ${when} mounting`, () => tryProbe(site, `${url}/index.html?${when}`));
  });
}
