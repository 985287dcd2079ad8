import { readNumber } from '../../engine/values/numbers.js';
import { ASKS, type Spec } from '../../packs/lesson/marking/spec.js';
import { gotoProblems, lessonProblems, questionProblems, type Problem } from '../../packs/lesson/problems.js';
import { lookProps } from '../../packs/lesson/props.js';
import { allIn, isOn, type Tag } from './tags.js';

const ofType = (tags: Tag[], type: string): Tag[] => tags.filter((tag) => tag.type === type);

function valueOf({ props, name, children }: Tag, place: number): string {
  const inner = ofType(allIn(children), 'text')
    .map((text) => text.props.text)
    .join(' ');
  const formulas = ofType(children, 'math').map((math) => math.props.text);
  const words = [props.text, ...formulas].join(' ').trim();
  return props.value ?? (words || inner || props.label || name || props.src || String(place + 1));
}

function problemsOfQuestion({ props, children }: Tag, lang: string): Problem[] {
  const ask = ASKS.find((each) => each === (props.ask?.trim().toLowerCase() || 'choice'));
  if (!ask) return [['bad-value', `ask="${props.ask}" is not one of ${ASKS.join(', ')}.`]];
  const { answer = '', text = '' } = props;
  const spec: Spec = {
    ...{
      ask,
      answer,
      text,
      source: text,
      lang,
      seed: 0,
      hasBank: isOn(props.bank),
      exact: isOn(props.exact),
    },
    tolerance: readNumber(props.tolerance) ?? 0,
    options: ofType(children, 'choice').map((choice, i) => {
      const [goesIn, pair, goto] = ['goes-in', 'pair', 'goto'].map((name) => choice.props[name]?.trim());
      return { value: valueOf(choice, i), correct: isOn(choice.props.correct), goesIn, pair, goto };
    }),
    targets: ofType(children, 'target').map(
      (target) => target.props.name ?? (target.name || (target.props.text ?? '')),
    ),
  };
  return questionProblems(spec, props.prompt ?? (/blanks|mark/.test(ask) ? '' : text));
}

function badValuesOf({ type, props }: Tag): Problem[] {
  const numbers = { question: ['tries', 'points', 'tolerance'], lesson: ['pick', 'pass'] }[type as 'lesson'];
  if (!Array.isArray(numbers)) return [];
  const isNumber = (text: string): boolean =>
    text.includes('var(') || (readNumber(text.replace(',', '.'), { '%': 0.01 }) ?? -1) >= 0;
  const messages = numbers.flatMap((name) =>
    props[name] && !isNumber(props[name]) ? `${name}="${props[name]}" is not a number of 0 or more.` : [],
  );
  const { theme } = props;
  if (theme && !theme.includes('var(') && lookProps.theme.type.read(theme) === undefined)
    messages.push(`theme="${theme}" is not ${lookProps.theme.type.expects}.`);
  return messages.map((message) => ['bad-value', message]);
}

/** The mistakes that lessons and questions would report when they play. */
export function problemsOfLessons(
  tags: Tag[],
  lang = '',
  steps: string[] = [],
  parent?: Tag,
): { place: string; message: string }[] {
  return tags.flatMap((tag) => {
    const { type, props, children, place } = tag;
    const names =
      type === 'lesson'
        ? ofType(children, 'step').map((step, i) => step.props.name?.trim() || step.name || String(i + 1))
        : steps;
    const holder = { step: 'lesson', choice: 'question', target: 'question', set: 'variant' }[type];
    const problems: Problem[] = [
      ...badValuesOf(tag),
      ...(type === 'lesson' ? lessonProblems(names, ofType(children, 'question').length > 0) : []),
      ...(type === 'question' ? problemsOfQuestion(tag, lang) : []),
      ...(type === 'step' || type === 'choice' ? gotoProblems(props.goto?.trim(), steps) : []),
    ];
    if (typeof holder === 'string' && parent?.type !== holder)
      problems.push(['bad-value', `Put it directly inside a <scene-${holder}>.`]);
    return [
      ...problems.map(([, message]) => ({ place, message })),
      ...problemsOfLessons(children, props.lang ?? lang, names, tag),
    ];
  });
}
