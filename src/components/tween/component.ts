import type { ComponentContext } from '../../engine/scene/context.js';
import type { CreateProps } from '../../engine/props/element-types.js';
import type { PropDefinitions } from '../../engine/props/definitions.js';
import { timingProps } from '../../engine/time/tween-options.js';
import { propList } from '../../engine/values/prop-list.js';
import { TweenWrapper } from './wrapper.js';

export const componentType = 'tween';
export const invisible = true;
export const events = { 'scene-tween-end': 'It has run to its end.' };
export const description = 'Animates the object around it, or its `target`. Inside a timeline it is a track.';
export const wrapperClass = TweenWrapper;

export const defaultProps = {
  to: { type: propList, description: 'The values to reach: `x: 300; fill: red`, or JSON.' },
  from: { type: propList, description: 'The values to start from, instead of the current ones.' },
  ...timingProps,
  target: {
    type: 'string',
    description: 'The name of the object to animate. In a timeline, or else a CSS selector.',
  },
  at: {
    type: 'string',
    description:
      "In a timeline: a time, a cue's name, `previous` (the default) or `with-previous`, and an optional offset.",
  },
  stagger: {
    type: 'duration',
    min: 0,
    description: 'In a timeline: how much later each further target starts.',
  },
  keyframes: {
    type: 'json',
    description: 'In a timeline: a list of values, each with an optional `offset` and `easing`.',
  },
  trigger: {
    default: 'start',
    description:
      '`start`, `previous` (the end of the tween before it), `manual`, or an event of the object around it.',
  },
} as const satisfies PropDefinitions;

export type TweenProps = CreateProps<typeof defaultProps>;

export function create(props: TweenProps, context: ComponentContext): TweenWrapper {
  return new TweenWrapper(props, context);
}
