// The values that a transition can move.
import type { FilterEntry, FilterName } from '../../engine/filters/read.js';
import type { TemplateHost } from '../../engine/scene/template-host.js';
import type { Track } from '../../engine/time/tracks.js';
import { numberOf, own } from '../values.js';
import type { Member } from './member.js';

const LEGACY_PROPS = ['x', 'y', 'rotation', 'opacity', 'fill', 'border-radius'];

/** The old format's names for a filter's level, with what is added to get the parameter. */
const FILTER_LEVELS = new Map<string, [filter: FilterName, param: string, offset: number]>([
  ['brightness', ['brightness', 'value', 1]],
  ['hue', ['saturate', 'value', 1]],
  ['glow', ['glow', 'outerStrength', 0]],
]);

/** The track that takes a key of a transition to a value, or `undefined` if the key moves nothing. */
export function trackOf(
  { element, chunk, isNative }: Member,
  key: string,
  end: unknown,
  { methodOf, trackTo }: Pick<TemplateHost, 'methodOf' | 'trackTo'>,
): Track | undefined {
  if (end == null) return undefined;
  const level = FILTER_LEVELS.get(key);
  if (level) {
    const [[filter, param, offset], to] = [level, numberOf(end)];
    const hasFilter = (element.filters as FilterEntry[]).some(({ name }) => name === filter);
    return hasFilter && to !== undefined ? { filter, param, to: to + offset } : undefined;
  }
  if (chunk !== undefined) {
    const from = own(methodOf(element, 'getChunkStyle')?.(chunk), key);
    const track = from != null && ['fill', 'opacity'].includes(key) && trackTo(element, key, end, from);
    return track ? { ...track, through: { method: 'styleChunk', args: [chunk] } } : undefined;
  }
  const isTiming =
    ['duration', 'speed', 'repeat', 'loop', 'path'].includes(key) || (key === 'origin' && !isNative);
  return !isTiming && (isNative || LEGACY_PROPS.includes(key)) ? trackTo(element, key, end) : undefined;
}
