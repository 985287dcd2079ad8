import { onDemand } from '../../engine/assets/on-demand.js';
import { valueTypes, type ValueType } from '../../engine/values/types.js';
import * as morphModule from './morph.js';

const blender = onDemand(morphModule);

/** Path data, which morphs, or a character with a glyph. */
export const pathOrGlyph: ValueType<string> = {
  ...valueTypes.string,
  blend: (from, to, t) => blender.current?.blendPaths(from, to, t) ?? from,
  blender,
};
