// Plays every template under a folder for a minute of scene time: `npm run play-folder -- FOLDER`.
// FOLDER/media is served at "/". FOLDER/lesson-data.json and FOLDER/fragments.json are the options of `load`.
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { launchBrowser } from './browser.mjs';
import { ROOT, serve } from './static-server.mjs';

/** What a template whose files or names are incomplete may report. */
const TOLERATED = ['asset', 'missing-reference'];
const OPTION_FILES = { data: 'lesson-data.json', fragments: 'fragments.json' };

if (!process.argv[2] || !existsSync(process.argv[2])) {
  console.error('Give a folder of templates: npm run play-folder -- FOLDER');
  process.exit(2);
}
const folder = resolve(process.argv[2]);
const options = Object.fromEntries(
  Object.entries(OPTION_FILES).flatMap(([key, file]) =>
    existsSync(join(folder, file)) ? [[key, JSON.parse(readFileSync(join(folder, file), 'utf8'))]] : [],
  ),
);
const files = readdirSync(folder, { recursive: true })
  .map((file) => file.replaceAll('\\', '/'))
  .filter(
    (file) =>
      /\.(json|edn)$/.test(file) && !file.startsWith('media/') && !Object.values(OPTION_FILES).includes(file),
  )
  .sort();

const server = await serve({
  folders: [join(ROOT, 'dist/cdn'), join(folder, 'media'), folder],
  routes: {
    '/': '<!doctype html><script type="module" src="/scene-player.js"></script><script type="module" src="/spine.js"></script><body>',
  },
});
const browser = await launchBrowser();
const page = await browser.newPage();
const crashes = [];
page.on('pageerror', (error) => crashes.push({ code: 'uncaught', message: error.stack }));
await page.goto(server.url);

let failed = 0;
for (const file of files) {
  const faults = await page.evaluate(
    async (url, given) => {
      document.body.innerHTML = '<scene-player paused autostart style="width: 320px"></scene-player>';
      const player = document.body.firstChild;
      const heard = [];
      player.addEventListener('scene-error', ({ detail }) => heard.push(detail));
      await player.load(url, given).then(
        () => player.advance(60_000),
        ({ message }) => heard.push({ code: 'refused', message }),
      );
      return heard;
    },
    `/${encodeURI(file)}`,
    options,
  );
  const serious = [...faults, ...crashes.splice(0)].filter(({ code }) => !TOLERATED.includes(code));
  const counts = TOLERATED.map((code) => `${faults.filter((fault) => fault.code === code).length} ${code}`);
  console.log(`${serious.length ? 'FAIL' : 'ok  '} ${file} (${counts.join(', ')})`);
  for (const line of new Set(serious.map(({ code, message }) => `     ${code}: ${message}`)))
    console.log(line);
  if (serious.length) failed++;
}
await browser.close();
server.close();
console.log(`${files.length - failed} passed, ${failed} failed`);
process.exit(failed || !files.length ? 1 : 0);
