import type { TemplateSource } from '../../engine/scene/template-host.js';
import { LIMITS, checkTemplate, type ReadingTools, type Template } from '../template.js';
import { looksLikeEdn, readEdn } from './edn.js';
import { readJson } from './json.js';
import type { SyntaxFault } from './syntax.js';

interface Reader extends ReadingTools {
  readonly baseUrl?: string;
  readonly signal?: AbortSignal;
  report?(this: void, code: 'bad-value', message: string): unknown;
}

function decode(bytes: Uint8Array): string {
  const [first, second] = bytes;
  const isBigEndian = (first === 0xfe && second === 0xff) || (first === 0 && second > 0);
  const isLittleEndian = (first === 0xff && second === 0xfe) || (first > 0 && second === 0);
  if (isBigEndian || isLittleEndian)
    return new TextDecoder(isBigEndian ? 'utf-16be' : 'utf-16le').decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    // What Windows editors call ANSI.
    return new TextDecoder('windows-1252').decode(bytes);
  }
}

function parse(text: string, origin: string, { quote, report, sceneError }: Reader): unknown {
  if (/^\s*</.test(text)) {
    throw sceneError(
      'bad-template',
      `${origin} is an HTML page, not a template. The server may have sent an error page; check the URL.`,
    );
  }
  if (/^\s*```/.test(text))
    throw sceneError(
      'bad-template',
      `${origin} is in a Markdown code block. Remove the lines with backticks.`,
    );
  if (!text.trim()) throw sceneError('bad-template', `${origin} is empty.`);
  const isEdn = looksLikeEdn(text);
  try {
    const repeats = new Set<string>();
    const data = (isEdn ? readEdn : readJson)(text, (key) => repeats.add(key));
    for (const key of [...repeats].slice(0, 20))
      report?.(
        'bad-value',
        `${origin} has the key ${quote(key)} twice in one map. Only the last one counts.`,
      );
    return data;
  } catch (error) {
    const { isLimit, message } = error as SyntaxFault;
    throw sceneError(
      isLimit ? 'limit' : 'bad-template',
      `${origin} is not valid ${isEdn ? 'EDN' : 'JSON'}, at ${message}`,
      error,
    );
  }
}

const tooLarge = (origin: string, { sceneError }: Reader): Error =>
  sceneError('limit', `${origin} is larger than 20 MB, which is the limit.`);

/** Stops early, so that an object that shares its parts cannot take for ever to measure. */
function checkSize(source: unknown, host: Reader): void {
  let size = 0;
  JSON.stringify(source, (key, value: unknown) => {
    size += key.length + 2 + (typeof value === 'string' ? value.length : 1);
    if (size > LIMITS.bytes) throw tooLarge('The template', host);
    return value;
  });
}

// Not `instanceof`: in Node, the first use of `Response` loads its HTTP client.
const isResponse = (source: unknown): source is Response =>
  Object.prototype.toString.call(source) === '[object Response]';

function download(url: string, { signal, sceneError }: Reader): Promise<Response> {
  return fetch(url, { signal }).catch((error: unknown) => {
    signal?.throwIfAborted();
    const cause = url.startsWith('file:')
      ? 'Browsers do not let a page read file: URLs. Serve the page over HTTP, or give load() an object or a Blob.'
      : 'The server cannot be reached, or refused CORS.';
    throw sceneError('asset', `Could not load the template "${url}". ${cause}`, error);
  });
}

/** A promise that never settles must not hold up the load that overtakes it. */
function unlessAborted<Value>(promise: Promise<Value>, { signal }: Reader): Promise<Value> {
  return new Promise((resolve, reject) => {
    promise.then(resolve, reject);
    signal?.throwIfAborted();
    signal?.addEventListener('abort', () => reject(signal.reason as Error));
  });
}

/** Stops as soon as the limit is passed, however much more the server has to send. */
async function readBytes(
  stream: ReadableStream<Uint8Array<ArrayBuffer>> | null,
  origin: string,
  host: Reader,
): Promise<Uint8Array> {
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  const reader = stream?.getReader();
  let size = 0;
  for (let chunk = await reader?.read(); chunk?.value; chunk = await reader!.read()) {
    chunks.push(chunk.value);
    size += chunk.value.length;
    if (size <= LIMITS.bytes) continue;
    void reader!.cancel();
    throw tooLarge(origin, host);
  }
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}

/** The value in a file of JSON or EDN. `origin` names the file in messages. */
export async function readData(stream: Response['body'], origin: string, host: Reader): Promise<unknown> {
  return parse(decode(await readBytes(stream, origin, host)), origin, host);
}

export async function readTemplate(
  source: TemplateSource,
  host: Reader,
): Promise<{ template: Template; url?: string }> {
  const read = async (stream: Response['body'], origin: string): Promise<Template> =>
    checkTemplate(await readData(stream, origin, host), origin, host);

  if (source instanceof Promise) source = await unlessAborted(source as Promise<TemplateSource>, host);
  if (typeof source === 'string' || source instanceof URL || isResponse(source)) {
    const url = isResponse(source) ? source.url : new URL(source, host.baseUrl).href;
    // A copy, because Replay reads it again.
    const response = isResponse(source) ? source.clone() : await download(url, host);
    if (!response.ok) {
      const cause = `the server answered ${response.status}`;
      throw host.sceneError('asset', `Could not load the template "${url}": ${cause}.`);
    }
    const isInline = /^(data:|blob:|$)/.test(url);
    const template = await read(response.body, isInline ? 'The template' : `The template "${url}"`);
    return { template, url: isInline ? undefined : response.url || url };
  }
  // Not `instanceof`: a file may come from another frame.
  if (typeof (source as Blob | null)?.stream === 'function') {
    const { name } = source as File;
    return {
      template: await read((source as Blob).stream(), name ? `The template "${name}"` : 'The template'),
    };
  }
  checkSize(source, host);
  return { template: checkTemplate(source, 'The template', host) };
}
