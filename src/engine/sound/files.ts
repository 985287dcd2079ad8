import { fileCache } from '../assets/file-cache.js';
import type { Loads } from '../assets/loads.js';

/** An offline context decodes without a gesture, and without opening the speakers. */
export const holdSound = fileCache('a sound that this browser can play', (bytes) =>
  // WebKitGTK never answers for an empty file.
  bytes.byteLength
    ? new OfflineAudioContext(1, 1, 48_000).decodeAudioData(bytes)
    : Promise.reject(new Error('The file is empty.')),
);

const arrived = new WeakSet<Promise<unknown>>();

/** Makes a scene wait for a file. One that is already there is no load, and fires no progress. */
export function trackFile(loads: Loads, file: Promise<unknown>): void {
  if (arrived.has(file)) return;
  loads.track(file);
  file.then(
    () => arrived.add(file),
    () => undefined,
  );
}
