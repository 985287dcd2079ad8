import { createReadStream, statSync } from 'node:fs';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { pipeline } from 'node:stream/promises';
import { mediaTypeOf } from '../delivery/pack/media-types.js';

export async function sendFile(
  path: string,
  { headers }: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const { size } = statSync(path);
  const [isRange, first = '0', last] = /^bytes=(\d+)-(\d*)$/.exec(headers.range ?? '') ?? [];
  const [start, end] = [Number(first), Math.min(size - 1, Number(last || Infinity))];
  if (start > end) return void response.writeHead(isRange ? 416 : 200).end();
  response.writeHead(isRange ? 206 : 200, {
    'content-type': mediaTypeOf(path),
    'content-length': end - start + 1,
    'accept-ranges': 'bytes',
    ...(isRange && { 'content-range': `bytes ${start}-${end}/${size}` }),
  });
  // A video drops the requests that it no longer needs.
  await pipeline(createReadStream(path, { start, end }), response).catch(() => undefined);
}
