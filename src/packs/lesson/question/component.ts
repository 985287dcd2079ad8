import type { ComponentContext, CreateProps, PropDefinitions, ValueType } from '../../../sdk/index.js';
import { ASKS } from '../marking/spec.js';
import { ownText, sheetProps } from '../props.js';
import { QuestionWrapper } from './wrapper.js';

export const componentType = 'question';
export const description =
  'A question that lays itself out and marks its answer. It needs `scene-player/lesson`.';
export const wrapperClass = QuestionWrapper;
export const events = {
  input: 'The learner has changed its `response`.',
  'scene-answer':
    'An answer was checked. `detail` has `isCorrect`, `response` and the `result` of `check()`.',
};
export const properties = {
  response: "The learner's answer so far. Its form depends on `ask`.",
  result: 'Its `name`, `points` and `tries`, and the `score`, `isCorrect` and `response` of its last check.',
};

const joined = (input: unknown): string | undefined =>
  [input].flat().every((item) => typeof item === 'string' || typeof item === 'number')
    ? [input].flat().join('|')
    : undefined;

const answers: ValueType<string, string | number | readonly string[]> = {
  read: joined,
  expects: 'an answer. Try "colour|color"',
  verbatim: true,
};

const bank: ValueType<boolean | string, boolean | string | readonly string[]> = {
  read(input) {
    const text = typeof input === 'boolean' ? String(input) : joined(input);
    return text === 'false' ? false : /^(true|bank|)$/.test(text ?? '-') || text;
  },
  expects: 'a bank. Try the bare attribute, or wrong words such as "dog|hat"',
  verbatim: true,
};

export const defaultProps = {
  ask: { values: ASKS, default: 'choice', description: 'The kind of question.' },
  prompt: {
    type: 'string',
    description:
      'What it asks, as plain text. If unset, the content of the tag, which may have tags and formulas.',
  },
  audio: { type: 'url', description: 'The prompt, read aloud. In a lesson it plays when its step opens.' },
  answer: { type: answers, description: 'The right text or number. A bar stands between several.' },
  text: {
    type: 'string',
    fromContent: ownText,
    description:
      'The passage of `blanks` or `mark`, with answers in brackets. If unset, the content of the tag.',
  },
  bank: {
    type: bank,
    default: false,
    description: 'The words of `blanks` are dragged, not typed. A value adds wrong words, with bars between.',
  },
  tolerance: {
    default: 0,
    min: 0,
    description: 'How many typing slips are allowed, or how far off a number may be.',
  },
  exact: { default: false, description: 'Makes case, spaces and Unicode form matter.' },
  points: { default: 1, min: 0, max: 1_000_000, description: 'What it counts for in a lesson.' },
  tries: { type: 'number', min: 1, description: 'How often it can be checked. If unset, there is no limit.' },
  shuffle: { default: false, description: 'Shows the choices of `choice` and `match` in a drawn order.' },
  hint: { type: 'string', description: 'Words behind a Hint button.' },
  feedback: { type: 'string', description: 'An explanation, shown once it is answered rightly or closed.' },
  ...sheetProps,
} as const satisfies PropDefinitions;

export type QuestionProps = CreateProps<typeof defaultProps>;

export function create(props: QuestionProps, context: ComponentContext): QuestionWrapper {
  return new QuestionWrapper(props, context);
}
