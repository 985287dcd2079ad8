// Gives the browser the page, its files and the kit, and takes the film back. It listens on loopback only.
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join, relative } from 'pathe';
import { buffer } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { CDN, isFile } from '../files.js';
import { mediaTypeOf } from '../../delivery/pack/media-types.js';
import { toUrl } from '../../delivery/page/urls.js';
import { sendFile } from '../send-file.js';
import type { Job, News } from './driver.js';

/** The path under which the command's own addresses are. */
export const OWN = '/.render/';

export interface Site {
  /** The folder that `/` stands for. */
  top: string;
  page: string;
  kitFolder: string;
  /** What stands in for files, by path. */
  texts: Map<string, string>;
  job: Job;
  onNews(news: News): void;
  onBytes(bytes: Uint8Array, position: number): void;
  onFailure(error: unknown): void;
}

/** The file for a path of a URL. Hidden files, and all that is above the top, are not served. */
function fileFor(name: string, { top, kitFolder }: Site): string | undefined {
  if (name === `${OWN}driver.js`) return fileURLToPath(new URL('driver.js', import.meta.url));
  const isOwn = name.startsWith(`${OWN}kit/`);
  const rest = isOwn ? name.slice(`${OWN}kit/`.length) : name;
  if (rest.split(/[\\/]/).includes('..')) return undefined;
  const path = join(isOwn ? kitFolder : top, rest);
  return /(^|[\\/])\./.test(rest) ? undefined : path;
}

async function answer(site: Site, request: IncomingMessage, response: ServerResponse): Promise<void> {
  const { pathname, searchParams } = new URL(request.url!, 'http://localhost');
  if (pathname === `${OWN}job.js`)
    return void response
      .writeHead(200, { 'content-type': 'text/javascript' })
      .end(`globalThis.renderJob = ${JSON.stringify(site.job)};`);
  if (pathname === `${OWN}alive`)
    return void response.on('close', () =>
      site.onFailure(new Error('The page has crashed or gone elsewhere.')),
    );
  if (request.method === 'POST' && pathname.startsWith(OWN)) {
    const body = await buffer(request);
    if (pathname === `${OWN}file`) site.onBytes(body, Number(searchParams.get('position')));
    else site.onNews(JSON.parse(body.toString()) as News);
    return void response.end();
  }
  const path = fileFor(decodeURIComponent(pathname), site) ?? '';
  if (site.texts.has(path)) {
    const type = path === site.page ? 'text/html' : mediaTypeOf(path);
    return void response
      .writeHead(200, { 'content-type': `${type}; charset=utf-8` })
      .end(site.texts.get(path));
  }
  const ofKit = path.startsWith(`${site.kitFolder}/`) ? join(CDN, relative(site.kitFolder, path)) : '';
  const file = [ofKit, path].find(isFile);
  if (file) await sendFile(file, request, response);
  else response.writeHead(404).end();
}

/** Gives the address to open, and a function that stops it. Only a browser that has opened that address is served. */
export async function serve(site: Site): Promise<{ url: string; close(): void }> {
  const key = randomUUID();
  const server = createServer({ requestTimeout: 0 }, (request, response) => {
    if (request.url === `/${key}`) {
      const location = `/${toUrl(relative(site.top, site.page))}`;
      response.writeHead(302, { location, 'set-cookie': `render=${key}; HttpOnly; SameSite=Lax` }).end();
    } else if (!request.headers.cookie?.includes(key)) response.writeHead(403).end();
    else
      answer(site, request, response).catch((error: unknown) =>
        error instanceof URIError ? response.writeHead(404).end() : site.onFailure(error),
      );
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/${key}`,
    close: () => void (server.close(), server.closeAllConnections()),
  };
}
