// Serves the editor and the page's folder on loopback, to the one page that has its token.
import { randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { watchFile } from 'node:fs';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { basename, join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { importsFrom } from '../../delivery/packs.js';
import { escapeMarkup } from '../../delivery/page/html.js';
import { messageOf } from '../../engine/values/errors.js';
import { CDN, isFile } from '../files.js';
import { sendFile } from '../send-file.js';
import type { PageFile, Version } from './page-file.js';

/** The path under which the command's own addresses are. No file of the folder can have it, since it is hidden. */
const OWN = '/.editor/';
const OF_PACKAGE = /^(cdn\/[\w./-]+|cli\/edit\/client\.js|editor\/source\/patches\.js)$/;
/** How often the file is looked at, in ms. Polling also sees a file that is replaced, or on a shared drive. */
const POLL = 200;

const HEADERS = {
  'cache-control': 'no-store',
  'referrer-policy': 'same-origin',
  'x-content-type-options': 'nosniff',
  'cross-origin-resource-policy': 'same-origin',
};

function editorPage(file: PageFile, modules: string[]): string {
  const imports = { ...importsFrom(`${OWN}cdn/`), 'scene-player/editor': `${OWN}cdn/editor.js` };
  const name = escapeMarkup(basename(file.path));
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${name} – scene-player</title>
<link rel="icon" href="data:,">
<style>body { margin: 0 } h1 { display: inline; font: inherit; font-weight: 600 }</style>
<script type="importmap">${JSON.stringify({ imports })}</script>
<script type="module">import 'scene-player/editor'; import 'scene-player/spine';</script>
${modules.map((url) => `<script type="module" src="/${escapeMarkup(url)}"></script>`).join('\n')}
<script type="module" src="${OWN}cli/edit/client.js"></script>
<main><scene-editor name="${name}" data-path="${escapeMarkup(file.path)}" data-opened="${escapeMarkup(encodeURIComponent(JSON.stringify(file.read())))}">
  <span slot="status"><h1>${name}</h1> · <span role="status"></span></span>
</scene-editor></main>`;
}

function sendJson(response: ServerResponse, value: unknown, status = 200): void {
  response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(value));
}

async function change(
  file: PageFile,
  url: URL,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const body = await buffer(request);
  if (url.pathname === `${OWN}asset`)
    return sendJson(response, file.addAsset(url.searchParams.get('name') ?? '', body));
  if (![`${OWN}page`, `${OWN}aside`].includes(url.pathname)) return void response.writeHead(404).end();
  const given = JSON.parse(body.toString()) as Version | null;
  if (typeof given?.text !== 'string') return sendJson(response, 'It has no text.', 400);
  if (url.pathname === `${OWN}aside`) return sendJson(response, file.setAside(given.text));
  const version = file.write(given);
  sendJson(response, version ?? 'The file has changed.', version ? 200 : 409);
}

async function read(
  file: PageFile,
  { pathname }: URL,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  if (pathname === `${OWN}page`) return sendJson(response, file.read());
  const name = decodeURIComponent(pathname);
  const own = name.startsWith(OWN) ? name.slice(OWN.length) : '';
  const path = OF_PACKAGE.test(own) && !own.includes('..') ? join(CDN, '..', own) : file.find(name);
  if (!path || !isFile(path)) return void response.writeHead(404).end();
  // A page or an SVG of the folder that is opened by itself must not pass for the editor.
  response.setHeader('content-security-policy', 'sandbox');
  await sendFile(path, request, response);
}

/** Gives the address to open. `modules` are URLs in the folder, which the editor's page loads. */
export async function serve(file: PageFile, port: number, modules: string[]): Promise<string> {
  const token = randomBytes(24).toString('hex');
  const isToken = (given: unknown): boolean =>
    typeof given === 'string' &&
    Buffer.byteLength(given) === token.length &&
    timingSafeEqual(Buffer.from(given), Buffer.from(token));
  const watchers = new Set<ServerResponse>();

  async function answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const { host = '', origin, cookie = '', 'sec-fetch-site': site = 'none' } = request.headers;
    const url = new URL(request.url!, 'http://localhost');
    const isRead = request.method === 'GET' || request.method === 'HEAD';
    const isEditor = isRead && url.pathname === '/';
    // A browser sends a cookie to every port, and whichever page asks. So it only serves for reading.
    const inCookie = new RegExp(`(?:^|; )editor-${port}=(\\w+)`).exec(cookie)?.[1];
    const isOwn =
      [`127.0.0.1:${port}`, `localhost:${port}`].includes(host) &&
      (origin ? origin === `http://${host}` : isRead) &&
      (isEditor || site === 'same-origin' || site === 'none') &&
      isToken(isEditor ? url.searchParams.get('token') : isRead ? inCookie : request.headers['x-token']);
    for (const [name, value] of Object.entries(HEADERS)) response.setHeader(name, value);
    if (!isOwn)
      response
        .writeHead(403, { 'content-type': 'text/plain' })
        .end('Open the address that "scene-player edit" has printed.');
    else if (isEditor)
      response
        .writeHead(200, {
          'content-type': 'text/html; charset=utf-8',
          'content-security-policy': "frame-ancestors 'none'",
          'set-cookie': `editor-${port}=${token}; HttpOnly; SameSite=Strict`,
        })
        .end(editorPage(file, modules));
    else if (isRead && url.pathname === `${OWN}changes`) {
      watchers.add(response.on('close', () => watchers.delete(response)));
      response.writeHead(200, { 'content-type': 'text/event-stream' }).write('data:\n\n');
    } else await (isRead ? read : change)(file, url, request, response);
  }

  const server = createServer((request, response) => {
    answer(request, response).catch((error: unknown) =>
      response.headersSent
        ? response.destroy()
        : sendJson(
            response,
            messageOf(error),
            error instanceof URIError || error instanceof SyntaxError ? 400 : 500,
          ),
    );
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  ({ port } = server.address() as AddressInfo);
  watchFile(file.path, { interval: POLL }, () => watchers.forEach((watcher) => watcher.write('data:\n\n')));
  return `http://127.0.0.1:${port}/?token=${token}`;
}
