// Answers app:// requests from one folder. It imports nothing from Electron, so Node can test it.
import { readFile, realpath } from 'node:fs/promises';
import { extname, join, sep } from 'node:path';

export const SCHEME = 'app';
const HOST = 'scene';
export const HOME = `${SCHEME}://${HOST}/`;

const POLICY = [
  "default-src 'self'",
  "img-src 'self' data: blob:",
  // This handler sends no ranges, so the kit plays a video from a copy in memory.
  "media-src 'self' blob:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

const TYPES = {
  '.html': 'text/html; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.mjs': 'text/javascript; charset=utf-8',
  '.txt': 'text/plain; charset=utf-8',
  '.vtt': 'text/vtt; charset=utf-8',
  '.json': 'application/json',
  '.edn': 'application/edn',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.jpg': 'image/jpeg',
  '.jpeg': 'image/jpeg',
  '.gif': 'image/gif',
  '.webp': 'image/webp',
  '.avif': 'image/avif',
  '.mp3': 'audio/mpeg',
  '.m4a': 'audio/mp4',
  '.ogg': 'audio/ogg',
  '.wav': 'audio/wav',
  '.mp4': 'video/mp4',
  '.webm': 'video/webm',
  '.woff2': 'font/woff2',
};

/** Node gives a custom scheme no `origin`, so this compares the parts. */
export function isAppUrl(url) {
  if (!URL.canParse(url)) return false;
  const { protocol, host } = new URL(url);
  return protocol === `${SCHEME}:` && host === HOST;
}

/** The names along a URL's path. Throws if an escape is malformed, or hides a separator. */
function namesIn(url) {
  const names = new URL(url).pathname.split('/').map(decodeURIComponent);
  if (names.some((name) => /[/\\\0]/.test(name))) throw new URIError('A name holds a separator.');
  return names.at(-1) ? names : [...names, 'index.html'];
}

/** Links are followed first, so that one cannot lead out of the folder. */
async function readInside(folder, names) {
  const [root, file] = await Promise.all([realpath(folder), realpath(join(folder, ...names))]);
  return file.startsWith(root + sep) ? readFile(file) : undefined;
}

function answer(status, body, type = TYPES['.txt']) {
  const headers = {
    'content-type': type,
    'content-security-policy': POLICY,
    'x-content-type-options': 'nosniff',
  };
  return new Response(body, { status, headers });
}

/** Gives a handler for `protocol.handle`. */
export function serveFolder(folder) {
  return async ({ url, method }) => {
    if (!isAppUrl(url)) return answer(404, 'Not found');
    if (method !== 'GET') return answer(405, 'Only GET is served');
    let names;
    try {
      names = namesIn(url);
    } catch {
      return answer(400, 'Malformed path');
    }
    const body = await readInside(folder, names).catch(() => undefined);
    const type = TYPES[extname(names.at(-1)).toLowerCase()] ?? 'application/octet-stream';
    return body ? answer(200, body, type) : answer(404, 'Not found');
  };
}
