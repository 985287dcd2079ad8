import type { ComponentContext, CreateProps, PropDefinitions } from '../../../sdk/index.js';
import { TimelineWrapper } from './wrapper.js';

export const componentType = 'timeline';
export const description =
  'A group whose picture is a function of its time. The tweens inside it are its tracks. It needs `scene-player/timeline`.';
export const wrapperClass = TimelineWrapper;
export const events = {
  'scene-time-update': 'Its time or its duration has changed. `detail` has `currentTime` and `duration`.',
  'scene-timeline-play': 'It has begun to play.',
  'scene-timeline-pause': 'It has stopped playing: by `pause()`, at a cue, or at its end.',
  'scene-timeline-end': 'It has played to its end, and does not loop.',
};
export const properties = {
  currentTime: 'Where it is, in milliseconds. Setting it seeks.',
  paused: 'Whether it is not playing.',
  ended: 'Whether it is at its end.',
};

export const defaultProps = {
  autoplay: { default: false, description: 'Plays when the scene starts.' },
  loop: { default: false, description: 'Starts again at the end.' },
  'playback-rate': {
    default: 1,
    min: -16,
    max: 16,
    description: 'Its speed. Below 0 it plays backwards, in silence.',
  },
  duration: {
    type: 'duration',
    min: 0,
    description: 'If unset, the end of the last thing in it. The property always gives its length.',
  },
  controls: { default: false, description: 'Shows a scrubber below the stage.' },
  'hide-captions': {
    default: false,
    description: 'Hides the captions of its sounds and videos, as its button does.',
  },
  drive: {
    values: ['clock', 'scroll'],
    default: 'clock',
    description: "With `scroll`, the page's scrolling sets its time.",
  },
  essential: { default: false, description: 'Keeps all its movement for a user who prefers reduced motion.' },
  messages: { type: 'json', description: 'Other words for its controls: `position`, `timeOf` and `speed`.' },
} as const satisfies PropDefinitions;

export type TimelineProps = CreateProps<typeof defaultProps>;

export function create(props: TimelineProps, context: ComponentContext): TimelineWrapper {
  return new TimelineWrapper(props, context);
}
