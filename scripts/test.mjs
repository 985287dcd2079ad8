// Runs the element tests in a browser, then the whole-page tests against the built files.
import { spawn } from 'node:child_process';
import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { findBrowser } from './browser.mjs';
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

try {
  process.env.CHROME_PATH = await findBrowser();
} catch (error) {
  console.error(error.message);
  process.exit(1);
}
if (isBuildStale() && !(await run('npm run build', [], { shell: true })).ok) process.exit(1);

const elements = await run(process.execPath, ['node_modules/@web/test-runner/dist/bin.js']);
const pageTests = filesIn('test/pages').filter((file) => file.endsWith('.test.mjs'));
const pages = await run(process.execPath, [
  '--test',
  '--test-concurrency=1',
  '--test-reporter=spec',
  ...pageTests,
]);

const passed = lastCount(elements.output, /(\d+) passed/g) + lastCount(pages.output, /ℹ pass (\d+)/g);
// A run that broke down counts as a failure even if it counted none.
const failed =
  Math.max(lastCount(elements.output, /(\d+) failed/g), elements.ok ? 0 : 1) +
  Math.max(lastCount(pages.output, /ℹ fail (\d+)/g), pages.ok ? 0 : 1);
console.log(`\n${passed} passed, ${failed} failed`);
process.exit(failed ? 1 : 0);
