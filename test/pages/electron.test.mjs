// The parts of examples/electron that run without Electron: its file handler and its page.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { after, describe, it } from 'node:test';
import fc from 'fast-check';
import { HOME, isAppUrl, serveFolder } from '../../examples/electron/main/serve-folder.js';
import { ROOT } from '../../scripts/static-server.mjs';
import { allSettled, clickIn, shoot, usePages } from '../support/pages.mjs';

const temporary = mkdtempSync(join(tmpdir(), 'scene-electron-'));
after(() => rmSync(temporary, { recursive: true }));

describe("the Electron example's file handler", () => {
  const inside = [
    'index.html',
    'a/index.html',
    'a/b.PNG',
    'my café/日本 100%.mp3',
    '..dots.json',
    'x.svg',
    'x.js',
    'x.unknown',
  ];
  for (const name of [...inside.map((it) => `app/${it}`), 'outside.txt', 'app-other/outside.txt']) {
    mkdirSync(dirname(join(temporary, name)), { recursive: true });
    writeFileSync(join(temporary, name), name);
  }
  symlinkSync(join(temporary, 'outside.txt'), join(temporary, 'app/link.txt'));
  symlinkSync(join(temporary, 'app-other'), join(temporary, 'app/sibling'));
  symlinkSync(join(temporary, 'app'), join(temporary, 'alias'));
  const handle = serveFolder(join(temporary, 'alias'));
  const get = (path) => handle({ url: HOME + path, method: 'GET' });

  it('serves its files with their types and a policy', async () => {
    for (const [path, name, type] of [
      ['', 'index.html', 'text/html'],
      ['a/', 'a/index.html', 'text/html'],
      ['a/b.PNG?v=../2#top', 'a/b.PNG', 'image/png'],
      ['my café/日本 100%25.mp3', 'my café/日本 100%.mp3', 'audio/mpeg'],
      ['..dots.json', '..dots.json', 'application/json'],
      ['a/../x.svg', 'x.svg', 'image/svg+xml'],
      ['x.js', 'x.js', 'text/javascript'],
      ['x.unknown', 'x.unknown', 'application/octet-stream'],
    ]) {
      const response = await handle(new Request(HOME + path));
      assert.deepEqual(
        [await response.text(), response.headers.get('content-type').split(';')[0]],
        [`app/${name}`, type],
      );
      assert.match(response.headers.get('content-security-policy'), /^default-src 'self';/);
    }
  });

  it('finds nothing outside its folder', async () => {
    for (const path of [
      '../outside.txt',
      '%2e%2e/outside.txt',
      '%252e%252e/outside.txt',
      '../app-other/outside.txt',
      'link.txt',
      'sibling/outside.txt',
      join(temporary, 'outside.txt'),
      'missing.png',
      'a',
    ])
      assert.equal((await get(path)).status, 404, path);
  });

  it('refuses malformed paths', async () => {
    for (const path of [
      '..%2foutside.txt',
      '%2e%2e%2Fapp-other%2Foutside.txt',
      '..\\outside.txt',
      '..%5coutside.txt',
      'x.js%00.png',
      '%',
      '%E0%A4%A',
      '%c0%ae%c0%ae/outside.txt',
    ])
      assert.equal((await get(path)).status, 400, path);
  });

  it('answers only GET, and only for its own scheme and host', async () => {
    assert.equal((await handle({ url: HOME, method: 'POST' })).status, 405);
    for (const url of [
      'app://other/x.js',
      'app://scene.other/x.js',
      'app://scene@other/x.js',
      'app://scene:1/x.js',
      'other://scene/x.js',
      'x.js',
    ])
      assert.deepEqual([isAppUrl(url), (await handle({ url, method: 'GET' })).status], [false, 404], url);
  });

  it('never throws or leaves the folder, whatever the path', async () => {
    const piece = fc.constantFrom(
      '../',
      '..',
      '%2e',
      '/',
      '%2f',
      '\\',
      '%',
      'a/',
      'sibling/',
      'app-other/',
      '?',
    );
    const isContained = async (pieces) =>
      !(await (await get(`${pieces.join('')}outside.txt`)).text()).includes('outside');
    await fc.assert(fc.asyncProperty(fc.array(piece, { maxLength: 6 }), isContained), {
      seed: 1,
      numRuns: 300,
    });
  });
});

describe("the Electron example's page", () => {
  const site = usePages();

  it('plays its template with pictures and a sound, through that handler', async (test) => {
    const app = join(temporary, 'example');
    cpSync(join(ROOT, 'examples/electron'), app, {
      recursive: true,
      filter: (path) => !/electron.node_modules$/.test(path),
    });
    mkdirSync(join(app, 'node_modules'));
    symlinkSync(ROOT, join(app, 'node_modules/scene-player'));
    execFileSync(process.execPath, ['copy-kit.js'], { cwd: app });

    const handle = serveFolder(join(app, 'renderer'));
    const statuses = {};
    const server = createServer(async ({ url, method }, response) => {
      const answer = await handle(new Request(HOME + url.slice(1), { method }));
      statuses[url] = answer.status;
      response
        .writeHead(answer.status, Object.fromEntries(answer.headers))
        .end(Buffer.from(await answer.arrayBuffer()));
    });
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    test.after(() => server.close().closeAllConnections());

    const page = await site.open(`http://127.0.0.1:${server.address().port}/`, { viewport: { height: 680 } });
    await allSettled(page);
    const picture = await shoot(page);
    picture.expect(120, 400, [29, 43, 83]);
    picture.expect(172, 350, [238, 242, 255]);
    await clickIn(page, 180, 330);
    await page.waitForFunction(() =>
      document.querySelector('[role="status"]').textContent.includes('Lift-off'),
    );
    assert.equal(statuses['/assets/chime.mp3'], 200);
    assert.deepEqual([...new Set(Object.values(statuses))], [200]);
  });
});
