// The files of the kit that a package needs.
import { dirname, join } from 'pathe';
import { ENTRIES } from '../../catalog/entries.js';
import { disk, readText } from '../disk.js';
import { BUILT_IN_ENTRIES, PREBUILT, SIDE_ENTRIES } from '../packs.js';
import { mapImports } from './modules.js';

const FILE_NAME = new RegExp(
  `(?:^|/)(auto|autoload|scene-player(?:\\.classic)?|${SIDE_ENTRIES.join('|')})\\.js(?:[?#].*)?$`,
);

/** Loads the kit and the tags of the page at once, so that the page's scripts find them ready. */
export const START = 'start.js';
export const CLASSIC = 'scene-player.classic.js';

/** The entry that a script's URL or an import asks for, if it is the kit's. `text` is that of the file, if there is one. */
export function entryOf(specifier: string, text: string | undefined): string | undefined {
  const [isBare, entry = 'auto'] = /^scene-player(?:\/(?!dist\/)(.*))?$/.exec(specifier) ?? [];
  if (isBare) return entry;
  const [, name] = FILE_NAME.exec(specifier) ?? [];
  const isOwn =
    text === undefined
      ? !specifier.includes('//') || /scene-player|auto\.js/.test(specifier)
      : /^.{0,200}scene-player/s.test(text) && /^\ufeff?(\/\*!|import\{|\(\(\)=>|const \w+=)/.test(text);
  return isOwn ? name : undefined;
}

export class Kit {
  /** The chunk of each module that loads on demand. */
  readonly #chunks: Map<string, string>;
  readonly #wanted = new Set<string>();
  readonly #eager = new Set<string>();
  readonly #extra = new Set<string>();

  constructor() {
    const chunks = JSON.parse(readText(`${disk.kit}auto/files.json`)) as Record<string, string>;
    this.#chunks = new Map([
      ...Object.entries(chunks),
      ...PREBUILT.map((name) => [name, `${name}.js`] as const),
    ]);
  }

  addType(type: string, isEager: boolean): void {
    const entry = Object.keys(ENTRIES).find((each) => ENTRIES[each].split(' ').includes(type));
    if (entry) this.addEntry(entry, isEager);
    if (type === 'animation') this.addEntry('spine', false);
  }

  /** A script or an action may make any built-in tag. */
  addAllBuiltIn(): void {
    for (const entry of [...BUILT_IN_ENTRIES, 'activity']) this.addEntry(entry, false);
  }

  /** Gives the file to import for it. */
  addEntry(entry: string, isEager: boolean): string {
    const own = entry.startsWith('sdk')
      ? 'auto/sdk.js'
      : entry === 'scene-player.classic'
        ? CLASSIC
        : undefined;
    if (own) return (this.#extra.add(own), own);
    const file = this.#chunks.get(entry);
    if (file) this.#wanted.add(file);
    if (file && isEager) this.#eager.add(file);
    return file ?? START;
  }

  /** The text of `START`. */
  get start(): string {
    const imports = [...this.#eager].map((file) => `import './${file}';\n`);
    return `export * from './auto.js';\n${imports.join('')}`;
  }

  /** The text of each file, by its name in `dist/cdn`. */
  async files(): Promise<Map<string, string>> {
    const optional = new Set(
      [...Object.keys(ENTRIES), 'activity', 'spine'].map((entry) => this.#chunks.get(entry)),
    );
    const files = new Map([[START, this.start]]);
    const names = new Set([START, ...this.#wanted, ...this.#extra]);
    const unread = (): string[] => [...names].filter((name) => !files.has(name));
    for (const name of names) {
      if (!files.has(name)) await read(unread(), files);
      if (name === CLASSIC) continue;
      mapImports(files.get(name)!, (specifier, isDynamic) => {
        const file = join(dirname(name), specifier);
        if (!isDynamic || !optional.has(file)) names.add(file);
        return specifier;
      });
    }
    const bundles = ['auto', ...PREBUILT.filter((each) => files.has(`${each}.js`))];
    await read(
      bundles.map((each) => `${each}.LICENSES.txt`),
      files,
    );
    return files;
  }
}

async function read(names: string[], into: Map<string, string>): Promise<void> {
  await disk.prepare?.(names.map((name) => disk.kit + name));
  for (const name of names) into.set(name, readText(disk.kit + name));
}
