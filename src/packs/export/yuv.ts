// Browsers differ in how they turn a canvas into video colours, and Chrome's full range shows wrongly in
// many players. This gives what all of them expect: BT.709, limited range, one colour for two by two pixels.

export const COLOR_SPACE = {
  primaries: 'bt709',
  transfer: 'bt709',
  matrix: 'bt709',
  fullRange: false,
} as const;

const lumaOf = (pixel: number): number =>
  (11966 * (pixel & 255) + 40254 * ((pixel >> 8) & 255) + 4064 * ((pixel >> 16) & 255) + 16.5 * 65536) >> 16;

/** Converts frames of one size, whose sides are even. It skips what has not changed since the last. */
export class YuvPicture {
  /** The planes Y, U and V. */
  readonly data: Uint8Array;

  readonly #width: number;
  readonly #height: number;
  #before: Int32Array;

  constructor(width: number, height: number) {
    [this.#width, this.#height] = [width, height];
    this.data = new Uint8Array(1.5 * width * height);
    // No opaque pixel is 0.
    this.#before = new Int32Array(width * height);
  }

  take(rgba: ArrayBuffer): void {
    const [pixels, before, width, area] = [
      new Int32Array(rgba),
      this.#before,
      this.#width,
      this.#width * this.#height,
    ];
    const { data } = this;
    for (let row = 0, chroma = area; row < area; row += 2 * width) {
      for (let top = row; top < row + width; top += 2, chroma++) {
        const low = top + width;
        const a = pixels[top];
        const b = pixels[top + 1];
        const c = pixels[low];
        const d = pixels[low + 1];
        if (a === before[top] && b === before[top + 1] && c === before[low] && d === before[low + 1])
          continue;
        data[top] = lumaOf(a);
        data[top + 1] = lumaOf(b);
        data[low] = lumaOf(c);
        data[low + 1] = lumaOf(d);
        const redAndBlue = (a & 0xff00ff) + (b & 0xff00ff) + (c & 0xff00ff) + (d & 0xff00ff);
        const red = redAndBlue & 0xffff;
        const blue = redAndBlue >> 16;
        const green = ((a & 0xff00) + (b & 0xff00) + (c & 0xff00) + (d & 0xff00)) >> 8;
        data[chroma] = (28784 * blue - 6596 * red - 22188 * green + 128.5 * 262144) >> 18;
        data[chroma + (area >> 2)] = (28784 * red - 26145 * green - 2639 * blue + 128.5 * 262144) >> 18;
      }
    }
    this.#before = pixels;
  }
}
