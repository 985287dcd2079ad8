import type { ComponentContext } from '../../engine/scene/context.js';
import type { CreateProps } from '../../engine/props/element-types.js';
import type { PropDefinitions } from '../../engine/props/definitions.js';
import { VideoWrapper } from './wrapper.js';

export const componentType = 'video';
export const description = 'A video that runs on the clock of the player.';
export const events = { 'scene-video-end': 'It has played to its end, or to the end of its range.' };
export const wrapperClass = VideoWrapper;

export const defaultProps = {
  src: { type: 'url', description: 'Any URL that `<video>` takes, CORS permitting.' },
  width: { type: 'number', min: 0, description: 'The width. Alone, it keeps the ratio.' },
  height: { type: 'number', min: 0, description: 'The height. Alone, it keeps the ratio.' },
  volume: { type: 'fraction', default: 1, description: 'From 0 to 1.' },
  autoplay: {
    default: false,
    description: 'Plays when the scene starts, unless the user prefers reduced motion.',
  },
  loop: { default: false, description: 'Starts again at the end.' },
  captions: { type: 'url', description: 'A WebVTT file. If unset, that of a child `<track>`.' },
} as const satisfies PropDefinitions;

export type VideoProps = CreateProps<typeof defaultProps>;

export function create(props: VideoProps, context: ComponentContext): VideoWrapper {
  return new VideoWrapper(props, context);
}
