import { GIFEncoder, nearestColorIndex, quantize } from 'gifenc/dist/gifenc.esm.js';
import type { Plan, Writer } from './writer.js';

/** The index of a pixel that shows the frame before. The other 255 are colours. */
const UNCHANGED = 255;
/** How many of a frame's commonest colours are kept exactly, so that flat areas do not flicker. */
const EXACT = 48;

const channelsOf = (pixel: number): number[] => [pixel & 255, (pixel >> 8) & 255, (pixel >> 16) & 255];

/** Gives each changed pixel one of 255 colours. */
function reduce(
  pixels: Uint32Array,
  before: Uint32Array | undefined,
): { indexes: Uint8Array; palette: number[][] } {
  const changed = before ? pixels.filter((pixel, i) => pixel !== before[i]) : pixels;
  const counts = new Map<number, number>();
  for (let i = 0, start = 0; i <= changed.length; i++) {
    if (changed[i] === changed[start]) continue;
    counts.set(changed[start], (counts.get(changed[start]) ?? 0) + i - start);
    start = i;
  }
  const colors = [...counts].sort((a, b) => b[1] - a[1]).map(([color]) => color);
  const exact = colors.slice(0, colors.length > UNCHANGED ? EXACT : UNCHANGED);
  const palette = exact.map(channelsOf);
  if (colors.length > UNCHANGED) palette.push(...quantize(new Uint8Array(changed.buffer), UNCHANGED - EXACT));
  const known = new Map(exact.map((color, i) => [color, i]));
  const indexes = new Uint8Array(pixels.length).fill(UNCHANGED);
  for (let i = 0, last = -1, index = 0; i < pixels.length; i++) {
    const pixel = pixels[i];
    if (pixel === before?.[i]) continue;
    // Near colours share an answer, or a photograph would take seconds.
    const near = (pixel & 0xfcfcfc) >>> 0;
    if (pixel !== last)
      index =
        known.get(pixel) ??
        known.get(near) ??
        known.set(near, nearestColorIndex(palette, channelsOf(pixel))).get(near)!;
    [indexes[i], last] = [index, pixel];
  }
  return { indexes, palette: Array.from({ length: 256 }, (_, i) => palette[i] ?? [0, 0, 0]) };
}

export function openGif({ width, height, fps, write }: Plan): Writer {
  const encoder = GIFEncoder({ auto: false });
  let [pixels, before]: (Uint32Array | undefined)[] = [];
  let position = 0;
  async function flush(): Promise<void> {
    const data = encoder.bytes();
    const piece = { type: 'write', position, data } as const;
    position += data.length;
    encoder.reset();
    await write(piece);
  }
  encoder.writeHeader();
  return {
    take: (rgba) => void (pixels = new Uint32Array(rgba)),
    addFrame(index) {
      const { indexes, palette } = reduce(pixels!, before);
      before = pixels;
      // A GIF counts in hundredths of a second. Rounding each end keeps the whole length right.
      const delay = 10 * (Math.round((100 * (index + 1)) / fps) - Math.round((100 * index) / fps));
      encoder.writeFrame(indexes, width, height, {
        first: !index,
        palette,
        delay,
        transparent: index > 0,
        transparentIndex: UNCHANGED,
        dispose: 1,
      });
      return flush();
    },
    addSound: () => Promise.resolve(),
    finish: () => (encoder.finish(), flush()),
    close: () => Promise.resolve(),
  };
}
