import { Rectangle, Texture } from 'pixi.js';
import type { Picture } from '../../engine/assets/pictures.js';
import type { ComponentContext } from '../../engine/scene/context.js';
import { messageOf, quote } from '../../engine/values/errors.js';
import type { Atlas, AtlasFrame } from './atlas.js';
import type { SpriteProps } from './component.js';

const MAX_CELLS = 10_000;

export interface Sheet extends Atlas {
  picture: Picture;
}

function gridOf({ width, height }: Picture, props: SpriteProps): AtlasFrame[] {
  const w = props['frame-width'] ?? width / (props.columns ?? 1);
  const h = props['frame-height'] ?? height / (props.rows ?? 1);
  const columns = Math.floor(props.columns ?? width / w);
  const length = columns * Math.floor(props.rows ?? height / h);
  if (!length || length > MAX_CELLS)
    throw new Error(`cells of ${w} by ${h} cut ${width} by ${height} pixels into ${length} frames`);
  return Array.from({ length }, (_, i) => ({
    frame: { x: (i % columns) * w, y: Math.floor(i / columns) * h, w, h },
  }));
}

/** The caller releases the sheet's picture. Rejects with a message that names the file. */
export async function loadSheet(props: SpriteProps, { assets, signal }: ComponentContext): Promise<Sheet> {
  const { src = '', pixelated } = props;
  const isJson = /\.json($|[?#])|^data:application\/json/i.test(src);
  const atlasUrl = props.atlas || (isJson ? src : '');
  let picture: Picture | undefined;
  try {
    const atlas = atlasUrl
      ? await (await import('./atlas.js')).loadAtlas(assets.resolve(atlasUrl), signal)
      : undefined;
    const url = (!isJson && src) || atlas?.image;
    if (!url) throw new Error('it names no picture. Set src too');
    // The fragment keeps it apart from the smooth copy that other objects share.
    picture = assets.picture(pixelated ? `${url}#pixelated` : url);
    await picture.loaded;
    const { style } = picture.texture!.source;
    if (pixelated) {
      style.scaleMode = 'nearest';
      style.update();
    }
    const frames = atlas?.frames ?? gridOf(picture, props);
    const { width, height } = picture;
    const outside = frames.findIndex(
      ({ frame: { x, y, w, h }, rotated }) =>
        x + (rotated ? h : w) > width + 1 || y + (rotated ? w : h) > height + 1,
    );
    if (outside >= 0) throw new Error(`frame ${outside} is outside the ${width} by ${height} picture`);
    return { animations: {}, ...atlas, frames, picture };
  } catch (error) {
    if (picture) assets.release(picture);
    throw new Error(`Cannot use the sheet ${quote(atlasUrl || src)}: ${messageOf(error)}`, { cause: error });
  }
}

/** The index of a frame, or -1. A name may leave out its extension. */
export function findFrame({ frames }: Sheet, key: number | string): number {
  const named = frames.findIndex(({ filename }) => filename === key);
  if (named >= 0) return named;
  if (/^\d+(\.\d+)?$/.test(String(key)) && +key < frames.length) return Math.floor(+key);
  return frames.findIndex(({ filename }) => filename?.replace(/\.\w+$/, '') === key);
}

export function cutTexture({ picture, frames }: Sheet, index: number): Texture {
  const { frame, rotated, spriteSourceSize: trim, sourceSize = frame } = frames[index];
  const { x, y, w, h } = frame;
  return new Texture({
    source: picture.texture!.source,
    frame: rotated ? new Rectangle(x, y, h, w) : new Rectangle(x, y, w, h),
    orig: new Rectangle(0, 0, sourceSize.w, sourceSize.h),
    trim: new Rectangle(trim?.x, trim?.y, w, h),
    rotate: rotated ? 2 : 0,
  });
}
