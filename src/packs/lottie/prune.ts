// Takes out of an animation what cannot be drawn or would reach outside it, and refuses one that would hang the page.
import { isRecord } from '../../sdk/index.js';

export type Json = Record<string, unknown>;

/** Layers and shapes, counting each use of a composition and each copy of a repeater. */
export const MOST_SHAPES = 100_000;
export const MOST_DEPTH = 40;
const LAYER = { composition: 0, picture: 2, empty: 3, text: 5, sound: 6, camera: 13, data: 15 };

/** The largest value that a property takes. */
function largest(property: unknown): number {
  const values = [isRecord(property) ? property.k : 0].flat();
  return values
    .flatMap((value) => (isRecord(value) ? [value.s, value.e].flat() : value))
    .reduce<number>((most, value) => Math.max(most, Number(value) || 0), 1);
}

function hasExpression(data: Json): boolean {
  for (const left: unknown[] = [data]; left.length;) {
    const value = left.pop();
    if (typeof value !== 'object' || !value) continue;
    if ('k' in value && typeof (value as Json).x === 'string') return true;
    for (const inner of Object.values(value)) left.push(inner);
  }
  return false;
}

/** Gives the names of what it has left out. */
export function prune(
  data: Json,
  pictures: Map<string, unknown>,
  limit: (what: string) => Error,
): Set<string> {
  const lacks = new Set(hasExpression(data) ? ['expressions'] : []);
  const listOf = (value: unknown): Json[] => (Array.isArray(value) ? value.filter(isRecord) : []);
  const assets = listOf(data.assets);
  const hasGlyphs = listOf(data.chars).length > 0;
  let count = 0;
  const add = (more: number, depth: number): void => {
    if ((count += more) > MOST_SHAPES) throw limit(`has more than ${MOST_SHAPES} layers and shapes`);
    if (depth > MOST_DEPTH) throw limit(`nests more than ${MOST_DEPTH} deep`);
  };

  function visitShapes(shapes: Json[], copies: number, depth: number): void {
    const all = shapes.reduce((product, { ty, c }) => product * (ty === 'rp' ? largest(c) : 1), copies);
    for (const { ty: type, it, pt: points, r: ridges } of shapes) {
      add(all * (type === 'sr' ? largest(points) : type === 'zz' ? largest(ridges) : 1), depth);
      if (type === 'mm') lacks.add('merged paths');
      visitShapes(listOf(it), all, depth + 1);
    }
  }

  function lackOf({ ty: type, refId }: Json): string | undefined {
    if (type === LAYER.picture && !pictures.has(String(refId)))
      return 'pictures that are not inside the file';
    if (type === LAYER.text && !hasGlyphs) return 'text that was exported without its glyphs';
    return { [LAYER.sound]: 'sound', [LAYER.camera]: '3D', [LAYER.data]: 'data layers' }[type as number];
  }

  function visitLayers(layers: Json[], depth: number): void {
    for (const layer of layers) {
      add(1, depth);
      const lack = lackOf(layer);
      // It becomes an empty layer, since others may have it as their parent.
      if (lack) layer.ty = LAYER.empty;
      if (lack) lacks.add(lack);
      if (layer.ddd) lacks.add('3D');
      if (listOf(layer.ef).some(({ ty }) => Number(ty) >= 20) || listOf(layer.sy).length)
        lacks.add('effects');
      visitShapes(listOf(layer.shapes), 1, depth);
      if (layer.ty === LAYER.composition)
        visitLayers(listOf(layer.layers ?? assets.find(({ id }) => id === layer.refId)?.layers), depth + 1);
    }
  }

  visitLayers(listOf(data.layers), 0);
  for (const { data: glyph } of listOf(data.chars))
    if (isRecord(glyph)) visitShapes(listOf(glyph.shapes), 1, 0);
  // Each of these would make the runtime fetch a file, or add a font to the page.
  delete data.segments;
  if (!hasGlyphs) data.fonts = data.chars = undefined;
  return lacks;
}
