import type { ComponentContext, CreateProps, PropDefinitions, ValueType } from '../../../sdk/index.js';
import { sheetProps } from '../props.js';
import { LessonWrapper } from './wrapper.js';

export const componentType = 'lesson';
export const description =
  'Shows its steps one at a time, and then a result. It needs `scene-player/lesson`.';
export const wrapperClass = LessonWrapper;
export const events = {
  'scene-lesson-end':
    'Its result screen has opened, with `detail.result`. The player then fires `scene-activity-finish`.',
  'scene-step-change': 'Another step has opened. `detail` has its name, `step`, and `previous`.',
};
export const properties = {
  step: 'The name of the current step, or `result`. Setting it goes there.',
  result: 'The grade in points: `raw`, `max`, `scaled`, `isComplete`, `isPassed` and `questions`.',
};

// Not `fraction`, which would take "70" for full marks.
const passMark: ValueType<number, number | string> = {
  read(input) {
    const text = String(input).replace(',', '.');
    const mark = Number(text.replace('%', ''));
    return Number.isNaN(mark) ? undefined : mark > 1 || text.includes('%') ? mark / 100 : mark;
  },
  expects: 'a pass mark. Try "0.7" or "70%"',
};

export const defaultProps = {
  pass: { type: passMark, default: 0.6, min: 0, max: 1, description: 'The share of the points that passes.' },
  pick: { type: 'number', min: 1, description: 'Draws this many of the steps that have questions.' },
  ...sheetProps,
} as const satisfies PropDefinitions;

export type LessonProps = CreateProps<typeof defaultProps>;

export function create(props: LessonProps, context: ComponentContext): LessonWrapper {
  return new LessonWrapper(props, context);
}
