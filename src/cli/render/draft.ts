import {
  closeSync,
  createReadStream,
  createWriteStream,
  ftruncateSync,
  mkdirSync,
  openSync,
  renameSync,
  rmSync,
  statSync,
  writeSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { writeError } from '../files.js';

/** A file that is being written. It has no name until it is whole, so that not even a kill leaves half of it. */
export class Draft {
  size = 0;

  readonly #path: string;
  readonly #temporary: string;
  readonly #file: number;

  constructor(path: string) {
    this.#path = path;
    this.#temporary = join(dirname(path), `.${basename(path).slice(0, 100)}.${process.pid}.part`);
    try {
      if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) throw new Error('it is a folder');
      mkdirSync(dirname(path), { recursive: true });
      this.#file = openSync(this.#temporary, 'w+');
      rmSync(this.#temporary);
    } catch (error) {
      throw writeError(path, error);
    }
  }

  write(bytes: Uint8Array, position: number): void {
    try {
      for (let done = 0; done < bytes.length;)
        done += writeSync(this.#file, bytes, done, bytes.length - done, position + done);
    } catch (error) {
      throw writeError(this.#path, error);
    }
    this.size = Math.max(this.size, position + bytes.length);
  }

  clear(): void {
    ftruncateSync(this.#file, (this.size = 0));
  }

  async keep(): Promise<void> {
    const copy = `${this.#temporary}2`;
    try {
      await pipeline(
        createReadStream('', { fd: this.#file, start: 0, autoClose: false }),
        createWriteStream(copy),
      );
      renameSync(copy, this.#path);
    } catch (error) {
      rmSync(copy, { force: true });
      throw writeError(this.#path, error);
    }
  }

  close(): void {
    closeSync(this.#file);
  }
}
