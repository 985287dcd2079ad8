import { valueTypes } from '../../sdk/internal.js';
import { nearestName, quote } from '../../sdk/standalone.js';

/** What `at` or `seek()` is given: so long after something named, or after the start. */
export interface Moment {
  name?: string;
  offset: number;
}

export const MOMENT_ADVICE = `Try a time such as "2s", or a cue's name, with an optional offset such as "+ 200ms"`;

/** Also as a clock shows it: `1:30`. */
function readTime(text: string): number | undefined {
  if (!/^\d+(:[0-5]\d){1,2}(\.\d+)?$/.test(text)) return valueTypes.duration.read(text);
  return Math.round(text.split(':').reduce((sum, part) => sum * 60 + Number(part), 0) * 1000);
}

/** `isName` tells a name that only looks like one with an offset, such as `part-2`. */
export function readMoment(input: string | number, isName: (name: string) => boolean): Moment {
  const text = String(input).trim();
  const time = /^[+-]\s*=?/.test(text) && typeof input === 'string' ? undefined : readTime(text);
  if (time !== undefined) return { offset: time };
  const [, name, sign, rest] = /^(.*?)\s*([+-])=?\s*([\d.][^+-]*)$/.exec(text) ?? [];
  const offset = sign && !isName(text) ? readTime(rest.trim()) : undefined;
  const isKnown = !name || /^(with-)?previous$/.test(name) || isName(name);
  if (offset === undefined || !isKnown)
    return { name: offset !== undefined && / /.test(text) ? name : text, offset: 0 };
  return { name: name || 'previous', offset: sign === '-' ? -offset : offset };
}

/** What is wrong with an `at`, if it names something that is not there. */
export function problemOfAt(at: string, cues: Pick<Set<string>, 'has' | 'keys'>): string | undefined {
  const { name } = readMoment(at, (each) => cues.has(each));
  if (name === undefined || cues.has(name) || /^(with-)?previous$/.test(name)) return undefined;
  const meant = nearestName(name, ['previous', 'with-previous', ...cues.keys()]);
  return `at=${quote(at)} names no cue. ${meant ? `Did you mean "${meant}"?` : `${MOMENT_ADVICE}.`}`;
}
