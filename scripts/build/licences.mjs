import { readFileSync, readdirSync } from 'node:fs';

/** The licences of what is bundled must travel with it. */
export const bundledLicences = (fileName) => ({
  name: 'bundled-licences',
  generateBundle(_options, bundle) {
    const ids = Object.values(bundle).flatMap((chunk) =>
      Object.entries(chunk.modules ?? {}).flatMap(([id, { renderedLength }]) => (renderedLength ? [id] : [])),
    );
    const folders = ids.map((id) => /^\0?(.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+)/.exec(id)?.[1]);
    const notices = [...new Set(folders.filter(Boolean))].sort().map((folder) => {
      const { name, version, license } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
      const file = readdirSync(folder).find((entry) => /^licen[sc]e/i.test(entry));
      return `${name} ${version} (${license})\n\n${file ? readFileSync(`${folder}/${file}`, 'utf8') : ''}`;
    });
    if (ids.some((id) => /dist[\\/]tex[\\/]/.test(id)))
      notices.push(readFileSync('dist/tex/LICENSES.txt', 'utf8'));
    this.emitFile({ type: 'asset', fileName, source: notices.join('\n\n---\n\n') || 'None.\n' });
  },
});
