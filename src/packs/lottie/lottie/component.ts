import type { ComponentContext, CreateProps, PropDefinitions } from '../../../sdk/index.js';
import { LottieWrapper } from './wrapper.js';

export const componentType = 'lottie';
export const description = 'A Lottie animation, on the clock of the player. It needs `scene-player/lottie`.';
export const wrapperClass = LottieWrapper;
export const events = { 'scene-lottie-end': 'It has played to its end, or to that of its marker.' };
export const properties = { duration: 'Its length in milliseconds, or 0 until it has loaded.' };

export const defaultProps = {
  src: { type: 'url', description: 'A `.json` or `.lottie` file, CORS permitting.' },
  width: { type: 'number', min: 0, description: 'If unset, it follows `height` or the file.' },
  height: { type: 'number', min: 0, description: 'If unset, it follows `width` or the file.' },
  autoplay: { default: false, description: 'Plays when it has loaded.' },
  loop: { default: false, description: 'Starts again at the end.' },
  speed: { default: 1, min: 0, max: 1000, description: 'How fast it plays.' },
  frame: {
    type: 'number',
    min: 0,
    description: 'Goes to a frame, counted from 0. The property gives the one that shows.',
  },
  progress: { type: 'fraction', description: 'The same as a share of its length, from 0 to 1.' },
} as const satisfies PropDefinitions;

export type LottieProps = CreateProps<typeof defaultProps>;

export function create(props: LottieProps, context: ComponentContext): LottieWrapper {
  return new LottieWrapper(props, context);
}
