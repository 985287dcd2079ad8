import type { Data } from '../template.js';
import { isTruthy, type Fields } from './fields.js';

export function translateFlipbook(fields: Fields): Data {
  return {
    ...fields.position,
    ...fields.size,
    ...fields.pick('prev-control', 'next-control'),
    scale: fields.scale,
    manual: true,
  };
}

/** The entries of `pages` whose objects become the book's children. An odd count drops the fillers. */
export function flipbookPages({ data, host }: Fields): Data[] {
  const pages = Array.isArray(data.pages) ? (data.pages as unknown[]).filter(host.isRecord) : [];
  return pages.length % 2 ? pages.filter((page) => !isTruthy(page['back-cover-filler?'])) : pages;
}
