import type { Box } from '../../engine/values/numbers.js';
import { fitPicture } from '../common/object-fit.js';
import type { ImageProps } from './component.js';

interface Size {
  width: number;
  height: number;
}

export interface ImageLayout {
  /** What `origin`, bounds and the pointer go by. */
  box: Box;
  /** Where the whole picture lies. */
  picture: Box;
  /** What the picture is cut to, if anything. */
  clip: Box | undefined;
}

let lastPlain: ImageLayout | undefined;

/** Images mostly come in runs of one size, which then share a layout. */
function plainLayoutOf({ width, height }: Size): ImageLayout {
  if (lastPlain?.box.width === width && lastPlain.box.height === height) return lastPlain;
  const box = { x: 0, y: 0, width, height };
  return (lastPlain = { box, picture: box, clip: undefined });
}

function sizeOf(props: ImageProps, natural: Size): Size {
  const limit = props['min-width'] ?? props['min-height'] ?? props['max-width'] ?? props['max-height'];
  if ((props.width ?? props.height ?? limit) === undefined) return natural;
  const { 'min-width': minWidth = 0, 'min-height': minHeight = 0 } = props;
  const { 'max-width': maxWidth = Infinity, 'max-height': maxHeight = Infinity } = props;
  if (props.width !== undefined && props.height !== undefined) {
    return {
      width: Math.min(Math.max(props.width, minWidth), maxWidth),
      height: Math.min(Math.max(props.height, minHeight), maxHeight),
    };
  }
  const { width, height } = natural;
  if (!width) return { width: props.width ?? 0, height: props.height ?? 0 };
  const asked = props.width !== undefined ? props.width / width : (props.height ?? height) / height;
  const scale = Math.min(
    Math.max(asked, minWidth / width, minHeight / height),
    maxWidth / width,
    maxHeight / height,
  );
  if (scale !== asked) return { width: width * scale, height: height * scale };
  return { width: props.width ?? width * scale, height: props.height ?? height * scale };
}

/** `natural` is 0 by 0 while there is no picture. */
export function layOutImage(props: ImageProps, natural: Size): ImageLayout {
  const size = sizeOf(props, natural);
  const { offset, 'mask-width': maskWidth, 'mask-height': maskHeight } = props;
  const isUncut =
    maskWidth === undefined && props['border-radius'] === 0 && props['image-size'] === 'stretch';
  if (isUncut && !offset) return plainLayoutOf(size);
  const { width, height } = size;
  const box = { x: offset ? -offset.x : 0, y: offset ? -offset.y : 0, width, height };
  const picture = fitPicture(natural, box, props['image-size']);
  if (maskWidth === undefined || maskHeight === undefined) {
    const isCut =
      props['border-radius'] !== 0 || (props['image-size'] === 'cover' && props.overflow === 'hidden');
    return { box, picture, clip: isCut ? box : undefined };
  }

  const clip = {
    x: box.x + (props['mask-x'] ?? 0),
    y: box.y + (props['mask-y'] ?? 0),
    width: maskWidth,
    height: maskHeight,
  };
  const align = props['mask-align'];
  const x = align ? box.x - (align === 'right-of-center' ? maskWidth : 0) : picture.x;
  return { box: clip, picture: { ...picture, x }, clip };
}
