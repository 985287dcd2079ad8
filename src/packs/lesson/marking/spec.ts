export const ASKS = ['choice', 'text', 'number', 'blanks', 'mark', 'order', 'match', 'pairs'] as const;
export type Ask = (typeof ASKS)[number];

/** A list of values or word indexes, a text, or a map from values to targets. */
export type QuestionResponse = string | string[] | number[] | Record<string, string>;

export interface Option {
  value: string;
  correct?: boolean;
  goesIn?: string;
  pair?: string;
  goto?: string;
}

/** All that marking needs to know of a question. */
export interface Spec {
  ask: Ask;
  options: Option[];
  targets: string[];
  answer: string;
  /** The passage as it is shown, and as it was written. */
  text: string;
  source: string;
  hasBank: boolean;
  tolerance: number;
  exact: boolean;
  lang: string;
  seed: number;
}

/** Its choices only lead to other steps, so it has no right answer and no points. */
export const isDecision = ({ ask, options }: Pick<Spec, 'ask' | 'options'>): boolean =>
  ask === 'choice' && options.some(({ goto }) => goto) && !options.some(({ correct }) => correct);

/** Only one choice can lead on, so a question that branches takes one even if several are right. */
export const takesSeveral = ({ options }: Spec): boolean =>
  options.filter(({ correct }) => correct).length > 1 && !options.some(({ goto }) => goto);
