import { mkdirSync, readFileSync, readdirSync, realpathSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { useDisk } from '../delivery/disk.js';
import { messageOf } from '../engine/values/errors.js';

export { readText } from '../delivery/disk.js';

export const CDN = fileURLToPath(new URL('../cdn/', import.meta.url));

const REASONS: Record<string, string | undefined> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder. Name the files in it',
};

const reasonOf = (error: unknown): string =>
  REASONS[(error as NodeJS.ErrnoException).code!] ?? messageOf(error);

export function readBytes(path: string): Uint8Array<ArrayBuffer> {
  try {
    return new Uint8Array(readFileSync(path));
  } catch (error) {
    throw new Error(`Cannot open "${path}": ${reasonOf(error)}.`, { cause: error });
  }
}

export function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

useDisk({
  ...{ kit: CDN, isFile, readBytes },
  namesIn: (path) =>
    statSync(path, { throwIfNoEntry: false })?.isDirectory()
      ? readdirSync(path, { recursive: true, encoding: 'utf8' })
      : undefined,
});

/** `sources` are the files that it is made from, which it must not replace. */
export function protectSources(path: string, sources: Iterable<string>): void {
  if (
    isFile(path) &&
    [...sources].some((source) => isFile(source) && realpathSync(source) === realpathSync(path))
  )
    throw new Error(`"${path}" is one of the files that it is made from. Give another name after -o.`);
}

export const writeError = (path: string, error: unknown): Error =>
  new Error(`Cannot write "${path}": ${reasonOf(error).split('. ')[0]}.`, { cause: error });

export function writeOutput(path: string, content: string | Uint8Array, sources: Iterable<string>): void {
  protectSources(path, sources);
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content);
  } catch (error) {
    throw writeError(path, error);
  }
}
