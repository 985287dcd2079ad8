import type { ComponentContext, CreateProps, PropDefinitions } from '../../../sdk/index.js';
import { partProps } from '../props.js';
import { PartWrapper } from '../question/part.js';

export const componentType = 'choice';
export const description =
  'One answer of a question: words, a picture or any objects. It needs `scene-player/lesson`.';

export const defaultProps = {
  ...partProps,
  value: {
    type: 'string',
    description: 'What a `response` calls it. If unset, its words as they were written.',
  },
  correct: { default: false, description: 'Makes it a right answer of a `choice` question.' },
  feedback: { type: 'string', description: 'Shown after a check, if it was chosen or placed.' },
  audio: { type: 'url', description: 'A sound that plays when it is pressed.' },
  'goes-in': { type: 'string', description: 'The name of its target, in a `match` question.' },
  pair: { type: 'string', description: 'A name that it shares with its twin, in a `pairs` question.' },
  goto: { type: 'string', description: 'The step that Next leads to if it is chosen, or `result`.' },
} as const satisfies PropDefinitions;

export type ChoiceProps = CreateProps<typeof defaultProps>;

export function create(props: ChoiceProps, context: ComponentContext): PartWrapper {
  return new PartWrapper(props, context);
}
