// The installed package with no framework: in bare Node, and through a bundler.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { build } from 'vite';
import { sees, visit } from './input.mjs';

export function testEntries(app) {
  it('imports every entry in bare Node', async () => {
    const kit = join(app.folder, 'node_modules/scene-player');
    const { exports } = JSON.parse(readFileSync(join(kit, 'package.json')));
    const types = readdirSync(join(kit, 'dist/components'), { recursive: true }).flatMap(
      (path) => /^([\w-]+).index\.js$/.exec(path)?.[1] ?? [],
    );
    const entries = Object.keys(exports)
      .filter((path) => exports[path].default)
      .flatMap((path) => (path.includes('*') ? types.map((type) => path.replace('*', type)) : path));
    assert.ok(entries.includes('./components/image'));
    writeFileSync(
      join(app.folder, 'entries.js'),
      entries.map((path) => `import 'scene-player${path.slice(1)}';`).join('\n'),
    );
    assert.equal(await app.run('node entries.js'), '');
  });
}

export function testSubPath(app, site) {
  it('loads every lazy part under a sub-path, while a top-level await holds the entry', async () => {
    app.add('sub-path', 'sub-path');
    const root = join(app.folder, 'sub-path');
    await build({ root, base: '/course/', logLevel: 'error', build: { outDir: 'site/course' } });
    const page = await visit(site, `${await app.serve('sub-path/site')}/course/index.html`);
    await page.waitForFunction(() => document.title === 'Drawn');
    const shown = await sees(page, { '10 10': '#0000ff', '60 10': '#00ffff' });
    const row = Array.from({ length: 100 }, (_, x) => shown.at(100 + x, 50).join());
    assert.ok(row.includes('0,255,0'), 'Particles are drawn');
  });
}
