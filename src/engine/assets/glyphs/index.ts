import { quote } from '../../values/errors.js';
import { pageWide } from '../../scene/page-wide.js';
import { isPathData } from '../../values/path.js';

const defined = pageWide('glyphs', new Map<string, string>());

/** Adds or replaces glyphs: SVG path data in a cell 225 square, with the strokes in writing order. */
export function defineGlyphs(glyphs: Readonly<Record<string, string>>): void {
  const entries = Object.entries(glyphs);
  for (const [character, data] of entries) {
    if (!isPathData(String(data)))
      throw new TypeError(`defineGlyphs: ${quote(data)}, for "${character}", is not SVG path data.`);
  }
  for (const [character, data] of entries) defined.set(character.normalize(), data);
}

/** A character's path data, if it has a glyph. The built-in ones are fetched on first use. */
export async function loadGlyph(character: string): Promise<string | undefined> {
  const key = character.normalize();
  if (defined.has(key)) return defined.get(key);
  const { glyphs } = await import('./table.js');
  // The page may have defined it meanwhile.
  return defined.get(key) ?? glyphs.get(key);
}
