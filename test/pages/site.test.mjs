import assert from 'node:assert/strict';
import { existsSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { ROOT } from '../../scripts/static-server.mjs';
import { DESKTOP, driverOf } from '../support/editor-pages.mjs';
import { allSettled, clickIn, shoot, usePages } from '../support/pages.mjs';
import { downloadBy, useSite } from '../support/site.mjs';

const [browser, site] = [usePages({ density: 0.5 }), useSite()];
const AXE = readFileSync(join(ROOT, 'node_modules/axe-core/axe.min.js'), 'utf8');
const SCENE = `<scene-player width="400" height="200" background="white">
  <scene-group x="100" y="50"><scene-rect id="box" width="100" height="50" fill="red" draggable></scene-rect></scene-group>
</scene-player>`;

const open = (path, viewport = { width: 1200, height: 1000 }) => browser.open(site.url + path, { viewport });
const textOf = (page) => page.$eval('textarea', (field) => field.value);

/** The frame of the first example, when its scene is drawn. */
async function previewOf(page) {
  const frame = await (await page.waitForSelector('.preview iframe:only-of-type')).contentFrame();
  await frame.waitForSelector('scene-player');
  await allSettled(frame);
  return frame;
}

async function type(page, markup) {
  const old = await page.waitForSelector('.preview iframe');
  await page.$eval('textarea', (field) => (field.focus(), field.select()));
  await page.evaluate((text) => document.execCommand('insertText', false, text), markup);
  await page.waitForFunction((frame) => !frame.isConnected, { polling: 30 }, old);
  return previewOf(page);
}

/** The editor is ready once while it is empty, before its page has fetched the story. */
async function editorIn(page) {
  await page.waitForFunction(() => document.querySelector('scene-editor')?.persist, { polling: 30 });
  return driverOf(page);
}

/** The colour at a place given in the units of `SCENE`. */
async function colorAt(page, x, y) {
  const { at, width } = await shoot(page, '.preview');
  return at(Math.round((x * width) / 400), Math.round((y * width) / 400));
}

describe('a story', () => {
  it('follows edits, shows their mistakes, and keeps its styles to itself', async () => {
    const page = await open('gallery/shapes.html');
    await type(page, `<style>h1 { display: none }</style>${SCENE}`);
    assert.deepEqual(await colorAt(page, 150, 75), [255, 0, 0]);
    assert.ok(await page.$eval('h1', (heading) => heading.checkVisibility()));

    await type(page, SCENE.replace('red', 'rde'));
    await page.waitForSelector('.status.fault');
    assert.match(await page.$eval('.status', (status) => status.textContent), /fill="rde"/);
    assert.equal(browser.warnings.splice(0).length, 1);
  });

  it('keeps an edit for the next visit, and can undo a reset', async () => {
    const page = await open('gallery/groups.html');
    const original = await textOf(page);
    await type(page, SCENE);
    await page.reload();
    assert.equal(await textOf(page), SCENE);
    await page.click('.reset');
    assert.equal(await textOf(page), original);
    await page.reload();
    await page.click('.reset');
    assert.equal(await textOf(page), SCENE);
  });

  it('is copied as a page that works from disk', async () => {
    const page = await open('gallery/counting.html');
    await page.evaluate(() => (navigator.clipboard.writeText = async (text) => (window.copied = text)));
    await page.click('.copy');
    const file = join(site.temporary, 'pasted.html');
    writeFileSync(file, await page.evaluate(() => window.copied));
    const pasted = await browser.open(pathToFileURL(file).href);
    await allSettled(pasted);
    const { data } = await shoot(pasted);
    assert.ok(new Set(data).size > 100, 'It shows no pictures');
  });

  it('runs an edited script anew, even one that defines a tag', async () => {
    const page = await open('gallery/text.html');
    const script = (color) => `<script type="module">
      import { defineComponent } from 'scene-player';
      defineComponent({ componentType: 'mine', defaultProps: {}, create() {} });
      box.fill = '${color}';
    </script>`;
    await type(page, SCENE + script('blue'));
    await type(page, SCENE + script('lime'));
    assert.deepEqual(await colorAt(page, 150, 75), [0, 255, 0]);
  });

  it('lists the objects, and outlines the selected one as it moves', async () => {
    const page = await open('gallery/images.html');
    const frame = await type(page, SCENE);
    await page.click('.show-objects');
    const rows = await page.$$eval('.inspector li', (items) => items.map((item) => item.textContent.trim()));
    assert.deepEqual(rows, ['scene-group', 'scene-rect #box']);

    async function outline() {
      await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
      const stage = await (await page.$('.preview')).boundingBox();
      const { x, y, width, height } = await (await page.$('.outline')).boundingBox();
      return [x - stage.x, y - stage.y, width, height].map((side) => Math.round((side * 400) / stage.width));
    }
    await page.click('.inspector li:last-child button');
    assert.deepEqual(await outline(), [100, 50, 100, 50]);
    await frame.$eval('#box', (box) => box.setPosition(40, 20));
    assert.deepEqual(await outline(), [140, 70, 100, 50]);

    const scale = await page.$eval('.preview', (preview) => preview.clientWidth / 400);
    const pressed = () => page.$$eval('.inspector [aria-pressed=true]', (all) => all.length);
    await clickIn(page, 5, 5, '.preview');
    assert.equal(await pressed(), 0);
    await clickIn(page, 150 * scale, 80 * scale, '.preview');
    assert.equal(await pressed(), 1);
  });

  it('opens in the editor, is previewed there, and keeps its draft', async () => {
    const page = await open('gallery/hello.html', DESKTOP);
    await Promise.all([page.waitForNavigation(), page.click('.open')]);
    const user = await editorIn(page);
    await user.press('Circle');
    const edited = await user.value();
    assert.match(edited, /<scene-text[^]*<scene-circle id="circle"/);
    await user.press('Preview');
    const frame = await (await user.waitFor('iframe')).contentFrame();
    await frame.waitForFunction(() => document.getElementById('circle')?.radius > 0, { polling: 50 });
    await page.reload();
    assert.equal(await (await editorIn(page)).value(), edited);
  });
});

describe('the gallery', () => {
  it('plays nothing by itself, and answers to ?story=', async () => {
    const page = await open('gallery/?story=<b>nothing');
    assert.match(await page.$eval('.notice', (notice) => notice.textContent), /no scene "<b>nothing"/);
    assert.equal(await page.$('iframe, scene-player'), null);
    await page.evaluate((url) => setTimeout(() => (location.href = url)), `${site.url}?story=hello`);
    await page.waitForSelector('[data-story=hello]');
  });
});

describe('the manual', () => {
  it('has examples that are live, editable and can be downloaded as edited', async () => {
    const page = await open('docs/scenes.html');
    await page.$eval('.example', (example) => example.scrollIntoView());
    await page.$$eval('.example', (all) => all.slice(1).forEach((example) => example.remove()));
    await type(page, SCENE);
    const { at, width } = await shoot(page, '.preview');
    assert.deepEqual(at(width / 2 - 50, 90), [255, 0, 0]);
    assert.match(String((await downloadBy(page, '.single')).bytes), /<scene-rect id="box"/);
  });

  it('shows and downloads an example whose script defines a shape, with no false warning', async () => {
    const page = await open('docs/diagrams.html');
    await page.$$eval('.example', (all) => {
      for (const each of all)
        if (!each.querySelector('textarea').value.includes('defineEntity')) each.remove();
      document.querySelector('.example').scrollIntoView();
    });
    await previewOf(page);
    const file = join(site.temporary, 'shapes.html');
    writeFileSync(file, (await downloadBy(page, '.single')).bytes);
    const saved = await browser.open(pathToFileURL(file).href);
    await allSettled(saved);
    assert.ok(await saved.evaluate(() => customElements.get('scene-circle') !== undefined));
  });

  it('is searched from the keyboard', async () => {
    const page = await open('docs/');
    await page.keyboard.press('/');
    await page.keyboard.type('cmi5');
    await page.waitForSelector('.search a[href*="/pages/docs/platforms.html"] mark');
    await page.keyboard.press('ArrowDown');
    await Promise.all([page.waitForNavigation(), page.keyboard.press('Enter')]);
    assert.match(await page.$eval('main', (main) => main.textContent), /cmi5/);
  });

  it('lists each of its pages in its index', () => {
    const index = readFileSync(join(ROOT, 'docs/README.md'), 'utf8');
    const pages = readdirSync(join(ROOT, 'docs')).filter((file) => /(?<!README)\.md$/.test(file));
    assert.deepEqual(
      pages.filter((file) => !index.includes(`](${file})`)),
      [],
    );
  });
});

describe('the site', () => {
  it('has no link to a missing file or heading', () => {
    const read = (file) => readFileSync(file, 'utf8');
    const pages = readdirSync(site.folder, { recursive: true }).filter((file) =>
      /(?<!404)\.html$/.test(file),
    );
    const broken = [...pages, 'llms.txt'].flatMap((page) => {
      const text = read(join(site.folder, page));
      const links = text.matchAll(
        page.endsWith('.txt') ? /\]\((.*?)\)/g : /<(?:a|img|link|script)\b[^>]*? (?:href|src)="(.*?)"/g,
      );
      return [...links].flatMap(([, link]) => {
        const url = new URL(link, pathToFileURL(join(site.folder, page)));
        if (url.protocol !== 'file:') return [];
        const file = fileURLToPath(url).replace(/[\\/]$/, '/index.html');
        const hasHeading = () =>
          !url.hash || !file.endsWith('.html') || read(file).includes(`id="${url.hash.slice(1)}"`);
        return file.startsWith(site.folder) && existsSync(file) && hasHeading() ? [] : `${page}: ${link}`;
      });
    });
    assert.ok(pages.length > 60);
    assert.deepEqual(broken, []);
  });

  it('fits a phone, and axe finds no violation in light or dark', async () => {
    const page = await browser.open('', { viewport: { width: 360, height: 640 } });
    site.server.routes['/pages/frame.html'] = '<!doctype html>';
    for (const path of ['', 'gallery/', 'gallery/hello.html', 'docs/lessons.html']) {
      await page.goto(site.url + path);
      await page.evaluate(AXE);
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360, path);
      const papers = [];
      for (const rules of [undefined, ['color-contrast']]) {
        await page.$eval('.theme', (button) => button.click());
        papers.push(await page.evaluate(() => getComputedStyle(document.body).backgroundColor));
        const { violations } = await page.evaluate(
          (runOnly) => window.axe.run({ iframes: false, resultTypes: ['violations'], runOnly }),
          rules,
        );
        assert.deepEqual(
          violations.map(({ id, nodes }) => `${path} ${id}: ${nodes[0].html}`),
          [],
        );
      }
      assert.deepEqual(papers, ['rgb(18, 20, 43)', 'rgb(255, 255, 255)']);
    }
  });
});
