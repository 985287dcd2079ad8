// Runs the element tests in a browser, then the whole-page tests against the built files.
// node scripts/test.mjs [--browser=chromium|firefox|webkit] [test files]
import { spawn } from 'node:child_process';
import { existsSync, readdirSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { BROWSER, findBrowser } from './browser.mjs';
import { prepareFirefox } from './browsers/firefox.mjs';
import { prepareWebKit } from './browsers/webkit.mjs';
import { ROOT } from './static-server.mjs';

/** Shows a command's output, and gives it too. */
function run(command, args, options) {
  const child = spawn(command, args, { cwd: ROOT, stdio: ['ignore', 'pipe', 'inherit'], ...options });
  let output = '';
  child.stdout.on('data', (chunk) => {
    output += chunk;
    process.stdout.write(chunk);
  });
  return new Promise((resolve) => child.on('close', (code) => resolve({ ok: code === 0, output })));
}

const filesIn = (folder) =>
  readdirSync(join(ROOT, folder), { recursive: true }).map((file) => join(ROOT, folder, file));
const lastCount = (output, pattern) => Number([...output.matchAll(pattern)].at(-1)?.[1] ?? 0);

function isBuildStale() {
  const built = join(ROOT, 'dist/cdn/scene-player.js');
  const sources = filesIn('src').filter((file) => file.endsWith('.ts') && !file.endsWith('.test.ts'));
  return !existsSync(built) || sources.some((file) => statSync(file).mtimeMs > statSync(built).mtimeMs);
}

const PREPARE = {
  chromium: async () => (process.env.CHROME_PATH = await findBrowser()),
  firefox: prepareFirefox,
  webkit: prepareWebKit,
};
const isPageTest = (file) => file.endsWith('.test.mjs');

let browser, files;
try {
  const options = { browser: { type: 'string', default: BROWSER } };
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  [browser, files] = [values.browser, positionals];
  if (!PREPARE[browser]) throw new Error(`"${browser}" is not one of ${Object.keys(PREPARE).join(', ')}.`);
  const missing = files.find((file) => !existsSync(resolve(ROOT, file)));
  if (missing) throw new Error(`There is no test file "${missing}".`);
  if (browser === 'webkit' && files.some(isPageTest))
    throw new Error('The whole-page tests need Puppeteer, which cannot drive WebKit.');
  process.env.TEST_BROWSER = browser;
  await PREPARE[browser]();
} catch (error) {
  console.error(error.message);
  process.exit(1);
}

const elementTests = files.filter((file) => !isPageTest(file));
const pageTests = (files.length || browser === 'webkit' ? files : filesIn('test/pages')).filter(isPageTest);
if (pageTests.length && isBuildStale() && !(await run('npm run build', [], { shell: true })).ok)
  process.exit(1);

const NOT_RUN = { ok: true, output: '' };
const elements =
  elementTests.length || !files.length
    ? await run(process.execPath, ['node_modules/@web/test-runner/dist/bin.js', ...elementTests])
    : NOT_RUN;
const pages = pageTests.length
  ? await run(process.execPath, ['--test', '--test-concurrency=1', '--test-reporter=spec', ...pageTests])
  : NOT_RUN;

const passed = lastCount(elements.output, /(\d+) passed/g) + lastCount(pages.output, /ℹ pass (\d+)/g);
// A run that broke down counts as a failure even if it counted none.
const failed =
  Math.max(lastCount(elements.output, /(\d+) failed/g), elements.ok ? 0 : 1) +
  Math.max(lastCount(pages.output, /ℹ fail (\d+)/g), pages.ok ? 0 : 1);
const skipped = lastCount(elements.output, /(\d+) skipped/g) + lastCount(pages.output, /ℹ skipped (\d+)/g);

const reasons = [...(elements.output + pages.output).matchAll(/Skipped \((.+?)\)/g)].map((match) => match[1]);
console.log();
for (const reason of new Set(reasons))
  console.log(`Skipped ${reasons.filter((each) => each === reason).length}: ${reason}`);
console.log(
  `${passed} passed, ${failed} failed${skipped || browser !== 'chromium' ? `, ${skipped} skipped` : ''}`,
);
process.exit(failed ? 1 : 0);
