// `scene-player edit`, on files in a folder of its own.
import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import {
  mkdirSync,
  mkdtempSync,
  readFileSync,
  readdirSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { after, describe, it } from 'node:test';
import { ROOT, freePort } from '../../scripts/static-server.mjs';
import { DESKTOP, driverOf, scene } from '../support/editor-pages.mjs';
import { until } from '../support/lesson-pages.mjs';
import { usePages } from '../support/pages.mjs';

const BIN = join(ROOT, 'bin/scene-player.mjs');
const PAGE = scene(
  `<scene-rect id="a" x="20" y="20" fill="red"></scene-rect>\n<scene-circle id="b" x="400" y="300"></scene-circle>`,
);
const site = usePages({ density: 0.5 });
const top = mkdtempSync(join(tmpdir(), 'edit-'));
const running = [];
after(() => (running.forEach((child) => child.kill()), rmSync(top, { recursive: true })));

function folderWith(content) {
  const folder = mkdtempSync(join(top, 'site-'));
  if (content) writeFileSync(join(folder, 'page.html'), content);
  return folder;
}

async function start(folder, port = 0) {
  const child = spawn(process.execPath, [BIN, 'edit', 'page.html', '--port', port], { cwd: folder });
  running.push(child);
  const url = new URL(/http:\S+/.exec(await once(child.stdout, 'data'))[0]);
  const token = url.searchParams.get('token');
  /** As the editor's own page asks, but for `headers`. */
  async function ask(path, headers = {}, body) {
    const own = {
      cookie: `editor-${url.port}=${token}`,
      ...(body && { origin: url.origin, 'x-token': token }),
      ...headers,
    };
    const sent = request({
      host: url.hostname,
      port: url.port,
      path,
      method: body ? 'POST' : 'GET',
      headers: own,
      agent: false,
    }).end(body);
    const [response] = await once(sent, 'response');
    return { status: response.statusCode, body: await text(response) };
  }
  const read = async () => JSON.parse((await ask('/.editor/page')).body);
  return {
    child,
    url,
    ask,
    read,
    write: (page, headers) => ask('/.editor/page', headers, JSON.stringify(page)),
  };
}

describe('the server', () => {
  it('answers only its own page, and only inside the folder', async () => {
    const folder = folderWith(PAGE);
    writeFileSync(join(top, 'outside.txt'), 'private');
    writeFileSync(join(folder, '.hidden'), 'private');
    symlinkSync(join(top, 'outside.txt'), join(folder, 'link.txt'));
    const { url, ask, read, write } = await start(folder);
    assert.equal(url.hostname, '127.0.0.1');
    const statusOf = async (...args) => (await ask(...args)).status;
    assert.deepEqual([await statusOf(`/${url.search}`), await statusOf('/page.html')], [200, 200]);
    for (const headers of [
      { cookie: '' },
      { host: `other.test:${url.port}` },
      { origin: 'http://127.0.0.1:1' },
      { 'sec-fetch-site': 'same-site' },
    ])
      assert.equal(await statusOf('/page.html', headers), 403, JSON.stringify(headers));
    for (const path of ['/', '/?token=wrong']) assert.equal(await statusOf(path), 403);
    for (const path of [
      '/../outside.txt',
      '/..%2foutside.txt',
      '/link.txt',
      '/.hidden',
      '/.editor/cdn/..%2f..%2fpackage.json',
    ])
      assert.equal(await statusOf(path), 404, path);
    const { version } = await read();
    for (const headers of [{ 'x-token': 'wrong' }, { origin: 'http://other.test' }, { origin: '' }])
      assert.equal((await write({ text: 'lost', version }, headers)).status, 403);
    assert.equal((await ask('/.editor/asset?name=../../up.png', {}, 'one')).body, '"assets/up.png"');
    assert.equal((await ask('/.editor/asset?name=up.png', {}, 'two')).body, '"assets/up-2.png"');
    assert.equal(readFileSync(join(folder, 'page.html'), 'utf8'), PAGE);
  });

  it('replaces the file whole, keeps its encoding and mode, and never writes over an outside change', async () => {
    const folder = folderWith();
    const path = join(folder, 'page.html');
    const { read, write } = await start(folder);
    const forms = [
      (page) => Buffer.from(`\ufeff${page}`),
      (page) => Buffer.from(`\ufeff${page}`, 'utf16le'),
      (page) => Buffer.from(page.replace('€', '\x80'), 'latin1'),
    ];
    for (const encode of forms) {
      writeFileSync(path, encode(`<p>é €</p>\r\n${PAGE}`), { mode: 0o640 });
      const [{ text: page, version }, before] = [await read(), statSync(path)];
      assert.match(page, /é €/);
      await write({ text: page.replace('red', 'tan'), version });
      assert.deepEqual(readFileSync(path), encode(`<p>é €</p>\r\n${PAGE.replace('red', 'tan')}`));
      assert.deepEqual([statSync(path).mode, statSync(path).ino === before.ino], [before.mode, false]);
      assert.equal((await write({ text: 'stale', version })).status, 409);
    }
    assert.deepEqual(readdirSync(folder), ['page.html']);
  });

  it('names what is wrong with its arguments', () => {
    const folder = folderWith(PAGE);
    mkdirSync(join(folder, 'folder.html'));
    const cases = {
      'page.html --port x': /"x" is no port/,
      'no/page.html': /no folder "no"/,
      'folder.html': /it is a folder/,
      'a.png': /is no page/,
    };
    for (const [line, message] of Object.entries(cases))
      assert.match(
        spawnSync(process.execPath, [BIN, 'edit', ...line.split(' ')], {
          cwd: folder,
          encoding: 'utf8',
          timeout: 20_000,
        }).stderr,
        message,
      );
  });
});

describe('its page', () => {
  it('saves each edit, follows outside changes, and loses nothing when the command stops or the two clash', async () => {
    const [folder, port] = [folderWith(PAGE), await freePort()];
    const path = join(folder, 'page.html');
    const onDisk = () => readFileSync(path, 'utf8');
    let { child, url } = await start(folder, port);
    const page = await site.open(url.href, { viewport: DESKTOP });
    let user = await driverOf(page);
    await user.drag([40, 40], [73, 40]);
    await until(() => onDisk() === PAGE.replace('x="20"', 'x="53"'));
    writeFileSync(path, onDisk().replace('y="300"', 'y="250"'));
    await until(() => user.read('editor.player.getObject("b").y === 250'));
    await user.choose('Picture', 'test/fixtures/lime.png');
    await until(() => onDisk().includes('src="assets/lime.png"'));
    assert.deepEqual(readdirSync(join(folder, 'assets')), ['lime.png']);

    /** Moves the rect while there is no command, and has another program change the file. */
    async function restart(change) {
      // A save that the page has not heard the end of would count as another program's change.
      await until(() => user.read('editor.querySelector("[role=status]").textContent === "Saved"'));
      await once((child.kill(), child), 'exit');
      await user.select('a');
      await user.keys('ArrowRight');
      await until(async () => (await user.text('.notice')).startsWith('Not saved'));
      writeFileSync(path, change(onDisk()));
      ({ child, url } = await start(folder, port));
      await page.goto(url.href);
      user = await driverOf(page);
    }
    page.on('dialog', (dialog) => dialog.accept());
    await restart((before) => before.replace('y="250"', 'y="200"'));
    await until(() => /x="54"[^]*y="200"/.test(onDisk()));
    await restart((before) => before.replace('x="54"', 'x="99"'));
    await until(async () => (await user.text('.notice')).includes('page.unsaved.html'));
    assert.match(readFileSync(join(folder, 'page.unsaved.html'), 'utf8'), /x="55"/);
    assert.deepEqual([/x="99"/.test(onDisk()), await user.value()], [true, onDisk()]);
  });
});
