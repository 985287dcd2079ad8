// A pack is a folder in src/packs, with an entry of the same name in src. Nothing else lists them.
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './static-server.mjs';

const { peerDependencies } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));

export const packs = readdirSync(join(ROOT, 'src/packs')).map((name) => {
  const sources = readdirSync(join(ROOT, 'src/packs', name), { recursive: true })
    .filter((file) => /(?<!\.test)\.ts$/.test(file))
    .sort()
    .map((file) => `packs/${name}/${file.replaceAll('\\', '/').slice(0, -3)}`)
    .map((module) => ({ module, text: readFileSync(join(ROOT, 'src', `${module}.ts`), 'utf8') }));
  const peers = Object.keys(peerDependencies).filter((peer) =>
    sources.some(({ text }) => text.includes(`'${peer}'`)),
  );
  return {
    name,
    /** The optional dependencies that it needs. */
    peers,
    /** Whether parts of it load on demand, and share its code. */
    hasLazyParts: sources.some(({ text }) => text.includes('onDemand(')),
    /** The modules that declare tags as classes of their own. */
    elements: sources.filter(({ text }) => text.includes('* @tag ')).map(({ module }) => module),
  };
});
