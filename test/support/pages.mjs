// What every whole-page test uses: a browser, a server for the built files, and pixels.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { after, afterEach, before } from 'node:test';
import { PNG } from 'pngjs';
import { BROWSER, launchBrowser } from '../../scripts/browser.mjs';
import { ROOT, serve } from '../../scripts/static-server.mjs';

export const KIT = '<script type="module" src="/scene-player.js"></script>';
export const IMPORT_MAP =
  '<script type="importmap">{"imports": {"scene-player": "/scene-player.js", "scene-player/spine": "/spine.js", "scene-player/router": "/router.js", "scene-player/diagram": "/diagram.js"}}</script>';

/** What the browser itself says about software rendering and about files that tests leave out. */
const BROWSER_NOISE = /GPU stall|GL Driver Message|Failed to load resource|CONTEXT_LOST_WEBGL/;

/** Starts a browser and a server for a test file. A warning that no test takes fails the test. */
export function usePages({ args, headers } = {}) {
  const site = { warnings: [], open };
  let pages = [];
  let count = 0;

  before(async () => {
    const folders = ['dist/cdn', 'test/fixtures', 'stories'].map((folder) => join(ROOT, folder));
    [site.browser, site.server] = await Promise.all([launchBrowser(args), serve({ folders, headers })]);
  });
  afterEach(async () => {
    await Promise.all(pages.map((page) => page.close()));
    pages = [];
    assert.deepEqual(site.warnings.splice(0), [], 'Unexpected warnings');
  });
  after(async () => {
    await site.browser.close();
    site.server.close();
  });

  /** Opens markup, or a URL. `prepare` gets the page before it loads. */
  async function open(markup, { prepare, viewport } = {}) {
    const page = await site.browser.newPage();
    pages.push(page);
    page.on('pageerror', (error) => site.warnings.push(String(error)));
    page.on('console', (message) => {
      if (['warn', 'error'].includes(message.type()) && !BROWSER_NOISE.test(message.text()))
        site.warnings.push(message.text());
    });
    await page.setViewport({ width: 900, height: 600, ...viewport });
    await prepare?.(page);
    const path = `/page-${count++}.html`;
    site.server.routes[path] =
      `<!doctype html><html lang="en"><meta charset="utf-8"><title>Test</title>${markup}`;
    await page.goto(/^(http|file):/.test(markup) ? markup : site.server.url + path);
    return page;
  }
  return site;
}

export function allSettled(page) {
  return page.evaluate(async () => {
    await customElements.whenDefined('scene-player');
    await Promise.all(
      [...document.querySelectorAll('scene-player')].map((player) =>
        player.ready.then(() => player.settled()),
      ),
    );
  });
}

/** What the browser shows in an element's box. `at` gives `[red, green, blue]`. */
export async function shoot(page, selector = 'scene-player') {
  const { width, height, data } = PNG.sync.read(Buffer.from(await (await page.$(selector)).screenshot()));
  const at = (x, y) => [...data.subarray((y * width + x) * 4, (y * width + x) * 4 + 3)];
  const expect = (x, y, color) =>
    assert.ok(
      at(x, y).every((channel, i) => Math.abs(channel - color[i]) <= 3),
      `${at(x, y)} at ${x} ${y} is not ${color}`,
    );
  return { width, height, data, at, expect };
}

/** Clicks a place given in CSS pixels from the corner of an element. */
export async function clickIn(page, x, y, selector = 'scene-player') {
  const box = await (await page.$(selector)).boundingBox();
  await page.mouse.click(box.x + x, box.y + y);
}

/** Puppeteer's own `evaluate` counts as a gesture. This gives a function that evaluates text without one. */
export async function readerWithoutGesture(page) {
  const session = BROWSER === 'chromium' && (await page.createCDPSession());
  return async (expression) => {
    const json = `(async () => JSON.stringify({ value: await (${expression}) }))()`;
    const { result, exceptionDetails } = await (session
      ? session.send('Runtime.evaluate', { expression: json, userGesture: false, awaitPromise: true })
      : page.mainFrame().browsingContext.defaultRealm.evaluate(json, true, { userActivation: false }));
    assert.equal(exceptionDetails, undefined);
    return JSON.parse(result.value).value;
  };
}
