// An action's times may be written as attributes are, with a unit. Each key has a unit of its own without one.
import { isMap, numberOf, textOf, type Data } from '../values.js';

/** The milliseconds that a bare number stands for, by key. */
type Units = Record<string, number | undefined>;

const SECONDS: Units = { start: 1000, end: 1000, duration: 1000, at: 1000 };
const MILLISECONDS: Units = { interval: 1, 'emit-interval': 1, 'kill-after': 1 };
const SPEECH: Units = { ...SECONDS, offset: 1000 };
const BY_TYPE = new Map<string, Units>([
  ['empty', { duration: 1 }],
  ['audio', { ...SECONDS, offset: 1 }],
  ['animation-sequence', SPEECH],
  ['text-animation', SPEECH],
  ['play-video', SECONDS],
]);

function convert(map: Data, units: Units, report: (text: string) => void): Data {
  let result = map;
  for (const key in units) {
    const text = map[key];
    if (typeof text !== 'string' || !text.trim() || numberOf(text) !== undefined) continue;
    const [, digits, unit] = /^(.*?)(m?s)$/i.exec(text.trim()) ?? [];
    const number = numberOf(digits);
    if (number === undefined)
      report(`"${key}" is "${text.slice(0, 40)}", which is not a time. Try "2s" or "500ms".`);
    else result = { ...result, [key]: (number * (unit.length > 1 ? 1 : 1000)) / units[key]! };
  }
  return result;
}

/** The action, or a copy of it with plain numbers for its times. */
export function withPlainTimes(action: Data, report: (text: string) => void): Data {
  const type = textOf(action.type);
  const plain = convert(action, BY_TYPE.get(type) ?? MILLISECONDS, report);
  const { to, data } = plain;
  if (type === 'transition' && isMap(to)) return { ...plain, to: convert(to, { duration: 1000 }, report) };
  if (BY_TYPE.get(type) !== SPEECH || !Array.isArray(data)) return plain;
  const cues = data.map((cue: unknown) => (isMap(cue) ? convert(cue, SECONDS, report) : cue));
  return cues.some((cue, i) => cue !== data[i]) ? { ...plain, data: cues } : plain;
}
