// Installs the package as a user would, outside the checkout. The git URL takes the last commit.
import assert from 'node:assert/strict';
import { execSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { build } from 'vite';
import { ROOT, serve } from '../../scripts/static-server.mjs';
import { shoot, usePages } from '../support/pages.mjs';

const site = usePages();
const run = (command, cwd) => execSync(command, { cwd, stdio: 'pipe' }).toString();

const PAGE = `<!doctype html><script type="module" src="./main.js"></script>
  <scene-player width="200" height="100"><scene-rect id="box" width="20" fill="red"></scene-rect></scene-player>`;

// The top-level await would hang if a lazy chunk imported from the entry.
const SCRIPT = `
  const player = document.querySelector('scene-player');
  await player.ready;
  await player.load({ objects: { a: { type: 'rectangle', width: 20, height: 20, fill: 255 } }, 'scene-objects': ['a'] });
  player.getObject('box').setPosition({ x: 100 });
  await player.settled();
  document.title = 'Drawn';`;

const sources = {
  'npm pack': (folder) => {
    run(`npm pack --pack-destination "${folder}"`, ROOT);
    return `./${readdirSync(folder).find((file) => file.endsWith('.tgz'))}`;
  },
  'a git URL': () => `git+${pathToFileURL(ROOT)}`,
};

for (const [name, specifierIn] of Object.entries(sources)) {
  it(`installs from ${name}, imports in Node, and draws when bundled under a sub-path`, async (test) => {
    const folder = mkdtempSync(join(tmpdir(), 'scene-player-'));
    test.after(() => rmSync(folder, { recursive: true }));
    writeFileSync(join(folder, 'package.json'), '{"type": "module"}');
    run(`npm install "${specifierIn(folder)}"`, folder);
    assert.equal(
      run(
        `node -e "import('scene-player').then((kit) => console.log(typeof kit.defineComponent))"`,
        folder,
      ).trim(),
      'function',
    );

    const server = await serve({ folders: [join(folder, 'site')] });
    test.after(() => server.close());
    for (const imports of [['scene-player'], ['scene-player/components/rectangle', 'scene-player/core']]) {
      writeFileSync(join(folder, 'index.html'), PAGE);
      writeFileSync(join(folder, 'main.js'), imports.map((path) => `import '${path}';`).join('') + SCRIPT);
      await build({ root: folder, base: '/course/', logLevel: 'error', build: { outDir: 'site/course' } });
      const page = await site.open(`${server.url}/course/index.html`);
      await page.waitForFunction(() => document.title === 'Drawn');
      const shown = await shoot(page);
      shown.expect(10, 10, [0, 0, 255]);
      shown.expect(110, 10, [255, 0, 0]);
    }
  });
}
