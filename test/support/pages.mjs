// What every whole-page test uses: a browser, a server for the built files, and pixels.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { after, afterEach, before } from 'node:test';
import { PNG } from 'pngjs';
import { BROWSER, openBrowser, puppeteer } from '../../scripts/browser.mjs';
import { packs } from '../../scripts/packs.mjs';
import { ROOT, serve } from '../../scripts/static-server.mjs';

export const KIT = '<script type="module" src="/scene-player.js"></script>';
const imports = {
  'scene-player': '/scene-player.js',
  ...Object.fromEntries(
    ['sdk', 'auto', ...packs.map(({ name }) => name)].map((name) => [`scene-player/${name}`, `/${name}.js`]),
  ),
};
export const IMPORT_MAP = `<script type="importmap">${JSON.stringify({ imports })}</script>`;

/** What the browser itself says about software rendering and about files that tests leave out. */
const BROWSER_NOISE = /GPU stall|GL Driver Message|Failed to load resource|CONTEXT_LOST_WEBGL/;
const NETWORK_EVENTS = ['request', 'requestfailed', 'requestfinished', 'response'];

/**
 * Gives a test file a browser and a server. A warning that no test takes fails the test.
 * Software WebGL is slow for each pixel, so tests that play large scenes ask for a `density` of 0.5.
 * Those that watch or hold up requests ask for `network`.
 */
export function usePages({ args, tabs, network = false, headers, density = 1, ignores = () => false } = {}) {
  const site = { warnings: [], open };
  let pages = [];
  let count = 0;

  before(async () => {
    const folders = ['dist/cdn', 'test/fixtures', 'stories'].map((folder) => join(ROOT, folder));
    // In this order, a browser that does not start leaves no server to keep the process alive.
    site.browser = await openBrowser(args, { tabs, network });
    site.server = await serve({ folders, headers });
    // It stays open, so that the pages of the tests need no process of their own.
    site.server.routes['/idle.html'] = '';
    if (BROWSER === 'chromium') await (await site.browser.newPage()).goto(`${site.server.url}/idle.html`);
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

  /** Opens markup, or a URL. `prepare` gets the page before it loads. With `lasts`, it outlives its test. */
  async function open(markup, { prepare, viewport, lasts } = {}) {
    const page = await site.browser.newPage();
    if (!lasts) pages.push(page);
    page.on('pageerror', (error) => site.warnings.push(String(error)));
    page.on('console', (message) => {
      if (
        ['warn', 'error'].includes(message.type()) &&
        !BROWSER_NOISE.test(message.text()) &&
        !ignores(message.text())
      )
        site.warnings.push(message.text());
    });
    await page.setViewport({ width: 900, height: 600, deviceScaleFactor: density, ...viewport });
    const watchers = () => NETWORK_EVENTS.reduce((sum, type) => sum + page.listenerCount(type), 0);
    const puppeteersOwn = watchers();
    await prepare?.(page);
    assert.ok(network || watchers() === puppeteersOwn, 'Without `network`, the page tells of no request');
    const path = `/page-${count++}.html`;
    site.server.routes[path] =
      `<!doctype html><html lang="en"><meta charset="utf-8"><title>Test</title>${markup}`;
    await page.goto(/^(http|file):/.test(markup) ? markup : site.server.url + path);
    return page;
  }
  return site;
}

puppeteer.Puppeteer.registerCustomQueryHandler('named', {
  queryOne(root, selector) {
    const [, name, role] = /^(.*?)(?:\[role="(\w+)"\])?$/.exec(selector);
    const all = [...root.querySelectorAll('*')];
    for (const { shadowRoot } of all) if (shadowRoot) all.push(...shadowRoot.querySelectorAll('*'));
    const nameOf = (each) => each.ariaLabel ?? (each.labels?.[0] ?? each).textContent.trim();
    return all.find(
      (each) =>
        each.matches('button, input, [role]') &&
        each.checkVisibility() &&
        (!name || nameOf(each) === name) &&
        (!role || [each.role, { text: 'textbox', range: 'slider' }[each.type] ?? each.type].includes(role)),
    );
  },
});

/** A selector for the control with a name. Firefox's driver finds no name inside a shadow root. */
export const named = (name) => (BROWSER === 'firefox' ? `named/${name}` : `aria/${name}`);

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

/** What the browser shows in an element's box. `at` gives `[red, green, blue]`. Below a density of 1, it takes CSS pixels. */
export async function shoot(page, selector = 'scene-player') {
  const file = await (await page.$(selector)).screenshot({ optimizeForSpeed: BROWSER === 'chromium' });
  const { width, height, data } = PNG.sync.read(Buffer.from(file), { checkCRC: false });
  const density = Math.min(1, page.viewport().deviceScaleFactor ?? 1);
  const at = (x, y) => {
    const start = (Math.floor(y * density) * width + Math.floor(x * density)) * 4;
    return [...data.subarray(start, start + 3)];
  };
  const expect = (x, y, color) =>
    assert.ok(
      at(x, y).every((channel, i) => Math.abs(channel - color[i]) <= 3),
      `${at(x, y)} at ${x} ${y} is not ${color}`,
    );
  return { width: width / density, height: height / density, data, at, expect };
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
