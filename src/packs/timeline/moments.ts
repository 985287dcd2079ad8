import { readClockTime } from '../../sdk/internal.js';
import { nearestName, quote, sceneError } from '../../sdk/standalone.js';

/** What `at` or `seek()` is given: so long after something named, or after the start. */
export interface Moment {
  name?: string;
  offset: number;
}

export const NO_AT = 'It has no "at". To start it later, put it in a <scene-clip at>.';

const ADVICE = `Try a time such as "2s", or a cue's name, with an optional offset such as "+ 200ms"`;

/** `isName` tells a name that only looks like one with an offset, such as `part-2`. */
export function readMoment(input: string | number, isName: (name: string) => boolean): Moment {
  const text = String(input).trim();
  const time = /^[+-]\s*=?/.test(text) && typeof input === 'string' ? undefined : readClockTime(text);
  if (time !== undefined) return { offset: time };
  const [, name, sign, rest] = /^(.*?)\s*([+-])=?\s*([\d.][^+-]*)$/.exec(text) ?? [];
  const offset = sign && !isName(text) ? readClockTime(rest.trim()) : undefined;
  const isKnown = !name || /^(with-)?previous$/.test(name) || isName(name);
  if (offset === undefined || !isKnown)
    return { name: offset !== undefined && / /.test(text) ? name : text, offset: 0 };
  return { name: name || 'previous', offset: sign === '-' ? -offset : offset };
}

function adviceOn(name: string, known: string[]): string {
  const meant = nearestName(name, known);
  return meant ? `Did you mean "${meant}"?` : `${ADVICE}.`;
}

/** The time that `seek()` is asked for. Throws if it is no time, and names no cue. */
export function timeOfSeek(target: string | number, cues: { name: string; time: number }[]): number {
  const names = cues.map(({ name }) => name);
  const { name, offset } = readMoment(target, (each) => names.includes(each));
  if (name === undefined) return offset;
  if (name && names.includes(name)) return cues[names.indexOf(name)].time + offset;
  throw sceneError(
    typeof target === 'string' ? 'missing-reference' : 'bad-value',
    `seek: ${quote(target)} is no time, and names no cue. ${adviceOn(name, names)}`,
  );
}

/** What is wrong with an `at`, if it names something that is not there. */
export function problemOfAt(at: string, cues: Pick<Set<string>, 'has' | 'keys'>): string | undefined {
  const { name } = readMoment(at, (each) => cues.has(each));
  if (name === undefined || cues.has(name) || /^(with-)?previous$/.test(name)) return undefined;
  return `at=${quote(at)} names no cue. ${adviceOn(name, ['previous', 'with-previous', ...cues.keys()])}`;
}
