import { strFromU8, strToU8 } from 'fflate';
import { extname } from 'pathe';

const TYPES = new Map(
  Object.entries({
    'image/': 'png jpeg gif webp avif bmp',
    'audio/': 'wav ogg opus aac flac',
    'video/': 'mp4 webm',
    'font/': 'woff woff2 ttf otf',
    'text/': 'css html vtt',
    'application/': 'json pdf',
  }).flatMap(([kind, names]) => names.split(' ').map((name) => [name, kind + name])),
);
const OTHERS = new Map(
  Object.entries({
    jpg: 'image/jpeg',
    svg: 'image/svg+xml',
    ico: 'image/x-icon',
    mp3: 'audio/mpeg',
    m4a: 'audio/mp4',
    mov: 'video/mp4',
    js: 'text/javascript',
    mjs: 'text/javascript',
  }),
);

export function mediaTypeOf(name: string): string {
  const extension = extname(name).slice(1).toLowerCase();
  return OTHERS.get(extension) ?? TYPES.get(extension) ?? 'application/octet-stream';
}

/** The browser's own is many times as fast, where it has one. */
const toBase64 = (bytes: Uint8Array & { toBase64?(): string }): string =>
  bytes.toBase64?.() ?? btoa(strFromU8(bytes, true));

export function toDataUrl(name: string, content: Uint8Array | string): string {
  const isText = typeof content === 'string';
  return `data:${mediaTypeOf(name)}${isText ? ';charset=utf-8' : ''};base64,${toBase64(isText ? strToU8(content) : content)}`;
}
