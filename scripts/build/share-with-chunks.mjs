import { createHash } from 'node:crypto';

/**
 * Lets lazy chunks use the entry's internals without importing it. An import would add those names
 * to the entry's exports, and would load a second Pixi if the page asked for `scene-player.js?v=2`.
 */
export function shareWithChunks(entryName) {
  const isEntry = (source) => source.endsWith(`/${entryName}.js`);
  const entryOf = (chunks) => Object.values(chunks).find((chunk) => chunk.name === entryName);

  /** Builds with other names must not find each other's table. */
  function tableOf({ exports, modules }) {
    const sizes = Object.values(modules).map((module) => module.renderedLength);
    const build = createHash('sha256').update(`${exports}${sizes}`).digest('hex').slice(0, 8);
    return `globalThis[Symbol.for('scene-player:${build}')]`;
  }
  const pairs = (list) => list.map(([key, value]) => `${JSON.stringify(key)}: ${value}`).join(', ');
  const splice = (code, { start, end }, text) => code.slice(0, start) + text + code.slice(end);

  return {
    name: 'share-with-chunks',
    renderChunk(code, chunk, _options, { chunks }) {
      const entry = entryOf(chunks);
      const { body } = this.parse(code);
      if (chunk.fileName !== entry.fileName) {
        const line = body.find((node) => node.type === 'ImportDeclaration' && isEntry(node.source.value));
        if (!line) return undefined;
        const names = line.specifiers.map(({ imported, local }) => [imported.name, local.name]);
        return splice(code, line, `const { ${pairs(names)} } = ${tableOf(entry)};`);
      }
      const line = body.findLast((node) => node.type === 'ExportNamedDeclaration');
      const all = line.specifiers.map(({ exported, local }) => [exported.name, local.name]);
      // Rollup gives the internals names of one or two characters.
      const isPublic = ([name]) => name.length > 2 && /^[A-Za-z]+$/.test(name);
      const exported = all.filter(isPublic).map(([name, local]) => `${local} as ${name}`);
      return splice(code, line, `${tableOf(entry)} ??= { ${pairs(all)} };\nexport { ${exported} };`);
    },
  };
}
