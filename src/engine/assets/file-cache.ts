import { fileRefusal, loadError } from '../values/urls.js';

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
      throw loadError(url, cause, error);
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

/** UTF-8, or what Windows editors save as "Unicode" or "ANSI". */
export function decodeText(bytes: ArrayBuffer): string {
  const [first] = new Uint8Array(bytes);
  const encoding = first === 0xff ? 'utf-16le' : first === 0xfe ? 'utf-16be' : 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: encoding === 'utf-8' && first !== 0xef }).decode(bytes);
  } catch {
    return new TextDecoder('windows-1252').decode(bytes);
  }
}

export const holdText = /* @__PURE__ */ fileCache('text', decodeText);
