// Plays every template under a folder with a seeded bot, by mouse and by keyboard, with and without cuts.
// npm run play-folder -- FOLDER [--seed 1] [--moves 250] [--only TEXT]
// FOLDER/media is served at "/". FOLDER/lesson-data.json and FOLDER/fragments.json are the options of `load`.
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { launchBrowser } from './browser.mjs';
import { play } from './play/bot.mjs';
import { missingPicture } from './play/missing-picture.mjs';
import { ROOT, serve } from './static-server.mjs';

/** What a template whose files or names are incomplete may report. */
const TOLERATED = ['asset', 'missing-reference'];
const OPTION_FILES = { data: 'lesson-data.json', fragments: 'fragments.json' };

const OPTIONS = {
  seed: { type: 'string', default: '1' },
  moves: { type: 'string', default: '250' },
  only: { type: 'string', default: '' },
};
/** How many times the moves of the mouse a play by keyboard, or with cuts, may take. */
const PATIENCE = 3;

const { values, positionals } = parseArgs({ options: OPTIONS, allowPositionals: true });
const [seed, moves] = [values.seed, values.moves].map(Number);
if (!positionals[0] || !existsSync(positionals[0]) || !(seed >= 0 && moves >= 0)) {
  console.error(
    'Give a folder of templates: npm run play-folder -- FOLDER [--seed 1] [--moves 250] [--only TEXT]',
  );
  process.exit(2);
}
const folder = resolve(positionals[0]);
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
  .filter((file) => values.only.split(',').some((text) => file.includes(text)))
  .sort();

const server = await serve({
  folders: [join(ROOT, 'dist/cdn'), join(ROOT, 'scripts/play'), join(folder, 'media'), folder],
  otherwise: missingPicture,
  routes: {
    '/': `<!doctype html>${['stage', 'scene-player', 'spine'].map((name) => `<script type="module" src="/${name}.js"></script>`).join('')}<body>`,
  },
});
const browser = await launchBrowser();
const page = await browser.newPage();
const crashes = [];
page.on('pageerror', (error) => crashes.push({ code: 'uncaught', message: error.stack }));
await page.goto(server.url);

async function playFile(file, how) {
  await page.evaluate((given) => window.stage.open(given), { url: `/${encodeURI(file)}`, options, seed });
  const result = await play(page, { seed, ...how });
  return {
    ...result,
    name: `${how.by}${how.cuts ? ' with cuts' : ''}`,
    faults: [...result.faults, ...crashes.splice(0)],
  };
}

/** What is wrong with a play with cuts, beside the same one without. */
function compare(whole, cut) {
  const outcome = ({ moves, finish }) => JSON.stringify([moves, finish?.score]);
  return outcome(whole) === outcome(cut)
    ? []
    : `${cut.name}: gave ${outcome(cut)}, and without them ${outcome(whole)}`;
}

const median = (values) => values.sort((a, b) => a - b)[values.length >> 1];

let [failed, finished, largest, slowest] = [0, 0, 0, 0];
for (const file of files) {
  const began = performance.now();
  const mouse = await playFile(file, { by: 'mouse', moves });
  // One that does not finish is still cut, for the errors that this may bring.
  const more = mouse.finish ? moves * PATIENCE : Math.min(moves, 15);
  const plays = [mouse, await playFile(file, { by: 'mouse', moves: more, cuts: true })];
  if (mouse.finish)
    for (const cuts of [false, true]) plays.push(await playFile(file, { by: 'keyboard', moves: more, cuts }));

  const faults = plays.flatMap((each) => each.faults);
  const isSerious = ({ code, message }) => !TOLERATED.includes(code) || message.includes('setState');
  const problems = [
    faults.filter(isSerious).map(({ code, message }) => `${code}: ${message}`),
    mouse.finish ? plays.filter(({ finish }) => !finish).map(({ name }) => `${name}: does not finish`) : [],
    mouse.finish ? [compare(plays[0], plays[1]), compare(plays[2], plays[3])] : [],
  ].flat(2);
  const outcome = mouse.finish
    ? `finishes in ${plays.map((each) => each.moves).join(', ')} moves`
    : 'does not finish';
  console.log(
    `${problems.length ? 'FAIL' : 'ok  '} ${file}: ${outcome} (${Math.round((performance.now() - began) / 1000)} s)`,
  );
  for (const line of new Set(problems)) console.log(`     ${line}`);
  if (problems.length) failed++;
  if (mouse.finish) finished++;
  const states = plays.flatMap((each) => each.states);
  largest = Math.max(largest, ...states.map(({ size }) => size));
  slowest = Math.max(slowest, median(states.map(({ save, load }) => save / load)));
}
console.log(`${finished} finish. The largest state has ${largest} characters.`);
console.log(
  `getState() takes at most ${slowest.toFixed(3)} of the time of load(), by each template's median.`,
);
await browser.close();
server.close();
console.log(`${files.length - failed} passed, ${failed} failed`);
process.exit(failed || !files.length ? 1 : 0);
