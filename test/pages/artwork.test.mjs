// Formulas, Lottie and rich text on the built files, and their stories played to the end.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { gzipSync } from 'node:zlib';
import { BROWSER } from '../../scripts/browser.mjs';
import { ROOT } from '../../scripts/static-server.mjs';
import { allSettled, shoot, named, usePages } from '../support/pages.mjs';

const HEAD =
  '<meta name="viewport" content="width=device-width"><script type="module" src="/auto.js"></script>';
const PHONE = { width: 360, height: 640, hasTouch: true, isMobile: true };

const site = usePages({
  network: true,
  density: 0.5,
  headers: { 'content-security-policy': "default-src 'self'; style-src-attr 'unsafe-inline'" },
});

async function story(name, prepare) {
  const markup = readFileSync(join(ROOT, `stories/scenes/${name}.html`), 'utf8').replace(/<script.*/s, '');
  const page = await site.open(HEAD + markup, { viewport: PHONE, prepare });
  await allSettled(page);
  return page;
}

async function tap(page, name) {
  await allSettled(page);
  const control = await page.waitForSelector(named(name));
  await page.evaluate(
    () => void (window.clicked = new Promise((resolve) => addEventListener('click', resolve, true))),
  );
  await control.tap();
  await page.evaluate(() => window.clicked.then(() => undefined));
}

it('plays the fractions to full marks on a phone, and fetches only the letters that it needs', async (test) => {
  if (BROWSER === 'firefox')
    return test.skip("Firefox's driver cannot read the name that a formula gives a control");
  const bodies = [];
  const count = (response) => /\/(typesetter|tex-)/.test(response.url()) && bodies.push(response.buffer());
  const page = await story('fractions', (fresh) => fresh.on('response', count));
  for (const name of ['Next', '3/4[role="radio"]', 'Check', 'Next', '[role="textbox"]'])
    await tap(page, name);
  await page.keyboard.type('3/4\n');
  await tap(page, 'Next');
  for (const [place, size] of ['1/8', '1/3'].entries()) {
    const there = await page.$eval('#sizes', ({ response }, i) => response[i].match(/\d/g).join('/'), place);
    if (there !== size)
      for (const each of [size, there]) await tap(page, `${each} of a pizza[role="button"]`);
  }
  for (const name of ['Check', 'Next']) await tap(page, name);
  assert.deepEqual(await page.$eval('scene-lesson', ({ result }) => [result.raw, result.isComplete]), [
    3,
    true,
  ]);
  const bytes = (await Promise.all(bodies)).reduce((sum, body) => sum + gzipSync(body).length, 0);
  test.diagnostic(`Bytes of TeX, gzip: ${bytes}.`);
  assert.ok(bytes > 0 && bytes < 240_000, `TeX takes ${bytes} bytes`);
});

it('plays the kettle to its end by keyboard, and shows the same picture after a seek back', async () => {
  const page = await story('kettle');
  const at = async (time) => (
    await page.$eval('scene-timeline', (it, to) => (it.pause(), it.seek(to)), time),
    shoot(page)
  );
  const [before, early] = [await at(6000), await at(1000)];
  assert.ok(!before.data.equals(early.data));
  assert.ok((await at(6000)).data.equals(before.data));
  for (const key of ['Tab', 'Tab', 'End']) await page.keyboard.press(key);
  assert.equal(await page.$eval('scene-timeline', ({ currentTime }) => currentTime), 8000);
});
