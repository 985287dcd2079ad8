import type { Data } from '../template.js';
import type { Fields } from './fields.js';

const LIMITS = ['min-width', 'min-height', 'max-width', 'max-height'];

/** The first of the original's masks that applies, in the picture's container. */
function maskOf(fields: Fields, fit: unknown): Data {
  const { data, size } = fields;
  const whole = { 'mask-x': 0, 'mask-y': 0, 'mask-width': size.width, 'mask-height': size.height };
  const hasSizes = data['mask-width'] != null && data['mask-height'] != null;
  if (data['border-radius'] != null && size.width && size.height)
    return { ...whole, ...fields.pick('border-radius') };
  if (hasSizes && fit !== 'cover')
    return { ...whole, ...fields.pick('mask-x', 'mask-y', 'mask-width', 'mask-height', 'mask-align') };
  return fit === 'contain' ? whole : {};
}

/** With `image-size`, the picture is fitted to the scaled box, centred on the unscaled one, and mirrored in place. */
function fitted(fields: Fields, mask: Data): Data {
  const { scale, size } = fields;
  const [width, height] = [size.width * Math.abs(scale.x), size.height * Math.abs(scale.y)];
  const props: Data = {
    ...fields.pick('image-size', ...LIMITS),
    ...mask,
    width,
    height,
    overflow: 'visible',
    scale: { x: Math.sign(scale.x) || 1, y: Math.sign(scale.y) || 1 },
    offset: {
      x: (width - size.width) / 2 + (scale.x < 0 ? size.width : 0),
      y: (height - size.height) / 2 + (scale.y < 0 ? size.height : 0),
    },
  };
  if ('mask-width' in mask) {
    props['mask-x'] = (fields.number('mask-x', mask) ?? 0) + (width - size.width) / 2;
    props['mask-y'] = (fields.number('mask-y', mask) ?? 0) + (height - size.height) / 2;
  }
  return props;
}

/** Without it, `width` and `height` do not resize, and the limits apply to the scaled picture. */
function natural(fields: Fields, mask: Data): Data {
  const { scale } = fields;
  const props: Data = { ...mask, scale };
  for (const key of LIMITS) {
    const limit = fields.number(key);
    if (limit !== undefined) props[key] = limit / (Math.abs(key.endsWith('width') ? scale.x : scale.y) || 1);
  }
  return props;
}

export function translateImage(fields: Fields): Data {
  const { data, position, offset, scale, size, originType } = fields;
  const fit = size.width && size.height ? data['image-size'] : undefined;
  const mask = maskOf(fields, fit);
  const isPivot = Math.trunc(offset.x) === 0 && typeof originType === 'string';
  return {
    ...fields.pick('src'),
    ...(fit === 'contain' || fit === 'cover' ? fitted(fields, mask) : natural(fields, mask)),
    x: position.x - offset.x * Math.abs(scale.x),
    y: position.y - offset.y * Math.abs(scale.y),
    origin: isPivot ? originType : undefined,
  };
}
