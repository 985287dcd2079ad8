import type { Size } from '../render/fit.js';

/** As for `<img>`: a side that is not given follows the other, or else the file. */
export function sizeLike({ width, height }: Partial<Size>, natural: Size | undefined): Size {
  const ratio = natural ? natural.width / natural.height : 1;
  const across = width ?? (height === undefined ? (natural?.width ?? 0) : height * ratio);
  return { width: across, height: height ?? across / ratio };
}
