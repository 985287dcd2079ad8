import { esbuildPlugin } from '@web/dev-server-esbuild';
import { chromeLauncher } from '@web/test-runner-chrome';
import { emulateMediaPlugin, sendKeysPlugin, sendMousePlugin } from '@web/test-runner-commands/plugins';
import { BROWSER_ARGS, findBrowser } from './scripts/browser.mjs';
import { makeLazy } from './scripts/build/lazy-modules.mjs';
import { browserCommands, fixtureRoutes, prebundle } from './test/support/runner-plugins.mjs';

const chrome = chromeLauncher({ launchOptions: { executablePath: await findBrowser(), args: BROWSER_ARGS } });

// Each file gets a new tab: in a reused one, the browser can swallow the next file's touches.
const stopSession = chrome.stopSession.bind(chrome);
chrome.stopSession = async (id) => {
  const result = await stopSession(id);
  for (const tab of chrome.inactivePages.splice(0)) await tab.puppeteerPage.close();
  return result;
};

export default {
  files: ['src/**/*.test.ts'],
  nodeResolve: { exportConditions: ['browser', 'production'] },
  // The runner listens on every interface when given "localhost" or "127.0.0.1".
  hostname: process.platform === 'darwin' ? '::1' : '127.0.0.2',
  // There is one mouse and one keyboard.
  concurrency: 1,
  testsFinishTimeout: Number(process.env.TEST_FILE_TIMEOUT ?? 240_000),
  testFramework: { config: { timeout: 30_000 } },
  browsers: [chrome],
  middleware: [fixtureRoutes],
  plugins: [
    await prebundle(),
    esbuildPlugin({ ts: true, target: 'es2022', tsconfig: 'tsconfig.json' }),
    // As in the script-tag files, which is the harder case.
    {
      name: 'lazy-modules',
      transform: ({ path, body }) => (path.startsWith('/src/') ? makeLazy(body) : undefined),
    },
    sendMousePlugin(),
    sendKeysPlugin(),
    emulateMediaPlugin(),
    browserCommands,
  ],
};
