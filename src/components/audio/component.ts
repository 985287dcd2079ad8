import type { ComponentContext } from '../../engine/scene/context.js';
import type { CreateProps } from '../../engine/props/element-types.js';
import type { PropDefinitions } from '../../engine/props/definitions.js';
import { CHANNELS } from '../../engine/sound/playback.js';
import { AudioWrapper } from './wrapper.js';

export const componentType = 'audio';
export const description = 'A sound, or a segment of one, on the clock of the player.';
export const wrapperClass = AudioWrapper;
export const invisible = true;
export const events = { 'scene-ended': 'It has played to its end.' };

export const defaultProps = {
  src: { type: 'url', description: 'Any sound file that the browser decodes, CORS permitting.' },
  start: { type: 'duration', default: 0, min: 0, description: 'Where in the file it begins.' },
  duration: { type: 'duration', min: 0, description: 'How long it plays. If unset, until `end`.' },
  end: { type: 'duration', min: 0, description: 'Where in the file it ends. If unset, at the end.' },
  loop: { default: false, description: 'Repeats the segment until it is stopped.' },
  volume: { type: 'fraction', default: 1, description: 'From 0 to 1.' },
  channel: {
    values: CHANNELS,
    default: 'effects',
    description: 'A `voice` replaces the voice before it, and turns `music` down.',
  },
  autoplay: { default: false, description: 'Plays when it joins a player, and when `src` changes.' },
  captions: { type: 'url', description: 'A WebVTT file. If unset, that of a child `<track>`.' },
} as const satisfies PropDefinitions;

export type AudioProps = CreateProps<typeof defaultProps>;

export function create(props: AudioProps, context: ComponentContext): AudioWrapper {
  return new AudioWrapper(props, context);
}
