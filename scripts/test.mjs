// Runs the tests of logic in Node, the element tests in a browser, and the whole-page tests on the built files.
// node scripts/test.mjs [--browser=chromium|firefox|webkit] [--changed] [--since=COMMIT] [test files]
import { spawnSync } from 'node:child_process';
import { existsSync, statSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join, relative, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { BROWSER, TEST_ARGS, findBrowser, launchBrowser } from './browser.mjs';
import { prepareFirefox } from './browsers/firefox.mjs';
import { findProgram, installFfmpeg } from './browsers/system.mjs';
import { prepareWebKit } from './browsers/webkit.mjs';
import { hasTex, writeTex } from './build/tex.mjs';
import { ROOT } from './static-server.mjs';
import { allTests, changedSince, filesIn, isSource, kindOf, testsFor } from './test/files.mjs';
import { elementJobs, logicJob, pageJobs } from './test/jobs.mjs';

const PREPARE = {
  async chromium() {
    // The same engine with no window around it, in which a page costs a quarter less.
    if (!process.env.CHROME_PATH) process.env.HEADLESS_SHELL ??= findProgram('chromium-headless-shell') ?? '';
    process.env.CHROME_PATH = await findBrowser();
  },
  firefox: prepareFirefox,
  webkit: prepareWebKit,
};
const OPTIONS = {
  browser: { type: 'string', default: BROWSER },
  changed: { type: 'boolean' },
  since: { type: 'string' },
};

function readArguments() {
  const { values, positionals } = parseArgs({ options: OPTIONS, allowPositionals: true });
  const { browser, changed, since } = values;
  const named = positionals.map((file) => relative(ROOT, resolve(ROOT, file)).replaceAll('\\', '/'));
  if (!PREPARE[browser]) throw new Error(`"${browser}" is not one of ${Object.keys(PREPARE).join(', ')}.`);
  const missing = named.find((file) => !existsSync(join(ROOT, file)));
  if (missing) throw new Error(`There is no test file "${missing}".`);
  const canRun = (file) => browser !== 'webkit' || kindOf(file) !== 'page';
  if (!named.every(canRun))
    throw new Error('The whole-page tests need Puppeteer, which cannot drive WebKit.');
  const found = changed || since ? testsFor(changedSince(since ?? 'HEAD')) : named.length ? [] : allTests();
  return { browser, files: [...new Set([...named, ...found.filter(canRun)])] };
}

function isBuildStale() {
  const built = join(ROOT, 'dist/cdn/scene-player.js');
  const isNewer = (file) => statSync(join(ROOT, file)).mtimeMs > statSync(built).mtimeMs;
  return !existsSync(built) || filesIn('src').filter(isSource).some(isNewer);
}

/** Takes jobs until none is left. Its whole-page tests share one browser, with one mouse and one keyboard. */
async function runLane(jobs, browserName) {
  let starting;
  const lane = {
    browserAddress: async () =>
      browserName === 'chromium'
        ? (await (starting ??= launchBrowser(TEST_ARGS, { network: false }))).wsEndpoint()
        : '',
  };
  const results = [];
  for (let job; (job = jobs.shift());) {
    const began = performance.now();
    const result = await job.run(lane);
    if (result.failed) console.log(result.output);
    const seconds = ((performance.now() - began) / 1000).toFixed(0).padStart(4);
    console.log(
      `${result.failed ? 'FAIL' : 'ok  '} ${seconds} s  ${job.name}: ${result.passed} tests passed`,
    );
    results.push(result);
  }
  await (await starting)?.close();
  return results;
}

let browser, files;
try {
  ({ browser, files } = readArguments());
  process.env.TEST_BROWSER = browser;
  await PREPARE[browser]();
  if (
    files.some((file) => /pages\/(export|render)/.test(file)) &&
    !(installFfmpeg() ?? findProgram('ffprobe'))
  )
    console.error('The tests of films need ffmpeg. Install it, or they will fail.');
} catch (error) {
  console.error(error.message);
  process.exit(1);
}

const [logic, elements, pages] = ['logic', 'element', 'page'].map((kind) =>
  files.filter((file) => kindOf(file) === kind),
);
if (
  pages.length &&
  isBuildStale() &&
  spawnSync('npm run build', { cwd: ROOT, shell: true, stdio: 'inherit' }).status
)
  process.exit(1);

if (elements.length && !hasTex()) await writeTex();

// The other browsers share one display, and so one keyboard focus.
const lanes = browser === 'chromium' ? Math.min(4, availableParallelism()) : 1;
const elementRuns = elementJobs(elements, lanes).map((job) => runLane([job], browser));
const jobs = [...pageJobs(pages), ...(logic.length ? [logicJob(logic)] : [])];
const turns = Array.from({ length: lanes }, (_, i) => elementRuns[i]);
// A whole-page test waits for a tenth of its time, which one more lane can use.
if (lanes > 1) turns.push(Promise.all(elementRuns));
const otherRuns = turns.map(async (turn) => (await turn, runLane(jobs, browser)));
const results = (await Promise.all([...elementRuns, ...otherRuns])).flat();

const [passed, failed, skipped] = ['passed', 'failed', 'skipped'].map((kind) =>
  results.reduce((sum, result) => sum + result[kind], 0),
);
const reasons = results.flatMap(({ output }) =>
  [...output.matchAll(/Skipped \((.+?)\)/g)].map((match) => match[1]),
);
for (const reason of new Set(reasons))
  console.log(`Skipped ${reasons.filter((each) => each === reason).length}: ${reason}`);
console.log(
  `${passed} passed, ${failed} failed${skipped || browser !== 'chromium' ? `, ${skipped} skipped` : ''}`,
);
process.exit(failed ? 1 : 0);
