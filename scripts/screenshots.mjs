// Writes a picture of each story to screenshots/. Give names to take only those. Needs a build.
import { mkdirSync, readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { IMPORT_MAP, KIT, allSettled } from '../test/support/pages.mjs';
import { launchBrowser } from './browser.mjs';
import { ROOT, serve } from './static-server.mjs';

const scenes = join(ROOT, 'stories/scenes');
const names =
  process.argv.length > 2
    ? process.argv.slice(2)
    : readdirSync(scenes).map((file) => file.replace('.html', ''));
const server = await serve({ folders: [join(ROOT, 'dist/cdn'), join(ROOT, 'stories')] });
const browser = await launchBrowser();
mkdirSync(join(ROOT, 'screenshots'), { recursive: true });

for (const name of names) {
  const page = await browser.newPage();
  page.on(
    'console',
    (message) => message.text().includes('GL Driver') || console.log(`${name}: ${message.text()}`),
  );
  page.on('pageerror', (error) => console.log(`${name}: ${error.stack}`));
  await page.setViewport({ width: 1000, height: 700 });
  server.routes['/'] =
    `<!doctype html>${IMPORT_MAP}${KIT}${readFileSync(join(scenes, `${name}.html`), 'utf8')}`;
  await page.goto(server.url);
  await allSettled(page);
  await (await page.$('scene-player')).screenshot({ path: join(ROOT, 'screenshots', `${name}.png`) });
  await page.close();
}
await browser.close();
server.close();
