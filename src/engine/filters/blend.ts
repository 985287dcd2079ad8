// Blends two lists of filters, as CSS does: one that a list lacks starts from doing nothing.
import type { PropDefinition } from '../props/definitions.js';
import { blendColors, type ColorValue } from '../values/color.js';
import { kebabCase } from '../values/names.js';
import { blendNumbers } from '../values/types.js';
import { FILTERS } from './catalog.js';
import type { FilterEntry } from './read.js';

const CLEAR = '#00000000';

function withoutEffect(entry: FilterEntry): FilterEntry {
  const { name } = entry;
  if (/brightness|contrast|saturate/.test(name)) return { ...entry, value: 1 };
  const none = { value: 0, x: 0, y: 0, blur: 0, width: 0, outerStrength: 0, innerStrength: 0 };
  return { ...entry, ...none, ...(name.endsWith('shadow') && { distance: 0, color: CLEAR }) };
}

function blendEntries(given: FilterEntry, from: FilterEntry, to: FilterEntry, t: number): FilterEntry {
  const params: Record<string, PropDefinition | undefined> = FILTERS[given.name];
  const valueOf = (key: string): unknown => {
    const [a, b] = [from[key], to[key]];
    if (key === 'color') return blendColors(a as ColorValue, b as ColorValue, t);
    if (typeof a !== 'number' || typeof b !== 'number') return t < 0.5 ? a : b;
    const { min = -Infinity, max = Infinity } = params[kebabCase(key)]!;
    return Math.max(min, Math.min(max, blendNumbers(a, b, t)));
  };
  return Object.fromEntries(Object.keys(given).map((key) => [key, valueOf(key)])) as FilterEntry;
}

export function blendFilters(
  from: readonly FilterEntry[],
  to: readonly FilterEntry[],
  t: number,
): FilterEntry[] {
  const added = [...to];
  const pairs = from.map((entry) => {
    const index = added.findIndex(({ name }) => name === entry.name);
    return blendEntries(entry, entry, index < 0 ? withoutEffect(entry) : added.splice(index, 1)[0], t);
  });
  return [...pairs, ...added.map((entry) => blendEntries(entry, withoutEffect(entry), entry, t))];
}
