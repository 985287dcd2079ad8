// Compares the built kit with raw Pixi: `npm run bench -- [rounds] [counts…]`.
import { build } from 'esbuild';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { launchBrowser } from '../scripts/browser.mjs';
import { ROOT, serve } from '../scripts/static-server.mjs';

const [rounds = 5, ...given] = process.argv.slice(2).map(Number);
const counts = given.length ? given : [8000, 80_000];
const median = (values) => [...values].sort((a, b) => a - b)[values.length >> 1];

const pixi = await build({
  stdin: { contents: "export { Application, Assets, Sprite } from 'pixi.js';", resolveDir: ROOT },
  bundle: true,
  minify: true,
  format: 'esm',
  write: false,
});
const server = await serve({
  folders: ['dist/cdn', 'bench', 'test/fixtures'].map((folder) => join(ROOT, folder)),
  routes: { '/': '<!doctype html><body>', '/pixi.js': pixi.outputFiles[0].text },
});
const browser = await launchBrowser(['--js-flags=--expose-gc', '--enable-precise-memory-info']);

async function inFreshPage(method, ...args) {
  const page = await browser.newPage();
  await page.goto(server.url);
  const result = await page.evaluate(
    async (name, values) => (await import('/page.js'))[name](...values),
    method,
    args,
  );
  await page.close();
  return result;
}

console.log(
  `${await browser.version()}, software WebGL, ${cpus().length} × ${cpus()[0].model}. Medians of ${rounds} rounds.\n`,
);
console.log('| Work | Images | Raw Pixi | Kit | Kit ÷ Pixi |\n|---|--:|--:|--:|--:|');
for (const count of counts) {
  const runs = { pixi: [], kit: [] };
  for (let round = 0; round < rounds; round++) {
    const raw = await inFreshPage('measure', 'pixi', count);
    runs.pixi.push({ ...raw, markup: raw.mount });
    runs.kit.push({
      ...(await inFreshPage('measure', 'kit', count)),
      markup: await inFreshPage('measureMarkup', count),
    });
  }
  const rows = {
    mount: 'Mount by `createElement`, ms',
    markup: 'Mount by `innerHTML`, ms',
    move: 'Move all, ms',
    remove: 'Remove all, ms',
    heap: 'Heap per image, bytes',
  };
  for (const [key, title] of Object.entries(rows)) {
    const [raw, kit] = [runs.pixi, runs.kit].map((results) => median(results.map((result) => result[key])));
    const show = (value) => value.toFixed(value < 100 ? 1 : 0);
    console.log(
      `| ${title} | ${count.toLocaleString('en')} | ${show(raw)} | ${show(kit)} | ${(kit / raw).toFixed(1)} |`,
    );
  }
}
await browser.close();
server.close();
