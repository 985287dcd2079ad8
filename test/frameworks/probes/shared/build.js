import { writeFileSync } from 'node:fs';
import { build } from 'vite';

const options = { mode: 'development', logLevel: 'error' };
const rolldownOptions = { input: 'src/probe/client.js', output: { entryFileNames: 'client.js' } };
await build({ ...options, build: { outDir: 'dist-probe', minify: false, rolldownOptions } });
// With noExternal the bundler, and not Node, chooses which of the kit's files a server gets.
await build({
  ...options,
  ssr: { noExternal: ['scene-player'] },
  build: { outDir: 'dist-server', ssr: 'src/probe/server.js' },
});

const { markup } = await import('../../dist-server/server.js');
const page = (body) => `<!doctype html><script type="module" src="client.js"></script><main>${body}</main>`;
writeFileSync('dist-probe/mount.html', page(''));
writeFileSync('dist-probe/hydrate.html', page(markup));
