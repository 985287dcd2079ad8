import type { ComponentContext, CreateProps, PropDefinitions } from '../../../sdk/index.js';
import { CueWrapper } from './wrapper.js';

export const componentType = 'cue';
export const description =
  'A named moment of a timeline. What it holds shows while the timeline stands there. It needs `scene-player/timeline`.';
export const floats = true;
export const events = {
  'scene-cue': 'Its timeline has played up to it. `detail` has its `name` and `time`.',
};

export const defaultProps = {
  at: {
    type: 'string',
    description: 'When it is, as for a tween. If unset, at the end of the tween before it.',
  },
  name: { type: 'string', description: 'What `at` and `seek()` call it. If unset, its `id`.' },
  pause: { default: false, description: 'Playing stops here. It always does for a question.' },
} as const satisfies PropDefinitions;

export type CueProps = CreateProps<typeof defaultProps>;

export function create(props: CueProps, context: ComponentContext): CueWrapper {
  return new CueWrapper(props, context);
}
