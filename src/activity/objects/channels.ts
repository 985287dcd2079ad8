// The values that a transition can move.
import type { FilterEntry, FilterName } from '../../engine/filters/read.js';
import type { Activity } from '../activity.js';
import { numberOf, own } from '../values.js';
import type { Member } from './members.js';

const LEGACY_PROPS = ['x', 'y', 'rotation', 'opacity', 'fill', 'border-radius'];

/** The old format's names for a filter's level, with what is added to get the parameter. */
const FILTER_LEVELS = new Map<string, [filter: FilterName, param: string, offset: number]>([
  ['brightness', ['brightness', 'value', 1]],
  ['hue', ['saturate', 'value', 1]],
  ['glow', ['glow', 'outerStrength', 0]],
]);

const filterOf = ({ element }: Member, name: FilterName): FilterEntry | undefined =>
  (element.filters as FilterEntry[]).find((entry) => entry.name === name);

/** A function from the share of the way to the value, or `undefined` if the key moves nothing. */
export function readChannel(
  member: Member,
  key: string,
  end: unknown,
  { host }: Activity,
): ((share: number) => unknown) | undefined {
  const level = FILTER_LEVELS.get(key);
  if (level) {
    const [from, to] = [numberOf(filterOf(member, level[0])?.[level[1]]), numberOf(end)];
    return from === undefined || to === undefined
      ? undefined
      : (share) => Math.max(0, from + (to + level[2] - from) * share);
  }
  if (member.chunk !== undefined) {
    const from = own(host.methodOf(member.element, 'getChunkStyle')?.(member.chunk), key);
    return ['fill', 'opacity'].includes(key) ? host.blender(member.element, key, end, from) : undefined;
  }
  const isTiming =
    ['duration', 'speed', 'repeat', 'loop', 'path'].includes(key) || (key === 'origin' && !member.isNative);
  return !isTiming && (member.isNative || LEGACY_PROPS.includes(key))
    ? host.blender(member.element, key, end)
    : undefined;
}

export function writeChannel(member: Member, key: string, value: unknown, { host }: Activity): void {
  const level = FILTER_LEVELS.get(key);
  const filter = level && filterOf(member, level[0]);
  if (filter) member.element.addFilter(filter.name, { ...filter, [level[1]]: value as number });
  else if (member.chunk !== undefined)
    host.methodOf(member.element, 'styleChunk')?.(member.chunk, { [key]: value });
  else if (!level) host.setProps(member.element, { [key]: value });
}
