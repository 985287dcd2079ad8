import { esbuildPlugin } from '@web/dev-server-esbuild';
import { emulateMediaPlugin, sendKeysPlugin, sendMousePlugin } from '@web/test-runner-commands/plugins';
import { BROWSER } from './scripts/browser.mjs';
import { makeLazy } from './scripts/build/lazy-modules.mjs';
import { browserCommands, fixtureRoutes, prebundle } from './test/support/runner-plugins.mjs';

const { createLauncher } = await import(`./test/support/launchers/${BROWSER}.mjs`);

export default {
  files: ['src/**/*.test.ts'],
  nodeResolve: { exportConditions: ['browser', 'production'] },
  // The runner listens on every interface when given "localhost" or "127.0.0.1".
  hostname: process.platform === 'darwin' ? '::1' : '127.0.0.2',
  // There is one mouse and one keyboard.
  concurrency: 1,
  browserStartTimeout: 90_000,
  testsFinishTimeout: Number(process.env.TEST_FILE_TIMEOUT ?? 240_000),
  testFramework: { config: { timeout: 30_000 } },
  browsers: [await createLauncher()],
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
