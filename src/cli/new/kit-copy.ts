// The copy of the kit that a starter carries, so that it plays with no install and no network.
import { init } from 'es-module-lexer';
import { Kit, START } from '../../delivery/pack/kit.js';
import { inlineModules, namedModules } from '../../delivery/pack/single.js';
import { PACKS } from '../../delivery/packs.js';

type Imports = Record<string, string>;

/** `pack`, `render` and `edit` know the kit by this name and by its first line, and put their own in its place. */
const LOADER = 'scene-player.js';

/** The code that adds a script. `text` is code too. */
const addScript = (type: string, text: string): string =>
  `document.head.append(Object.assign(document.createElement('script'), { type: '${type}', text: ${text} }));`;

const START_KIT = addScript('module', `"import 'scene-player';"`);

const loaderOf = (
  imports: Imports,
): string => `/*! scene-player, MIT licence. This loads the kit from the folder "kit", and gives its modules their names. */
(() => {
  const kit = new URL('kit/', document.currentScript.src);
  // A page that is opened from disk may not import files. It must wait for a script that holds them all.
  if (kit.protocol === 'file:') return document.write(\`<script src="\${kit}from-disk.js"></script>\`);
  const imports = ${JSON.stringify(imports, null, 2).replaceAll('\n', '\n  ')};
  for (const name in imports) imports[name] = new URL(imports[name], kit).href;
  ${addScript('importmap', 'JSON.stringify({ imports })')}
  ${START_KIT}
})();
`;

/** One script with all the modules. Without the byte order mark, it would be read in the encoding of its page. */
function forDisk(files: Map<string, string>, names: Imports): string {
  const modules = namedModules(files, (file) => `@/${file}`);
  // An import map cannot lead from one name to another.
  for (const [name, file] of Object.entries(names)) modules[name] = `export * from '@/${file}';`;
  return `\ufeff/*! scene-player, MIT licence. Only a page that is opened from disk loads this. */
${inlineModules(modules)}
${START_KIT}\n`;
}

/** The text of each file, by its path in the starter. It has every tag of a scene but Spine's, which needs a licence. */
export async function copyOfKit(): Promise<Map<string, string>> {
  await init();
  const kit = new Kit();
  kit.addAllBuiltIn();
  const names: Imports = { 'scene-player': 'auto.js', 'scene-player/auto': 'auto.js' };
  for (const entry of [...PACKS, 'sdk']) names[`scene-player/${entry}`] = kit.addEntry(entry, false);
  const files = await kit.files();
  files.delete(START);
  files.set('from-disk.js', forDisk(files, names));
  return new Map([
    [LOADER, loaderOf(names)],
    ...[...files].map(([name, text]) => [`kit/${name}`, text] as const),
  ]);
}
