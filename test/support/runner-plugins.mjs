import { appendFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';

/** Runs the launcher's `commands`. Its `lacks` give the reason to skip a test that needs a command or an ability. */
export const browserCommands = {
  name: 'browser-commands',
  async executeCommand({ command, payload, session }) {
    if (command === 'skipped') return console.log(`Skipped (${payload.reason}): ${payload.test}`) ?? true;
    const { commands, lacks = {} } = session.browser;
    const unsupported = lacks[command === 'needs' ? payload : command];
    if (unsupported || command === 'needs') return { unsupported };
    const run = commands[command];
    return run && ((await run(payload, session.id)) ?? true);
  },
};

const FROZEN = 150_000;
let watchdog;

/** A frozen page cannot time its own test out, or say which one it is in. */
function watch(test) {
  clearTimeout(watchdog);
  if (process.env.TEST_TRACE)
    appendFileSync(process.env.TEST_TRACE, `${Date.now()} ${process.pid} ${test}\n`);
  watchdog = setTimeout(() => {
    console.log(`The page has frozen in this test: ${test}`);
    process.exit(1);
  }, FROZEN).unref();
}

const requests = new Map();

/**
 * `/serve/ANY?file=PATH&delay=MS&failures=N` answers with a file, late, or as gone the first N times.
 * `/requests?url=URL` counts the requests for such a URL. `/begin?test=NAME` says which test is running.
 */
export async function fixtureRoutes(context, next) {
  const { file, delay = 0, failures = 0, url, test } = context.query;
  if (context.path === '/begin') return void ((context.status = 204), watch(test));
  if (context.path === '/requests') return void (context.body = String(requests.get(url) ?? 0));
  if (!context.path.startsWith('/serve/')) return next();
  requests.set(context.url, (requests.get(context.url) ?? 0) + 1);
  await new Promise((resolve) => setTimeout(resolve, Number(delay)));
  context.set('cache-control', 'no-store');
  if (!file || requests.get(context.url) <= Number(failures)) return void (context.status = 410);
  context.type = file.split('.').pop();
  context.body = await readFile(`test/fixtures/${file.replaceAll('..', '')}`);
}
