import type { SoundCue } from '../../engine/sound/playback.js';

const TIME = String.raw`((?:\d+:)?\d+:\d+(?:[.,]\d+)?)`;
const TIMING = new RegExp(String.raw`^\s*${TIME}\s*-->\s*${TIME}`);
const ENTITIES: Record<string, string> = { '&amp;': '&', '&lt;': '<', '&gt;': '>', '&nbsp;': '\u00a0' };

const readTime = (text: string): number =>
  Math.round(text.split(':').reduce((sum, part) => sum * 60 + Number(part.replace(',', '.')), 0) * 1000);

/** The browser knows the rarer entities. It is given only the entity, never markup. */
function readEntity(entity: string): string {
  try {
    return ENTITIES[entity] ?? new DOMParser().parseFromString(`<p>${entity}`, 'text/html').body.textContent;
  } catch {
    return entity;
  }
}

const plainText = (markup: string): string =>
  markup
    .replace(/<rt>[^<]*|<\/?[a-z][^<>]*>|<[\d:.]+>|\{\\[^{}]*\}/gi, '')
    .replace(/&#?\w+;/g, readEntity)
    .trim();

/** The cues of a WebVTT file, as plain text. Throws if it is some other kind of file. */
export function parseWebVtt(file: string): SoundCue[] {
  const cues: SoundCue[] = [];
  const lines = file.split(/\r\n?|\n/);
  // In WebVTT only an empty line ends a cue.
  const isEnd = (line = ''): boolean => !(/^\s*WEBVTT/.test(lines[0]) ? line : line.trim());
  lines.forEach((line, index) => {
    const timing = TIMING.exec(line);
    if (!timing) return;
    let last = index + 1;
    while (!isEnd(lines[last]) && !TIMING.test(lines[last])) last++;
    const text = plainText(lines.slice(index + 1, last).join('\n'));
    if (text) cues.push({ start: readTime(timing[1]), end: readTime(timing[2]), text });
  });
  if (!cues.length && !/^\s*WEBVTT/.test(file)) throw new Error('It has no header and no cues.');
  return cues;
}
