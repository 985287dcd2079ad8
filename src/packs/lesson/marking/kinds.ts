// How each kind of question reads and marks a response.
import { isRecord } from '../../../sdk/standalone.js';
import { shuffled } from './chance.js';
import { blanksOf, sourceIndexes, tokensOf } from './passage.js';
import { takesSeveral, type Ask, type QuestionResponse, type Spec } from './spec.js';
import { isNear, readingsOf } from './typed-number.js';
import { alternativesOf, isTypedRight } from './typed-text.js';

export interface Marks {
  /** From 0 to 1. */
  score: number;
  /** Whether each part of the response is right, by its value or its index. */
  parts: Map<string | number, boolean>;
}

export interface Kind<Response> {
  /** Completes "A response is …". */
  expects: string;
  empty(spec: Spec): Response;
  /** `undefined` if it has the wrong shape. What the question does not have is left out. */
  read(input: unknown, spec: Spec): Response | undefined;
  isGiven(response: Response, spec: Spec): boolean;
  solution(spec: Spec): Response;
  mark(response: Response, spec: Spec): Marks;
  /** What is left for another try. Without it, all is. */
  retry?(response: Response, marks: Marks, spec: Spec): Response;
}

/** The longest text that a learner can type. */
export const MAX_TYPED = 1000;

const readText = (input: unknown): string | undefined =>
  typeof input === 'string' || typeof input === 'number' ? String(input).slice(0, MAX_TYPED) : undefined;

function readTexts(input: unknown): string[] | undefined {
  const texts = [input].flat().map((item) => readText(item ?? ''));
  return texts.includes(undefined) ? undefined : (texts as string[]);
}

const only = <Item>(known: Item[], items: Item[] | undefined): Item[] | undefined =>
  items && [...new Set(items)].filter((item) => known.includes(item));

const valuesOf = ({ options }: Spec): string[] => options.map(({ value }) => value);
const hasAny = (list: unknown[]): boolean => list.length > 0;
const countRight = (parts: Marks['parts']): number => [...parts.values()].filter(Boolean).length;
const whole = (isRight: boolean): Marks => ({ score: Number(isRight), parts: new Map([[0, isRight]]) });

function eachOf(verdicts: boolean[]): Marks {
  const parts = new Map(verdicts.entries());
  return { score: countRight(parts) / parts.size || 0, parts };
}

/** Each wrong pick cancels a right one, so that picking all is no way to pass. */
function picksOf<Item extends string | number>(picks: Item[], right: Item[], needed = right.length): Marks {
  const parts = new Map(picks.map((pick) => [pick, right.includes(pick)]));
  return { score: Math.max(0, (2 * countRight(parts) - parts.size) / (needed || Infinity)), parts };
}

const keepRight = <Item extends string | number>(picks: Item[], { parts }: Marks): Item[] =>
  picks.filter((pick) => parts.get(pick));

const choice: Kind<string[]> = {
  expects: 'a list of values',
  empty: () => [],
  read: (input, spec) => only(valuesOf(spec), readTexts(input)),
  isGiven: hasAny,
  solution: ({ options }) => options.flatMap(({ value, correct }) => (correct ? value : [])),
  mark(picks, spec) {
    const right = choice.solution(spec);
    return picksOf(picks, right, takesSeveral(spec) ? right.length : Math.max(1, picks.length));
  },
  retry: keepRight,
};

const text: Kind<string> = {
  expects: 'text',
  empty: () => '',
  read: readText,
  isGiven: (typed) => typed.trim() !== '',
  solution: ({ answer }) => alternativesOf(answer)[0] ?? '',
  mark: (typed, spec) => whole(isTypedRight(typed, alternativesOf(spec.answer), spec)),
};

const number: Kind<string> = {
  ...text,
  isGiven: (typed, { lang }) => hasAny(readingsOf(typed, lang)),
  mark: (typed, { answer, lang, tolerance }) =>
    whole(
      alternativesOf(answer).some((each) =>
        readingsOf(typed, lang).some((value) => isNear(value, readingsOf(each, lang)[0], tolerance)),
      ),
    ),
};

/** Typed words are in the learner's language, and those of a bank are kept as they were written. */
const answersOf = (spec: Spec): string[][] => blanksOf(spec.hasBank ? spec.source : spec.text);

const blanks: Kind<string[]> = {
  expects: 'a list with a text for each blank',
  empty: (spec) => answersOf(spec).map(() => ''),
  read(input, spec) {
    const texts = readTexts(input);
    return texts && answersOf(spec).map((_, i) => texts[i] ?? '');
  },
  isGiven: (texts) => texts.some((each) => each.trim()),
  solution: (spec) => answersOf(spec).map(([first = '']) => first),
  mark: (texts, spec) =>
    eachOf(
      answersOf(spec).map((answers, i) =>
        isTypedRight(texts[i], answers, spec.hasBank ? { ...spec, tolerance: 0 } : spec),
      ),
    ),
  retry: (texts, { parts }, { hasBank }) => texts.map((each, i) => (hasBank && !parts.get(i) ? '' : each)),
};

const mark: Kind<number[]> = {
  expects: 'a list of word indexes',
  empty: () => [],
  read: (input, spec) =>
    only(sourceIndexes(spec.text, spec.source), readTexts(input)?.filter(Boolean).map(Number))?.sort(
      (a, b) => a - b,
    ),
  isGiven: hasAny,
  solution(spec) {
    const words = tokensOf(spec.text).filter(({ isWord }) => isWord);
    return sourceIndexes(spec.text, spec.source).filter((_, i) => words[i].isRight);
  },
  mark: (picks, spec) => picksOf(picks, mark.solution(spec)),
  retry: keepRight,
};

const order: Kind<string[]> = {
  expects: 'a list of values',
  empty(spec) {
    const values = valuesOf(spec);
    const mixed = shuffled(values, spec.seed, (value, i) => value + values.indexOf(value, i + 1));
    // It must never begin solved.
    return mixed.every((value, i) => value === values[i]) ? [...mixed.slice(1), ...mixed.slice(0, 1)] : mixed;
  },
  read(input, spec) {
    const rest = order.empty(spec);
    const given = readTexts(input)?.filter(
      (value) => rest.includes(value) && rest.splice(rest.indexOf(value), 1),
    );
    return given?.concat(rest);
  },
  isGiven: hasAny,
  solution: valuesOf,
  mark: (values, spec) => eachOf(valuesOf(spec).map((value, i) => value === values[i])),
};

const match: Kind<Record<string, string>> = {
  expects: 'a map from values to the names of targets',
  empty: () => ({}),
  read: (input, spec) =>
    isRecord(input)
      ? Object.fromEntries(
          Object.entries(input)
            .map(([value, name]) => [value, String(name)] as const)
            .filter(([value, name]) => valuesOf(spec).includes(value) && spec.targets.includes(name)),
        )
      : undefined,
  isGiven: (places) => hasAny(Object.keys(places)),
  solution: ({ options }) =>
    Object.fromEntries(options.flatMap(({ value, goesIn }) => (goesIn ? [[value, goesIn]] : []))),
  mark(places, spec) {
    const right = new Map(Object.entries(match.solution(spec)));
    const parts = new Map(Object.entries(places).map(([value, name]) => [value, right.get(value) === name]));
    // One that belongs nowhere costs a mark where it is placed.
    const strays = [...parts.keys()].filter((value) => !right.has(value)).length;
    return { score: Math.max(0, (countRight(parts) - strays) / (right.size || Infinity)), parts };
  },
  retry: (places, { parts }) =>
    Object.fromEntries(Object.entries(places).filter(([value]) => parts.get(value))),
};

const pairs: Kind<string[]> = {
  expects: 'a list of the pairs that are found',
  empty: () => [],
  read: (input, spec) => only(pairs.solution(spec), readTexts(input)),
  isGiven: hasAny,
  solution: ({ options }) => [...new Set(options.flatMap(({ pair }) => pair || []))],
  mark: (found, spec) => picksOf(found, pairs.solution(spec)),
};

export const KINDS: Record<Ask, Kind<QuestionResponse>> = {
  choice,
  text,
  number,
  blanks,
  mark,
  order,
  match,
  pairs,
};
