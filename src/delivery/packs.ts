// Which packs there are, which of them a page uses, and the names by which it imports them.
import { ENTRIES } from '../catalog/entries.js';

const isBuiltIn = (entry: string): boolean => entry.includes('/');

export const BUILT_IN_ENTRIES = Object.keys(ENTRIES).filter(isBuiltIn);

/** The packs that bring tags. */
export const PACKS = Object.keys(ENTRIES).filter((entry) => !isBuiltIn(entry));

/** The packs that have no chunk of `auto.js`, but only a file of their own. */
export const PREBUILT = ['spine', 'export'];

/** The entries that have a file of their own beside `scene-player.js`. */
export const SIDE_ENTRIES = [...PACKS, ...PREBUILT, 'sdk'];

/** The packs whose tags a text names, in its markup or in its scripts. */
export const packsIn = (text: string): string[] =>
  PACKS.filter((pack) => new RegExp(`scene-(${ENTRIES[pack].replaceAll(' ', '|')})(?![\\w-])`).test(text));

/** For an import map: every name of the kit, on the script-tag files at the URL `folder`. */
export const importsFrom = (folder: string): Record<string, string> =>
  Object.fromEntries([
    ...['', '/auto', '/core', '/autoload'].map((name) => [`scene-player${name}`, `${folder}scene-player.js`]),
    ...SIDE_ENTRIES.map((name) => [`scene-player/${name}`, `${folder}${name}.js`]),
  ]) as Record<string, string>;
