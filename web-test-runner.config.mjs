import { emulateMediaPlugin, sendKeysPlugin, sendMousePlugin } from '@web/test-runner-commands/plugins';
import { BROWSER } from './scripts/browser.mjs';
import { bundleTests } from './test/support/bundle-tests.mjs';
import { browserCommands, fixtureRoutes } from './test/support/runner-plugins.mjs';

const { createLauncher } = await import(`./test/support/launchers/${BROWSER}.mjs`);

export default {
  files: ['src/**/*.test.ts', '!src/**/*.node.test.ts'],
  nodeResolve: { exportConditions: ['browser', 'production'] },
  // The runner listens on every interface when given "localhost" or "127.0.0.1".
  hostname: process.platform === 'darwin' ? '::1' : '127.0.0.2',
  // There is one mouse and one keyboard.
  concurrency: 1,
  browserStartTimeout: 90_000,
  testsFinishTimeout: Number(process.env.TEST_FILE_TIMEOUT ?? 600_000),
  testFramework: { config: { timeout: 30_000 } },
  browsers: [await createLauncher()],
  middleware: [fixtureRoutes],
  plugins: [bundleTests(), sendMousePlugin(), sendKeysPlugin(), emulateMediaPlugin(), browserCommands],
};
