// An author's mistakes. The tags report them in the page, and the `check` command in a shell.
import { nearestName, quote } from '../../sdk/standalone.js';
import { blanksOf, tokensOf } from './marking/passage.js';
import { isDecision, type Spec } from './marking/spec.js';
import { readingsOf } from './marking/typed-number.js';
import { alternativesOf } from './marking/typed-text.js';

export type Problem = [code: 'bad-value' | 'missing-reference', message: string];

/** What `goto` and `step` call the result screen. */
export const RESULT = 'result';

const repeatedIn = (names: string[]): string[] => [
  ...new Set(names.filter((name, i) => names.indexOf(name) < i)),
];

function leadsNowhere(what: string, name: string, kind: string, known: string[]): Problem[] {
  if (known.includes(name)) return [];
  const meant = nearestName(name, known);
  const advice = meant ? `Did you mean "${meant}"?` : `The ${kind}s are ${quote(known)}.`;
  return [['missing-reference', `${what}=${quote(name)} names no ${kind}. ${advice}`]];
}

/** What would give it a right answer, if it has none. */
function missingAnswer(spec: Spec): string | false {
  const { ask, options, text } = spec;
  const answers = alternativesOf(spec.answer);
  switch (ask) {
    case 'choice':
      return (
        !options.some(({ correct }) => correct) && !isDecision(spec) && 'Mark a <scene-choice> as correct.'
      );
    case 'text':
      return !answers.length && 'Give it answer="…".';
    case 'number':
      return (
        !(answers.length && answers.every((each) => readingsOf(each, spec.lang).length)) &&
        `answer=${quote(spec.answer)} is not a number. Try "3.5".`
      );
    case 'blanks':
      return (
        !(blanksOf(text).length && blanksOf(text).every((each) => each.length)) &&
        'Put each answer in brackets: text="The [cat] sat."'
      );
    case 'mark':
      return (
        !tokensOf(text).some(({ isRight }) => isRight) &&
        'Put each right word in brackets: text="The [dog] ran."'
      );
    case 'order':
      return new Set(options.map(({ value }) => value)).size < 2 && 'Give it at least two choices.';
    case 'match':
      return !options.some(({ goesIn }) => goesIn) && 'Give a <scene-choice> goes-in="…".';
    case 'pairs':
      return !options.length && 'Give it choices, two for each pair="…".';
  }
}

export function questionProblems(spec: Spec, prompt: string): Problem[] {
  const { ask, options, targets } = spec;
  const advice = missingAnswer(spec);
  const messages = advice ? [`${prompt ? quote(prompt) : 'It'} has no right answer. ${advice}`] : [];
  if (ask === 'choice' || ask === 'match')
    for (const value of repeatedIn(options.map((option) => option.value)))
      messages.push(`Two choices are ${quote(value)}. Give each a value of its own.`);
  for (const name of repeatedIn(targets)) messages.push(`Two targets are named ${quote(name)}.`);
  for (const { value, pair } of ask === 'pairs' ? options : []) {
    const count = options.filter((other) => other.pair === pair).length;
    if (!pair) messages.push(`The choice ${quote(value)} has no pair="…".`);
    else if (count !== 2) messages.push(`pair=${quote(pair)} needs two choices, and has ${count}.`);
  }
  return [
    ...[...new Set(messages)].map((message): Problem => ['bad-value', message]),
    ...options.flatMap(({ goesIn }) => (goesIn ? leadsNowhere('goes-in', goesIn, 'target', targets) : [])),
  ];
}

export const gotoProblems = (goto: string | undefined, steps: string[]): Problem[] =>
  goto && goto !== RESULT ? leadsNowhere('goto', goto, 'step', steps) : [];

export const lessonProblems = (steps: string[], hasLooseQuestion: boolean): Problem[] =>
  [
    ...repeatedIn(steps).map((name) => `Two steps are named ${quote(name)}.`),
    ...(hasLooseQuestion ? ['A question is outside its steps. Put it in a <scene-step>.'] : []),
  ].map((message) => ['bad-value', message]);
