// Bundles test files with the source that they import. Unbundled, a page would load a thousand modules.
import { build } from 'esbuild';
import { readFile } from 'node:fs/promises';
import { join, relative } from 'node:path';
import { makeLazy } from '../../scripts/build/lazy-modules.mjs';
import { ROOT } from '../../scripts/static-server.mjs';

/** As in the script-tag files, which is the harder case. */
const lazyModules = {
  name: 'lazy-modules',
  setup: ({ onLoad }) =>
    onLoad({ filter: /\.ts$/ }, async ({ path }) => ({
      contents: makeLazy(await readFile(path, 'utf8')),
      loader: 'ts',
    })),
};

/** The runner serves these itself, and answers their commands. */
const EXTERNAL = ['@web/test-runner-commands'];

/** A plugin of the test runner, which serves each test file as a bundle. */
export function bundleTests() {
  const files = new Map();
  return {
    name: 'bundle-tests',
    async serve({ path }) {
      if (path.endsWith('.test.ts') && !files.has(path)) {
        const { outputFiles } = await build({
          entryPoints: [join(ROOT, path)],
          outdir: join(ROOT, path, '..'),
          outExtension: { '.js': '.ts' },
          external: EXTERNAL,
          plugins: [lazyModules],
          conditions: ['production'],
          bundle: true,
          splitting: true,
          format: 'esm',
          target: 'es2022',
          sourcemap: 'linked',
          sourcesContent: false,
          write: false,
        });
        for (const file of outputFiles)
          files.set(`/${relative(ROOT, file.path).replaceAll('\\', '/')}`, file.text);
      }
      return files.has(path)
        ? { body: files.get(path), type: path.endsWith('.map') ? 'json' : 'js' }
        : undefined;
    },
  };
}
