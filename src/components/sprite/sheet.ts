import { Rectangle, Texture } from 'pixi.js';
import type { Picture } from '../../engine/assets/pictures.js';
import type { ComponentContext } from '../../engine/scene/context.js';
import { messageOf, quote } from '../../engine/values/errors.js';
import type { Atlas, AtlasFrame } from './atlas.js';
import type { SpriteProps } from './component.js';

const MAX_CELLS = 10_000;

export interface Sheet extends Omit<Atlas, 'images'> {
  pictures: Picture[];
  /** A picture's pixels for each that the frames count in. */
  density: number;
}

function gridOf(width: number, height: number, props: SpriteProps): AtlasFrame[] {
  const w = props['frame-width'] ?? width / (props.columns ?? 1);
  const h = props['frame-height'] ?? height / (props.rows ?? 1);
  const columns = Math.floor(props.columns ?? width / w + 1e-3);
  const length = columns * Math.floor(props.rows ?? height / h + 1e-3);
  if (!length || length > MAX_CELLS)
    throw new Error(`cells of ${w} by ${h} cut ${width} by ${height} pixels into ${length} frames`);
  return Array.from({ length }, (_, i) => ({
    frame: { x: (i % columns) * w, y: Math.floor(i / columns) * h, w, h },
  }));
}

/** Its pictures are held until `signal` aborts. Rejects with a message that names the file. */
export async function loadSheet(
  props: SpriteProps,
  { assets }: ComponentContext,
  signal: AbortSignal,
): Promise<Sheet> {
  const { src = '', pixelated } = props;
  const isJson = /\.json($|[?#])|^data:application\/json/i.test(src);
  const atlasUrl = props.atlas || (isJson ? src : '');
  const load = async ([url, ...others]: string[]): Promise<Picture> => {
    if (!url) throw new Error('it names no picture. Set src too');
    signal.throwIfAborted();
    // The fragment keeps it apart from the smooth copy that other objects share.
    const picture = assets.picture(pixelated ? `${url}#pixelated` : url);
    signal.addEventListener('abort', () => assets.release(picture));
    try {
      await picture.loaded;
    } catch (error) {
      if (others.length) return load(others);
      throw error;
    }
    const { style } = picture.texture!.source;
    if (pixelated) Object.assign(style, { scaleMode: 'nearest' }).update();
    return picture;
  };
  try {
    const atlas = atlasUrl
      ? await (await import('./atlas.js')).loadAtlas(assets.resolve(atlasUrl), signal)
      : undefined;
    const pictures = await Promise.all(
      (atlas?.images ?? [[]]).map((urls, page) => load(!page && !isJson && src ? [src] : urls)),
    );
    const [first] = pictures;
    // An SVG with only a viewBox gets the default size of a picture, but its frames count in its own units.
    const mayLackSize =
      first.isVector &&
      (first.width === 300 || first.height === 150) &&
      (atlas ?? props['frame-width'] ?? props['frame-height']);
    const boxWidth =
      mayLackSize && (await (await import('../../engine/assets/svg-file.js')).boxWidth(first.url, signal));
    const density = boxWidth ? first.width / boxWidth : 1;
    const sizeOf = ({ width, height }: Picture): [number, number] => [
      +(width / density).toFixed(1),
      +(height / density).toFixed(1),
    ];
    const frames = atlas?.frames ?? gridOf(...sizeOf(first), props);
    frames.forEach(({ frame: { x, y, w, h }, rotated, page = 0 }, i) => {
      const [width, height] = sizeOf(pictures[page]);
      if (x + (rotated ? h : w) > width + 1 || y + (rotated ? w : h) > height + 1)
        throw new Error(`frame ${i} is outside the ${width} by ${height} picture`);
    });
    return { animations: {}, ...atlas, frames, pictures, density };
  } catch (error) {
    throw new Error(`Cannot use the sheet ${quote(atlasUrl || src)}: ${messageOf(error)}`, { cause: error });
  }
}

/** The index of a frame, or -1. A name may leave out its extension. */
export function findFrame({ frames }: Sheet, key: number | string): number {
  const named = frames.findIndex(({ filename }) => filename === key);
  if (named >= 0) return named;
  if (/^\d+(\.\d+)?$/.test(String(key)) && +key < frames.length) return Math.floor(+key);
  return frames.findIndex(({ filename }) => String(filename).replace(/\.\w+$/, '') === key);
}

/** In scene units from the frame's corner. */
function pivotOf({
  frame,
  sourceSize = frame,
  anchor,
  pivot = anchor,
  scale = 1,
}: AtlasFrame): [number, number] {
  return [(pivot?.x ?? 0) * sourceSize.w, (pivot?.y ?? 0) * sourceSize.h].map(
    (length) => length / scale || 0,
  ) as [number, number];
}

/** `inset`, in the texture's own pixels, keeps the neighbours of an enlarged frame out of it. */
export function cutTexture({ pictures, frames, density }: Sheet, index: number, inset: number): Texture {
  const { frame, rotated, spriteSourceSize: trim, sourceSize = frame, page = 0, scale = 1 } = frames[index];
  const { x, y, w, h } = frame;
  const { source } = pictures[page].texture!;
  const area = new Rectangle(
    x * density,
    y * density,
    (rotated ? h : w) * density,
    (rotated ? w : h) * density,
  );
  // The first frame has its corner at the object's position, and the others have their pivots where it has its own.
  const [[firstX, firstY], [pivotX, pivotY]] = [pivotOf(frames[0]), pivotOf(frames[index])];
  return new Texture({
    source,
    frame: area.pad(-Math.min(inset / source.resolution, area.width / 2.1, area.height / 2.1)),
    orig: new Rectangle(0, 0, sourceSize.w / scale, sourceSize.h / scale),
    trim: new Rectangle(
      (trim?.x ?? 0) / scale + firstX - pivotX,
      (trim?.y ?? 0) / scale + firstY - pivotY,
      w / scale,
      h / scale,
    ),
    rotate: rotated ? 2 : 0,
  });
}
