import type { ComponentContext, CreateProps, PropDefinitions } from '../../../sdk/index.js';
import { ownText } from '../props.js';
import { StepWrapper } from './wrapper.js';

export const componentType = 'step';
export const description = 'One screen of a lesson. It holds questions and any objects.';

export const defaultProps = {
  name: { type: 'string', description: 'What `goto` calls it. If unset, its `id`, or else its number.' },
  heading: { type: 'string', description: 'A title.' },
  text: {
    type: 'string',
    fromContent: ownText,
    description: 'Words that wrap to the room that there is. If unset, the content of the tag.',
  },
  src: { type: 'image', description: 'A picture above those words.' },
  alt: { type: 'string', description: 'What that picture shows, for screen readers.' },
  goto: {
    type: 'string',
    description: 'The step that Next leads to, or `result`. If unset, the one after it.',
  },
} as const satisfies PropDefinitions;

export type StepProps = CreateProps<typeof defaultProps>;

export function create(props: StepProps, context: ComponentContext): StepWrapper {
  return new StepWrapper(props, context);
}
