import { pixi, sceneError, type Box, type DrawInfo, type Size } from '../../sdk/index.js';
import { Painting } from '../../sdk/internal.js';

/** The longest side of the maps that find and hold a layer's ink, in pixels. */
const MAP = 384;
/** Fainter pixels than this let the pointer through. */
const SOLID_ENOUGH = 16;

export async function loadImage(source: string): Promise<HTMLImageElement> {
  const image = new Image();
  // Not a blob: with a <foreignObject>, the browser would then hide the pixels.
  const src = `data:image/svg+xml,${encodeURIComponent(source)}`;
  await new Promise((resolve, reject) => {
    const onerror = (): void =>
      reject(
        sceneError('asset', "It cannot be drawn. The page's content policy must allow data: in img-src."),
      );
    Object.assign(image, { onload: resolve, onerror, src });
  });
  return image;
}

/** The opacity of each pixel of an area, and the smallest box around all that has any. Boxes are in fractions of the picture. */
function scan(
  image: HTMLImageElement,
  natural: Size,
  area: Box,
): { alphas: Uint8Array; size: Size; ink?: Box } {
  const density = MAP / Math.max(area.width * natural.width, area.height * natural.height);
  const [width, height] = [area.width * natural.width, area.height * natural.height].map((side) =>
    Math.ceil(side * density),
  );
  const pen = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true })!;
  const [across, down] = [width / area.width, height / area.height];
  pen.drawImage(image, -area.x * across, -area.y * down, across, down);
  const { data } = pen.getImageData(0, 0, width, height);
  const alphas = new Uint8Array(width * height);
  let [left, top, right, bottom] = [width, height, 0, 0];
  for (let y = 0, i = 0; y < height; y++)
    for (let x = 0; x < width; x++, i++) {
      if (!(alphas[i] = data[4 * i + 3])) continue;
      left = Math.min(left, x);
      right = Math.max(right, x + 1);
      top = Math.min(top, y);
      bottom = y + 1;
    }
  const ink = {
    x: area.x + left / across,
    y: area.y + top / down,
    width: (right - left) / across,
    height: (bottom - top) / down,
  };
  return { alphas, size: { width, height }, ink: right ? ink : undefined };
}

const within = ({ x, y, width, height }: Box, size: Size): Box => ({
  x: x * size.width,
  y: y * size.height,
  width: width * size.width,
  height: height * size.height,
});

/** One run of a file's paint order, which the browser paints. It holds only the pixels around its ink. */
export class Layer {
  readonly object = new pixi.Container();
  /** The size that the whole picture has. */
  size: Size = { width: 0, height: 0 };

  readonly #image: HTMLImageElement;
  readonly #painting = new Painting(pixi);
  readonly #area: Box | undefined;
  readonly #ink: Box | undefined;
  #density = 0;
  #drawnSize: Size | undefined;

  constructor(image: HTMLImageElement, natural: Size) {
    this.#image = image;
    const rough = scan(image, natural, { x: 0, y: 0, width: 1, height: 1 });
    if (!rough.ink) return;
    // With room for what was too fine for the first look.
    const [across, down] = [2 / rough.size.width, 2 / rough.size.height];
    const [x, y] = [Math.max(0, rough.ink.x - across), Math.max(0, rough.ink.y - down)];
    const width = Math.min(1, rough.ink.x + rough.ink.width + across) - x;
    const height = Math.min(1, rough.ink.y + rough.ink.height + down) - y;
    const { alphas, size, ink } = scan(image, natural, (this.#area = { x, y, width, height }));
    this.#ink = ink;
    this.object.addChild(this.#painting.sprite);
    this.object.hitArea = {
      contains: (pointX, pointY) => {
        const column = Math.floor(((pointX / this.size.width - x) / width) * size.width);
        const row = Math.floor(((pointY / this.size.height - y) / height) * size.height);
        return column >= 0 && column < size.width && alphas[row * size.width + column] >= SOLID_ENOUGH;
      },
    };
  }

  get box(): Box | undefined {
    return this.#ink && within(this.#ink, this.size);
  }

  draw(info: DrawInfo): void {
    const density = info.resolution * info.scale;
    // Most frames only move it.
    if (density === this.#density && this.size === this.#drawnSize) return;
    [this.#density, this.#drawnSize] = [density, this.size];
    const [painting, { width, height }] = [this.#painting, this.size];
    if (!this.#area || !width || !height) return painting.release();
    painting.show(within(this.#area, this.size), info, [width, height], () =>
      painting.pen.drawImage(this.#image, 0, 0, width, height),
    );
  }

  destroy(): void {
    this.#painting.release();
    if (!this.object.destroyed) this.object.destroy({ children: true });
  }
}
