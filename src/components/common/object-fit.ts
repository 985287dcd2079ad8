import type { Box } from '../../engine/values/numbers.js';

export type ImageSize = 'stretch' | 'contain' | 'cover';

/** Where a picture lands in a box, as with CSS `object-fit`. */
export function fitPicture(natural: { width: number; height: number }, box: Box, size: ImageSize): Box {
  if (size === 'stretch' || !natural.width || !natural.height) return box;
  const scale = Math[size === 'cover' ? 'max' : 'min'](
    box.width / natural.width,
    box.height / natural.height,
  );
  const [width, height] = [natural.width * scale, natural.height * scale];
  return { x: box.x + (box.width - width) / 2, y: box.y + (box.height - height) / 2, width, height };
}
