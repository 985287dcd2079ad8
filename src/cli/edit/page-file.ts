import { createHash, randomUUID } from 'node:crypto';
import {
  accessSync,
  chmodSync,
  constants,
  existsSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, extname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { toUrl } from '../../delivery/page/urls.js';
import { isFile } from '../files.js';
import { decodePage } from './encodings.js';

export interface Version {
  text: string;
  /** Stands for the bytes on the disk. */
  version: string;
}

const hashOf = (bytes: Buffer): string => createHash('sha256').update(bytes).digest('hex');

/** The page that is edited, and its folder. It need not exist until it is first saved. */
export class PageFile {
  readonly path: string;
  readonly folder: string;

  constructor(path: string) {
    this.folder = realpathSync(dirname(resolve(path)));
    // A link must stay a link.
    this.path = existsSync(path) ? realpathSync(path) : join(this.folder, basename(path));
  }

  read(): Version {
    const bytes = this.#bytes();
    return { text: decodePage(bytes).text, version: hashOf(bytes) };
  }

  /** Gives the new version, or nothing if the file is no longer at `version`. A crash leaves the old file or the new one. */
  write({ text, version }: Version): string | undefined {
    const bytes = decodePage(this.#bytes()).encode(text);
    const draft = join(dirname(this.path), `.${basename(this.path)}.${randomUUID()}`);
    try {
      writeFileSync(draft, bytes, { flag: 'wx', flush: true });
      if (isFile(this.path)) {
        accessSync(this.path, constants.W_OK);
        chmodSync(draft, statSync(this.path).mode);
      }
      // As late as can be.
      if (hashOf(this.#bytes()) !== version) return undefined;
      renameSync(draft, this.path);
      return hashOf(bytes);
    } finally {
      rmSync(draft, { force: true });
    }
  }

  /** Keeps a text that could not be saved, and gives its name. */
  setAside(text: string): string {
    const name = `${basename(this.path, extname(this.path))}.unsaved.html`;
    return this.#add(this.folder, name, decodePage(this.#bytes()).encode(text));
  }

  /** Gives its URL. One that is beside the page already is not copied. */
  addAsset(given: string, bytes: Buffer): string {
    const name =
      given
        .replace(/.*[\\/]/s, '')
        .replace(/[\p{Cc}<>:"|?*#%\s]+/gu, '-')
        .replace(/^\.+/, '')
        .slice(-100) || 'file';
    const beside = this.find(name);
    if (beside && readFileSync(beside).equals(bytes)) return toUrl(name);
    const folder = join(this.folder, 'assets');
    if (!existsSync(folder)) mkdirSync(folder);
    if (!this.#holds(folder)) throw new Error('"assets" is a link that leads out of the folder of the page.');
    return `assets/${toUrl(this.#add(folder, name, bytes))}`;
  }

  /** The file for the path of a URL, unless it is hidden or lies outside the folder, also by a link. */
  find(name: string): string | undefined {
    const path = join(this.folder, name);
    return !/(^|[\\/])\./.test(name) && isFile(path) && this.#holds(path) ? path : undefined;
  }

  #holds(path: string): boolean {
    const way = relative(this.folder, realpathSync(path));
    return way.split(sep)[0] !== '..' && !isAbsolute(way);
  }

  /** Never over another file. */
  #add(folder: string, wanted: string, bytes: Buffer): string {
    for (let number = 1; ; number++) {
      const name = number === 1 ? wanted : `${basename(wanted, extname(wanted))}-${number}${extname(wanted)}`;
      const path = join(folder, name);
      if (isFile(path) && readFileSync(path).equals(bytes)) return name;
      try {
        writeFileSync(path, bytes, { flag: 'wx', flush: true });
        return name;
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
      }
    }
  }

  #bytes(): Buffer {
    return existsSync(this.path) ? readFileSync(this.path) : Buffer.alloc(0);
  }
}
