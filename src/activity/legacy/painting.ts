import type { Data } from '../template.js';
import type { Fields } from './fields.js';

/** How far the chosen disc moves. The original's box leaves that out, and the tag's includes it. */
const DISC_STEP = 20;

export function translatePaintingArea(fields: Fields): Data {
  return {
    ...fields.position,
    width: fields.number('width') ?? 1920,
    height: fields.number('height') ?? 1080,
    scale: fields.scale,
    color: 0xffffff,
    ...fields.pick('tool', 'color'),
  };
}

/** The tools reach in from beyond the left edge. */
export function translatePaintingToolset(fields: Fields): Data {
  const { position, scale } = fields;
  return {
    x: position.x - 300 * scale.x,
    y: position.y + 240 * scale.y,
    width: 580,
    height: 696,
    scale,
    ...fields.pick('default-tool'),
  };
}

export function translateColorsPalette(fields: Fields): Data {
  const [width, height] = [fields.number('width') ?? 1080, fields.number('height') ?? 180];
  return {
    x: fields.position.x,
    y: fields.number('y') ?? 50,
    ...(height > width ? { width: width + DISC_STEP, height } : { width, height: height + DISC_STEP }),
    scale: fields.scale,
    'default-color': 0x4479bb,
    ...fields.pick('colors', 'default-color'),
  };
}
