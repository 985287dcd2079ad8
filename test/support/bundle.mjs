import { build } from 'vite';
import { ROOT } from '../../scripts/static-server.mjs';

const ENTRY = `${ROOT}application.js`;

/** Bundles an application's source for production, with Vite's defaults. Gives routes; the entry is /app/main.js. */
export async function bundleWithVite(source) {
  const { output } = await build({
    root: ROOT,
    base: '/app/',
    configFile: false,
    logLevel: 'error',
    plugins: [
      {
        name: 'application',
        resolveId: (id) => (id === ENTRY ? id : undefined),
        load: (id) => (id === ENTRY ? source : undefined),
      },
    ],
    build: { write: false, rolldownOptions: { input: ENTRY, output: { entryFileNames: 'main.js' } } },
  });
  return Object.fromEntries(output.map((file) => [`/app/${file.fileName}`, file.code ?? file.source]));
}
