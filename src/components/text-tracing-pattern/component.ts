import type { ComponentContext } from '../../engine/scene/context.js';
import type { CreateProps } from '../../engine/props/element-types.js';
import type { PropDefinitions } from '../../engine/props/definitions.js';
import { tracingEvents, tracingProps } from '../common/tracer.js';
import { TextTracingPatternWrapper } from './wrapper.js';

export const componentType = 'text-tracing-pattern';
export const wrapperClass = TextTracingPatternWrapper;
export const description = 'A row of letters on handwriting lines, to look at or to trace.';
export const events = {
  ...tracingEvents,
  'scene-trace-letter':
    'A letter is traced and the next is up. `detail` has the `index` and `letter` of that one.',
};

export const defaultProps = {
  text: { default: 'Abc', description: 'The letters. Blanks are dropped.' },
  width: { default: 600, min: 0, description: 'The length of the lines. The letters shrink to fit.' },
  height: { default: 300, min: 0, description: 'The height that the letters are fitted to.' },
  'repeat-text': { default: 1, min: 1, max: 100, description: 'How many times the text is written.' },
  spacing: { default: 20, description: 'The gap between letters, where a capital is 155 high.' },
  'x-offset': { type: 'number', description: 'Where the row starts. It is centred if unset.' },
  dashed: { default: false, description: 'Draws the letters as thin dashes.' },
  'show-lines': { default: true, description: 'Whether the three lines are drawn.' },
  ...tracingProps,
} as const satisfies PropDefinitions;

export type TextTracingPatternProps = CreateProps<typeof defaultProps>;

export function create(props: TextTracingPatternProps, context: ComponentContext): TextTracingPatternWrapper {
  return new TextTracingPatternWrapper(props, context);
}
