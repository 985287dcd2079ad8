import type { Data } from '../template.js';
import { isTruthy, type Fields } from './fields.js';

const FRAME = 1000 / 60;

/** The keys that each filter reads. The original ignores any other. */
const KEYS = new Map<unknown, string[]>([
  ['glow', ['color', 'distance', 'outer-strength', 'inner-strength', 'quality']],
  ['outline', ['width', 'color', 'quality']],
  ['shadow', ['distance', 'color', 'blur']],
  ['pulsation', ['speed', 'no-interval']],
  ['alpha-pulsation', ['speed', 'no-interval']],
  ['glow-pulsation', ['min-value', 'max-value', 'color']],
]);

/** A filter of the original format as the `filters` prop takes it. */
export function translateFilter(filter: Data, fields: Fields): Data {
  const { name } = filter;
  const level = (): number => Math.max(0, 1 + (fields.number('value', filter) ?? 0));
  if (name === 'brightness') return { name, value: level() };
  if (name === 'hue') return { name: 'saturate', value: level(), weights: 'equal' };
  if (name === 'grayscale') return { name, weights: 'equal' };

  const keys = KEYS.get(name);
  if (!keys) return filter;
  const params = Object.fromEntries(
    keys.filter((key) => filter[key] != null).map((key) => [key, filter[key]]),
  );
  if (name === 'outline') return { name, width: 0, ...params };
  if (name !== 'glow-pulsation') return { name, ...params };
  return { name, 'max-value': 1, ...params, duration: (fields.number('duration', filter) ?? 800) * FRAME };
}

function expandShorthands({ filter, brightness, highlight, eager }: Data): Data[] {
  const filters: Data[] = [];
  if (filter === 'grayscale') filters.push({ name: filter });
  if (filter === 'brighten' || filter === 'hue')
    filters.push({ name: filter === 'hue' ? 'hue' : 'brightness', value: brightness });
  if (highlight === true) filters.push({ name: 'glow' });
  if (isTruthy(eager)) filters.push({ name: 'pulsation' });
  return filters;
}

export function translateFilters(fields: Fields, hasShorthands = true): unknown[] {
  const { data, host } = fields;
  const written: unknown[] = Array.isArray(data.filters) ? data.filters : [];
  return [...written, ...(hasShorthands ? expandShorthands(data) : [])].map((filter) =>
    host.isRecord(filter) ? translateFilter(filter, fields) : filter,
  );
}
