// What the kit knows of the tags that it has not loaded.
import { components, elements } from './describe-components.mjs';
import { packs } from './packs.mjs';

const HEAD = '// Made by `npm run generate` from the components and the packs. Edit those, not this.';
const short = (tagName) => tagName.replace(/^scene-/, '');

/** By entry: its module, and the types and tags that it brings. */
const entries = new Map(
  packs.map(({ name, peers }) => [name, { module: peers.length ? `cdn/${name}` : name, names: new Set() }]),
);
for (const { pack, module, type, tagName } of [
  ...components,
  ...elements.filter(({ pack }) => entries.has(pack)),
]) {
  const entry = pack ?? `components/${short(tagName)}`;
  if (!pack) entries.set(entry, { module, names: new Set() });
  entries
    .get(entry)
    .names.add(short(tagName))
    .add(type ?? short(tagName));
}

// A pack that no tag needs is only ever imported by a script.
for (const { name, peers } of packs) if (!entries.get(name).names.size && !peers.length) entries.delete(name);

export const catalogEntries = `${HEAD}

/** Each entry, with the types and the tags that it brings. */
export const ENTRIES: Record<string, string> = {
${[...entries].flatMap(([entry, { names }]) => (names.size ? `'${entry}': '${[...names].join(' ')}',` : [])).join('\n')}
};`;

const PREBUILT =
  "// @ts-expect-error The built file holds the pack's optional dependency, which a bundler could not find.\n";

export const catalogLoaders = `${HEAD}

${['index', ...packs.map(({ name }) => name)].map((module) => `export type {} from '../${module}.js';`).join('\n')}

export const LOADERS: Record<string, () => Promise<unknown>> = {
${[...entries].map(([entry, { module }]) => `${module.startsWith('cdn/') ? PREBUILT : ''}'${entry}': () => import('../${module}.js'),`).join('\n')}
};`;
