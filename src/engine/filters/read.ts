import { onDemand } from '../assets/on-demand.js';
import { quote } from '../values/errors.js';
import { camelCase, nearestName } from '../values/names.js';
import {
  compileProp,
  explainRefusal,
  readProp,
  type Prop,
  type PropDefinition,
} from '../props/definitions.js';
import { readCall, words } from '../values/css-text.js';
import { isRecord, listItems, readNumber } from '../values/numbers.js';
import { valueTypes, type ValueType } from '../values/types.js';
import * as blendModule from './blend.js';
import { FILTERS } from './catalog.js';

export type FilterName = keyof typeof FILTERS;
export type FilterParams = Readonly<Record<string, number | string | boolean | undefined>>;

/** A filter and its parameters: `{name: 'glow', color: 'gold'}`. */
export interface FilterEntry extends FilterParams {
  readonly name: FilterName;
}

/** What people call the single parameter of a filter such as blur. */
const VALUE_SYNONYMS = ['amount', 'radius', 'strength', 'angle'];
const paramsByFilter = new Map<string, Prop[]>();

function paramsOf(name: FilterName): Prop[] {
  if (!paramsByFilter.has(name)) {
    const entries = Object.entries<PropDefinition>(FILTERS[name]);
    paramsByFilter.set(
      name,
      entries.map(([key, definition]) => compileProp(key, definition)),
    );
  }
  return paramsByFilter.get(name)!;
}

/** Gives names to the values of `glow(12 gold)`: a colour goes to `color`, the rest in order. */
function nameValues(params: Prop[], values: unknown[]): [string, unknown][] {
  const color = params.find((param) => param.type === valueTypes.color);
  const ordered = params.filter((param) => param !== color);
  return values.map((value) => {
    const isColor = typeof value === 'string' && (value.startsWith('0x') || readNumber(value) === undefined);
    return [(color && isColor ? color : ordered.shift())?.name ?? String(value), value];
  });
}

/** The entry with every parameter typed and present, or a sentence on what is wrong with it. */
function readEntry(input: unknown): FilterEntry | string {
  const call = typeof input === 'string' ? readCall(input) : undefined;
  const typed = isRecord(input) ? input.name : (call?.name ?? input);
  const name = (typeof typed === 'string' ? typed.trim().toLowerCase() : '') as FilterName;
  if (!Object.hasOwn(FILTERS, name)) {
    const known = Object.keys(FILTERS);
    return `${quote(typed)} is not a filter. Try ${nearestName(name, known) ?? known.join(', ')}.`;
  }

  const params = paramsOf(name);
  const entry: Record<string, unknown> = { name };
  for (const param of params) entry[param.name] = param.default;
  const given = isRecord(input) ? Object.entries(input) : nameValues(params, words(call?.body ?? ''));
  for (const [key, raw] of given) {
    if (key === 'name' || raw == null) continue;
    const wanted = VALUE_SYNONYMS.includes(key) ? 'value' : camelCase(key);
    const param = params.find((candidate) => candidate.name === wanted);
    if (!param) return `${name} has no ${quote(key)}. Try ${params.map((p) => p.attribute).join(', ')}.`;
    entry[param.name] = readProp(param, raw);
    if (entry[param.name] === undefined) return `In ${name}, ${explainRefusal(param, raw)}`;
  }
  return Object.freeze(entry) as FilterEntry;
}

const readEntries = (input: unknown): (FilterEntry | string)[] =>
  listItems(input)
    .filter((item) => item !== 'none')
    .map(readEntry);

const blender = /* @__PURE__ */ onDemand(blendModule);

export const filterList: ValueType<readonly FilterEntry[], string | readonly (FilterEntry | string)[]> = {
  read: (input) => Object.freeze(readEntries(input).filter((entry) => typeof entry !== 'string')),
  expects: 'a list of filters. Try "blur(4) glow"',
  blend: (from, to, t) => blender.current?.blendFilters(from, to, t) ?? from,
  blender,
  problems: (input) => readEntries(input).filter((entry) => typeof entry === 'string'),
};

const hasName = (entry: FilterEntry, name: string): boolean =>
  entry.name === String(name).trim().toLowerCase();

/** The list with this filter in place of its namesake, or at the end. */
export function withFilter(list: unknown, name: string, params?: FilterParams | number | string): unknown[] {
  const entries: unknown[] = [...(list as FilterEntry[])];
  const added = isRecord(params) ? { ...params, name } : `${name}(${params ?? ''})`;
  const index = (list as FilterEntry[]).findIndex((entry) => hasName(entry, name));
  // A faulty filter is passed on to be reported, but must not displace one that works.
  entries[index < 0 || typeof readEntry(added) === 'string' ? entries.length : index] = added;
  return entries;
}

export function withoutFilter(list: unknown, name: string): FilterEntry[] {
  return (list as FilterEntry[]).filter((entry) => !hasName(entry, name));
}
