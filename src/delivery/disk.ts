// The files that pages and packages are made from: a real disk for the commands, and a server for the editor.
import { decodeText } from '../engine/assets/file-cache.js';

export interface Disk {
  /** The folder that has the files of `dist/cdn`, with a slash at its end. */
  kit: string;
  isFile(path: string): boolean;
  readBytes(path: string): Uint8Array<ArrayBuffer>;
  /** The names of all that is in a folder, at any depth. Nothing if it is no folder. */
  namesIn(path: string): string[] | undefined;
  /** Gets files ready to be read, if that takes time. */
  prepare?(paths: string[]): Promise<unknown>;
}

export let disk: Disk;

export const useDisk = (given: Disk): void => void (disk = given);
export const isFile = (path: string): boolean => disk.isFile(path);
export const readBytes = (path: string): Uint8Array<ArrayBuffer> => disk.readBytes(path);
export const readText = (path: string): string => decodeText(readBytes(path).buffer);
