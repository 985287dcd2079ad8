import type { ComponentContext, CreateProps, PropDefinitions } from '../../../sdk/index.js';
import { lookProps } from '../props.js';
import { InputWrapper } from './wrapper.js';

export const componentType = 'input';
export const description = 'A field to type a line of text in. It needs `scene-player/lesson`.';
export const events = {
  input: 'The user has changed its `value`.',
  change: 'The user has finished a change.',
  'scene-submit': 'Enter was pressed. `detail.value` has the text.',
};

export const defaultProps = {
  value: { default: '', description: 'The text in it.' },
  placeholder: { type: 'string', description: 'Shown while it is empty.' },
  width: { default: 280, min: 0, max: 10_000, description: 'In scene units.' },
  'font-size': {
    default: 20,
    min: 1,
    max: 1000,
    description: 'In scene units. It is never under 16 CSS pixels.',
  },
  'max-length': { default: 1000, min: 0, max: 100_000, description: 'How many characters can be typed.' },
  keyboard: {
    values: ['text', 'numeric', 'decimal', 'email', 'tel', 'url'],
    default: 'text',
    description: 'The keyboard that a phone shows.',
  },
  disabled: { default: false, description: 'Dims it, and stops typing and focus.' },
  ...lookProps,
} as const satisfies PropDefinitions;

export type InputProps = CreateProps<typeof defaultProps>;

export function create(props: InputProps, context: ComponentContext): InputWrapper {
  return new InputWrapper(props, context);
}
