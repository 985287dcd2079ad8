import type { ComponentContext } from '../../engine/scene/context.js';
import type { CreateProps } from '../../engine/props/element-types.js';
import type { PropDefinitions } from '../../engine/props/definitions.js';
import { borderRadius } from '../common/rounded-box.js';
import { ImageWrapper } from './wrapper.js';

export const componentType = 'image';
export const description = 'A picture, sized like `<img>`.';
export const wrapperClass = ImageWrapper;
/** @internal */
export const isPlain = true;

export const defaultProps = {
  src: { type: 'image', description: 'Any URL that `<img>` takes, CORS permitting.' },
  alt: { type: 'string', description: 'What the picture shows, for screen readers.' },
  width: { type: 'number', min: 0, description: 'If unset, it follows `height` or the file.' },
  height: { type: 'number', min: 0, description: 'If unset, it follows `width` or the file.' },
  'image-size': {
    values: ['stretch', 'contain', 'cover'],
    default: 'stretch',
    description: 'How the picture fills `width` and `height`.',
  },
  overflow: {
    values: ['hidden', 'visible'],
    default: 'hidden',
    description: 'Whether `cover` is cut to the box.',
  },
  'border-radius': { type: borderRadius, default: 0, description: 'One to four radii, in the order of CSS.' },
  offset: {
    type: 'point',
    description: 'The point of the picture, from its corner, that `x` and `y` place.',
  },
  'min-width': {
    type: 'number',
    min: 0,
    description: 'A limit. It keeps the ratio unless both sides are set.',
  },
  'min-height': { type: 'number', min: 0, description: 'A limit, like `min-width`.' },
  'max-width': { type: 'number', min: 0, description: 'A limit, like `min-width`.' },
  'max-height': { type: 'number', min: 0, description: 'A limit, like `min-width`.' },
  'mask-width': {
    type: 'number',
    min: 0,
    description: 'With `mask-height`, shows only that part of the picture.',
  },
  'mask-height': { type: 'number', min: 0, description: 'See `mask-width`.' },
  'mask-x': { type: 'number', description: 'The left edge of that part.' },
  'mask-y': { type: 'number', description: 'The top edge of that part.' },
  'mask-align': {
    values: ['left-of-center', 'right-of-center'],
    description: 'Shows the first or the second `mask-width` of the picture, as for a page of a spread.',
  },
  autoplay: { default: false, description: "Plays a GIF, an APNG or a WebP on the player's clock." },
  'hit-test': {
    values: ['box', 'pixels'],
    default: 'box',
    description: 'With `pixels`, the pointer passes through its transparent parts.',
  },
} as const satisfies PropDefinitions;

export type ImageProps = CreateProps<typeof defaultProps>;

export function create(props: ImageProps, context: ComponentContext): ImageWrapper {
  return new ImageWrapper(props, context);
}
