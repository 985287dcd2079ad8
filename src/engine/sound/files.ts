import { fileRefusal, showUrl } from '../assets/image-file.js';
import type { Loads } from '../assets/loads.js';
import { sceneError } from '../values/errors.js';

/** Gets the file at an absolute URL, and keeps it until `signal` aborts. Rejects with an `asset` error. */
export type FileCache<Content> = (url: string, signal: AbortSignal) => Promise<Content>;

/** Files of one kind, each fetched and read once for as long as anything on the page holds it. */
export function fileCache<Content>(
  kind: string,
  read: (bytes: ArrayBuffer) => Content | Promise<Content>,
): FileCache<Content> {
  const files = new Map<string, { content: Promise<Content>; holders: number; abort: AbortController }>();

  async function load(url: string, signal: AbortSignal): Promise<Content> {
    let cause = fileRefusal(url) ?? 'Its server cannot be reached, or refused CORS.';
    try {
      const response = await fetch(url, { signal });
      cause = `Its server answered ${response.status}.`;
      if (!response.ok) throw new Error(cause);
      cause = `It is not ${kind}.`;
      return await read(await response.arrayBuffer());
    } catch (error) {
      throw sceneError('asset', `Could not load "${showUrl(url)}". ${cause}`, error);
    }
  }

  return (url, signal) => {
    const known = files.get(url);
    const abort = known?.abort ?? new AbortController();
    const file = known ?? { content: load(url, abort.signal), holders: 0, abort };
    const forget = (): void => {
      if (files.get(url) === file) files.delete(url);
      abort.abort();
    };
    // Not at once: whatever comes next often asks for the same file.
    const release = (): void => void setTimeout(() => --file.holders || forget());
    files.set(url, file);
    file.holders++;
    if (signal.aborted) release();
    else signal.addEventListener('abort', release);
    // A failure is not remembered, so that asking again tries again.
    file.content.catch(forget);
    return file.content;
  };
}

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
