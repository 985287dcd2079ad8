// Every story, downloaded from the site as one file and opened from disk.
import { unzipSync } from 'fflate';
import assert from 'node:assert/strict';
import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { ROOT } from '../../scripts/static-server.mjs';
import { readChapters } from '../../site/build/stories.mjs';
import { assertDraws } from '../support/drawn-objects.mjs';
import { allSettled, usePages } from '../support/pages.mjs';
import { downloadBy, useSite } from '../support/site.mjs';

const [browser, site] = [usePages({ density: 0.5 }), useSite()];
const AXE = readFileSync(join(ROOT, 'node_modules/axe-core/axe.min.js'), 'utf8');
/** A story is a piece of a page, with no heading or landmark. */
const PAGE_RULES = ['landmark-one-main', 'page-has-heading-one', 'region'];
const stories = (await readChapters()).flatMap((chapter) => chapter.stories);

/** Runs in the page. The stories ask for the same eighty files of the kit, and each request costs 4 ms. */
function keepKitFiles() {
  const [ownFetch, kept] = [fetch, new Map()];
  window.fetch = async (url, options) => {
    if (!String(url).includes('/kit/')) return ownFetch(url, options);
    if (!kept.has(url)) {
      const response = await ownFetch(url, options);
      kept.set(url, [await response.arrayBuffer(), response]);
    }
    return new Response(...kept.get(url));
  };
}

/** Runs in the page. It puts the page of a story in the place of this one, so that the packer stays loaded. */
async function turnTo(slug) {
  const text = await (await fetch(`${slug}.html`)).text();
  const next = new DOMParser().parseFromString(text, 'text/html');
  const src = next.querySelector('script[type=module]').getAttribute('src');
  document.body.replaceWith(next.body);
  await import(`${src}?${crypto.randomUUID()}`);
}

let gallery;
async function download(slug, button) {
  // Its preview would only draw the story twice. In quirks mode, the frame would shrink in every picture.
  site.server.routes['/pages/frame.html'] = '<!doctype html>';
  gallery ??= await browser.open(`${site.url}gallery/${slug}.html`, {
    lasts: true,
    prepare: (page) => page.evaluateOnNewDocument(keepKitFiles),
  });
  await gallery.bringToFront();
  await gallery.evaluate(turnTo, slug);
  return downloadBy(gallery, button);
}

/** Frames would only slow the checks down. */
function pausePlayers() {
  const pause = () =>
    document.querySelectorAll('scene-player').forEach((player) => player.setAttribute('paused', ''));
  document.addEventListener('readystatechange', pause, { once: true });
}

/** Firefox's console says nothing of a file that an element could not open. */
function listMissing() {
  window.missing = [];
  addEventListener('error', ({ target }) => target.src && window.missing.push(target.src), true);
}

/** The browser lists what it has fetched from a server, and complains of what it could not open. */
async function open(url, home) {
  const asked = [];
  async function prepare(page) {
    for (const script of [pausePlayers, listMissing]) await page.evaluateOnNewDocument(script);
    page.on(
      'console',
      (message) => /Failed to load/.test(message.text()) && asked.push(message.location().url),
    );
  }
  const page = await browser.open(url, { prepare });
  await allSettled(page);
  await assertDraws(page);
  asked.push(
    ...(await page.evaluate(() => [
      ...window.missing,
      ...performance.getEntriesByType('resource').map(({ name }) => name),
    ])),
  );
  const strays = asked.filter((each) => !each.startsWith(home) && !/^(data|blob):|favicon\.ico$/.test(each));
  assert.deepEqual(strays, []);
  return page;
}

it('would find out a page that needs a server, or a file beside it', async () => {
  const file = join(site.temporary, 'needy.html');
  const { href } = pathToFileURL(file);
  const { bytes } = await download('hello', '.single');
  for (const src of [`${browser.server.url}/lime.png`, 'beside.png']) {
    writeFileSync(file, `${bytes}<img alt="" src="${src}">`);
    await assert.rejects(open(href, href), new RegExp(src));
  }
});

it('has a page for each file of a story', () => {
  const files = readdirSync(join(ROOT, 'stories/scenes')).map((file) =>
    readFileSync(join(ROOT, 'stories/scenes', file), 'utf8'),
  );
  assert.deepEqual(stories.map(({ markup }) => markup).sort(), files.sort());
});

for (const { slug } of stories)
  it(`${slug} draws each of its objects from one file, and axe finds no violation`, async () => {
    const { name, bytes } = await download(slug, '.single');
    assert.equal(name, `${slug}.html`);
    writeFileSync(join(site.temporary, name), bytes);
    const { href } = pathToFileURL(join(site.temporary, name));
    const page = await open(href, href);
    await page.evaluate(AXE);
    const rules = Object.fromEntries(PAGE_RULES.map((rule) => [rule, { enabled: false }]));
    const { violations } = await page.evaluate(
      (given) =>
        window.axe.run({
          resultTypes: ['violations'],
          rules: { ...given, 'target-size': { enabled: true } },
        }),
      rules,
    );
    assert.deepEqual(
      violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`),
      [],
    );
  });

for (const slug of ['counting', 'water-cycle'])
  it(`${slug} works as a folder too`, async () => {
    const { name, bytes } = await download(slug, '.web');
    assert.equal(name, `${slug}.zip`);
    for (const [path, content] of Object.entries(unzipSync(bytes)))
      browser.server.routes[`/${slug}/${path}`] = Buffer.from(content);
    await open(`${browser.server.url}/${slug}/index.html`, `${browser.server.url}/${slug}/`);
  });
