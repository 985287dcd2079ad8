// Turns tracks into values for one object.
import { withFilter, type FilterEntry } from '../filters/read.js';
import type { Prop } from '../props/definitions.js';
import type { SceneNode } from '../scene/node.js';
import { samplePath } from '../values/path.js';
import { blendNumbers } from '../values/types.js';
import type { FilterTrack, PathTrack, PropTrack, Track } from './tracks.js';

export interface Sampler {
  /** `undefined` if it shows its value by itself. */
  prop: Prop | undefined;
  /** The value at a share of the way. */
  at(share: number): unknown;
}

const filterOf = ({ values }: SceneNode, { filter }: FilterTrack): FilterEntry | undefined =>
  (values.filters as FilterEntry[]).find(({ name }) => name === filter);

/** Where a prop starts from if it has no value: what is drawn, or else nothing. */
export function unsetValue(node: SceneNode, name: string): unknown {
  const { type } = node.component.props.get(name)!;
  const drawn = name === 'width' || name === 'height' ? node.wrapper?.box[name] : undefined;
  return drawn ?? type.read('transparent') ?? type.read(0);
}

const currentValue = (node: SceneNode, { prop, from, to }: PropTrack): unknown =>
  node.values[prop] ?? unsetValue(node, prop) ?? from ?? to;

/** The track, with what it leaves open taken from the object as it is now. */
export function completeTrack(node: SceneNode, track: Track): Track {
  if ('path' in track) return { facing: node.values.rotation as number, ...track };
  const current = 'filter' in track ? filterOf(node, track)?.[track.param] : currentValue(node, track);
  return { ...track, from: track.from ?? current, to: track.to ?? current };
}

function sampleProp(node: SceneNode, { prop: name, from, to, through }: PropTrack): Sampler[] {
  const prop = node.component.props.get(name);
  if (!prop?.type.blend) return [];
  const { blender } = prop.type;
  if (blender && !blender.current) node.scene?.loads.track(blender.load());
  const { min = -Infinity, max = Infinity } = prop.definition;
  const at = (share: number): unknown => {
    const value = share === 1 ? to : share === 0 ? from : prop.type.blend!(from, to, share);
    return typeof value === 'number' ? Math.max(min, Math.min(max, value)) : value;
  };
  if (!through) return [{ prop, at }];
  const call = (share: number): unknown =>
    node.wrapper && node.call(through.method, [...through.args, { [name]: at(share) }]);
  return [{ prop: undefined, at: call }];
}

function sampleFilter(node: SceneNode, track: FilterTrack): Sampler[] {
  const at = (share: number): unknown => {
    const filter = filterOf(node, track);
    const level = Math.max(0, blendNumbers(track.from as number, track.to as number, share));
    const { filters } = node.values;
    return filter ? withFilter(filters, filter.name, { ...filter, [track.param]: level }) : filters;
  };
  return [{ prop: node.component.props.get('filters'), at }];
}

function sampleAlong({ component: { props } }: SceneNode, track: PathTrack): Sampler[] {
  const { scale, origin, end, orient, facing = 0 } = track;
  const pointAt = samplePath(track.path);
  const samplers = (['x', 'y'] as const).map((axis) => ({
    prop: props.get(axis),
    at: (share: number) =>
      share === 1 && end ? end[axis] : (origin?.[axis] ?? 0) + pointAt(share)[axis] * (scale?.[axis] ?? 1),
  }));
  if (orient) samplers.push({ prop: props.get('rotation'), at: (share) => facing + pointAt(share).heading });
  return samplers;
}

/** One for each value that a complete track moves. */
export function samplersOf(node: SceneNode, track: Track): Sampler[] {
  if ('path' in track) return sampleAlong(node, track);
  return 'filter' in track ? sampleFilter(node, track) : sampleProp(node, track);
}
