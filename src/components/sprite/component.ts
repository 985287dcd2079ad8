import type { ComponentContext } from '../../engine/scene/context.js';
import type { CreateProps } from '../../engine/props/element-types.js';
import type { PropDefinitions } from '../../engine/props/definitions.js';
import { isRecord, unwrapJson } from '../../engine/values/numbers.js';
import type { ValueType } from '../../engine/values/types.js';
import { SpriteWrapper } from './wrapper.js';

export const componentType = 'sprite';
export const description = 'Shows and plays the frames of a sprite sheet.';
export const events = { 'scene-sprite-end': 'An animation has run to its end.' };
export const wrapperClass = SpriteWrapper;

type Animations = Readonly<Record<string, readonly (number | string)[]>>;

const animations: ValueType<Animations> = {
  read(input) {
    const lists = unwrapJson(input);
    return isRecord(lists) && Object.values(lists).every(Array.isArray) ? (lists as Animations) : undefined;
  },
  expects: 'a set of animations. Try {"walk": [0, 1, 2]}',
};

const frame: ValueType<number | string> = {
  read: (input) => (typeof input === 'number' || typeof input === 'string' ? input : undefined),
  expects: 'the index or the name of a frame',
};

export const defaultProps = {
  src: { type: 'url', description: 'The picture, or a `.json` file that names it.' },
  atlas: { type: 'url', description: 'A TexturePacker or Aseprite JSON file, whatever its URL ends in.' },
  'frame-width': { type: 'number', min: 1, description: 'Of a cell in a grid, in pixels.' },
  'frame-height': { type: 'number', min: 1, description: 'Of a cell in a grid, in pixels.' },
  columns: { type: 'number', min: 1, description: 'Cells across a grid, instead of `frame-width`.' },
  rows: { type: 'number', min: 1, description: 'Cells down a grid, instead of `frame-height`.' },
  animations: { type: animations, description: 'Lists of frames by name: `{"walk": [0, 1, 2]}`.' },
  frame: { type: frame, default: 0, description: 'The index or name of the frame that shows.' },
  anim: { type: 'string', description: 'The animation to play. Setting it starts it.' },
  autoplay: { default: false, description: 'Plays all the frames if there is no `anim`.' },
  fps: { type: 'number', min: 0, description: "Frames per second. If unset, the file's durations, or 12." },
  loop: { default: false, description: 'Starts again at the end.' },
  pixelated: { default: false, description: 'Keeps the edges of pixels crisp when enlarged.' },
} as const satisfies PropDefinitions;

export type SpriteProps = CreateProps<typeof defaultProps>;

export function create(props: SpriteProps, context: ComponentContext): SpriteWrapper {
  return new SpriteWrapper(props, context);
}
