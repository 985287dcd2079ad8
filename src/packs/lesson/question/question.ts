import { isRecord, quote, translate, type ComponentContext } from '../../../sdk/index.js';
import { drawSeed } from '../marking/chance.js';
import { KINDS, type Kind, type Marks } from '../marking/kinds.js';
import { blanksOf, sourceIndexes, tokensOf } from '../marking/passage.js';
import { isDecision, type QuestionResponse, type Spec } from '../marking/spec.js';
import { objectsIn, sourceTextOf, type TagOf } from '../objects.js';
import { languageOf } from '../page/theme.js';
import { ownText } from '../props.js';
import { parts } from '../registry.js';
import { wordsOf } from '../wording.js';
import type { QuestionProps } from './component.js';
import { Narration } from './narration.js';
import type { Part } from './part.js';
import type { QuestionView } from './view.js';

/** What `check()` gives. */
export interface CheckResult {
  isCorrect: boolean;
  /** From 0 to 1, with part marks. */
  score: number;
  /** `Infinity` if there is no limit. */
  triesLeft: number;
}

export interface QuestionResult {
  name: string;
  points: number;
  /** How often it has been checked. */
  tries: number;
  /** This and the next two are of its last check. */
  score: number;
  isCorrect: boolean;
  response: QuestionResponse | null;
}

/** What the learner has done. A state holds it as it is. */
export interface Progress {
  seed?: number;
  response?: QuestionResponse;
  /** The response of the last check, once the learner has changed it. */
  checked?: QuestionResponse;
  tries?: number;
  score?: number;
  /** Unset while it waits for a check. */
  phase?: 'checked' | 'shown';
  hasHint?: boolean;
  /** The cards of a memory game that are face up, and not yet a pair. */
  open?: number[];
}

/** By element, so that work outlasts a time out of the page, as in a tab that a framework keeps. */
const works = new WeakMap<Element, Progress>();

/** What a question asks, and how far the learner is. It works whether or not it is shown. */
export class Question {
  readonly context: ComponentContext;
  readonly element: TagOf<QuestionProps>;
  readonly narration: Narration;
  /** Called after any change. `verdict` is given when a check has caused it. */
  onChange: (verdict?: CheckResult) => void = () => undefined;

  /** Its view, while its lesson shows it. */
  lessonView: QuestionView | undefined;
  focus: (options?: FocusOptions) => void = () => undefined;

  /** As it was when the response was given. Words typed before a change of language still count. */
  #answeredSpec: Spec | undefined;

  constructor(context: ComponentContext) {
    this.context = context;
    const element = (this.element = context.element as Question['element']);
    this.narration = new Narration(context);
    // Now, so that the draws do not depend on the order in which steps are opened.
    this.#seed();
    context.onReset(() => works.delete(element));
    context.keep<Progress & { elapsed?: number }>({
      save: () => {
        const saved = { ...this.progress, elapsed: this.narration.elapsed };
        return Object.values(saved).some((value) => value !== undefined) ? saved : undefined;
      },
      restore: (saved) => this.#restore(saved),
      clear: () => this.reset(),
    });
  }

  get progress(): Progress {
    return works.get(this.element) ?? {};
  }

  get name(): string {
    const { element } = this;
    const top = element.closest('scene-player') ?? (element.getRootNode() as ParentNode);
    return (
      element.objectName ||
      element.id ||
      `question-${[...top.querySelectorAll<Element>('scene-question')].indexOf(element) + 1}`
    );
  }

  /** The words in its tag are its prompt, unless they are its passage. */
  get plain(): string {
    const { element } = this;
    return (
      element.prompt ?? (/blanks|mark/.test(element.ask) ? '' : (element.text ?? ownText(element) ?? ''))
    );
  }

  get prompt(): string {
    return wordsOf(this);
  }

  get choices(): Part[] {
    return this.#parts().filter(({ isTarget }) => !isTarget);
  }

  get targets(): Part[] {
    return this.#parts().filter(({ isTarget }) => isTarget);
  }

  get spec(): Spec {
    const { element } = this;
    const { ask, answer = '', bank, tolerance, exact } = element;
    const [text, source] = [element.text ?? ownText(element) ?? '', sourceTextOf(element) ?? ''];
    const countRight = (passage: string): number =>
      ask === 'mark' ? tokensOf(passage).filter(({ isRight }) => isRight).length : blanksOf(passage).length;
    // A script may give it a new passage, which is no translation.
    const isTranslated =
      text !== source && this.#isTranslation(source) && countRight(text) === countRight(source);
    return {
      ...{
        ask,
        answer,
        tolerance,
        exact,
        text,
        source: isTranslated ? source : text,
        hasBank: Boolean(bank),
      },
      options: this.choices.map(({ value, element: { correct, 'goes-in': goesIn, pair, goto } }) => {
        return { value, correct, goesIn: goesIn?.trim(), pair: pair?.trim(), goto: goto?.trim() };
      }),
      targets: this.targets.map(({ value }) => value),
      lang: languageOf(element),
      seed: this.#seed(),
    };
  }

  get response(): QuestionResponse {
    return this.#read(this.progress.response);
  }

  get triesLeft(): number {
    return Math.max(0, Math.floor(this.element.tries ?? Infinity) - (this.progress.tries ?? 0));
  }

  /** Nothing but `reset()` can change its marks. */
  get isClosed(): boolean {
    return this.progress.phase === 'shown' || !this.triesLeft;
  }

  /** The learner has nothing left to do. */
  get isDone(): boolean {
    const { phase, score } = this.progress;
    return this.isClosed || (phase === 'checked' && score === 1);
  }

  get isDecision(): boolean {
    return isDecision({
      ask: this.element.ask,
      options: this.choices.map(({ element }) => element as never),
    });
  }

  get isAnswered(): boolean {
    return this.#kind.isGiven(this.response, this.spec);
  }

  /** The step that the chosen answer leads to. */
  get branch(): string | undefined {
    if (!this.choices.some(({ element }) => element.goto)) return undefined;
    const chosen: unknown[] = [this.response].flat();
    return this.spec.options.find(({ value, goto }) => goto && chosen.includes(value))?.goto;
  }

  /** What the learner sees: the response or the right answer, with its marks once it is checked. */
  get shown(): { response: QuestionResponse; parts?: Marks['parts'] } {
    const { phase, score } = this.progress;
    const response = phase === 'shown' ? this.#kind.solution(this.spec) : this.response;
    const parts = phase && this.#mark(response).parts;
    if (parts && (phase === 'shown' || score === 1)) for (const key of parts.keys()) parts.set(key, true);
    return { response, parts };
  }

  get result(): QuestionResult {
    const { tries = 0, score = 0, checked, response } = this.progress;
    const points = this.isDecision ? 0 : this.element.points;
    const last = tries ? this.#read(checked ?? response) : null;
    return { name: this.name, points, tries, score, isCorrect: score === 1, response: last };
  }

  changed(): void {
    this.onChange();
  }

  note(changes: Progress, verdict?: CheckResult): void {
    works.set(this.element, { ...this.progress, ...changes });
    this.onChange(verdict);
    this.context.invalidate();
  }

  respond(input: unknown): void {
    const [kind, spec] = [this.#kind, this.spec];
    if (input != null && kind.read(input, spec) === undefined)
      return this.context.report(
        'bad-value',
        `The response ${quote(input)} is not ${kind.expects}. Ignoring it.`,
      );
    if (this.isClosed) return;
    const { tries, checked } = this.progress;
    // Not what was read of it, since its choices may be still to come.
    const response =
      typeof input === 'object' ? structuredClone(input as QuestionResponse) : this.#read(input);
    this.#answeredSpec = spec;
    this.note({
      checked: tries ? (checked ?? this.response) : undefined,
      response: response ?? undefined,
      phase: undefined,
    });
  }

  check(): CheckResult {
    const { tries = 0, score: last = 0 } = this.progress;
    const verdictOf = (score: number, triesLeft = this.triesLeft): CheckResult => ({
      isCorrect: score === 1,
      score,
      triesLeft,
    });
    if (this.isDone) return verdictOf(last);
    if (!this.isAnswered) return verdictOf(0);
    if (this.isDecision) return verdictOf(1);
    const { response, spec, element, prompt } = this;
    const result = verdictOf(+this.#mark(response).score.toFixed(6), this.triesLeft - 1);
    this.note({ tries: tries + 1, score: result.score, checked: undefined, phase: 'checked' }, result);
    const { points } = element;
    this.context.score.answer(result.isCorrect, {
      ...{ question: this.name, ask: spec.ask, prompt, points, response, result: { ...result } },
      answer: this.#kind.solution(spec),
      options: spec.ask === 'mark' ? wordsBySource(spec) : spec.options.map(({ value }) => value),
      targets: spec.targets,
    });
    return result;
  }

  retry(): void {
    const { response, spec } = this;
    this.respond(this.#kind.retry?.(response, this.#mark(response), spec) ?? response);
  }

  reset(): void {
    this.narration.stop();
    works.set(this.element, { seed: this.progress.seed });
    this.note({});
  }

  get #kind(): Kind<QuestionResponse> {
    return KINDS[this.element.ask];
  }

  #parts(): Part[] {
    return objectsIn(this.element, this.context).flatMap(
      (child) => (child.visible && parts.get(child)) || [],
    );
  }

  #isTranslation(source: string): boolean {
    return translate(this.context.player, source) === this.element.text;
  }

  #read(input: unknown): QuestionResponse {
    const [kind, spec] = [this.#kind, this.spec];
    return (input == null ? undefined : kind.read(input, spec)) ?? kind.empty(spec);
  }

  #mark(response: QuestionResponse): Marks {
    const [kind, spec, before] = [this.#kind, this.spec, this.#answeredSpec];
    const marks = kind.mark(response, spec);
    if (before?.ask !== spec.ask || before.lang === spec.lang) return marks;
    const earlier = kind.mark(kind.read(response, before)!, before);
    return earlier.score > marks.score ? earlier : marks;
  }

  #seed(): number {
    const { ask, shuffle, bank } = this.element;
    const isDrawn = shuffle || bank || ask === 'order' || ask === 'pairs';
    if (isDrawn && this.progress.seed === undefined)
      works.set(this.element, { ...this.progress, seed: drawSeed(this.context.random) });
    return this.progress.seed ?? 0;
  }

  #restore(saved: Progress & { elapsed?: number }): void {
    const { elapsed, ...progress } = saved;
    const { seed = 0, tries = 0, score = 0, open = [], phase = 'checked' } = progress;
    const isWhole = [seed, tries, score, elapsed ?? 0].every(
      (value) => typeof value === 'number' && value >= 0,
    );
    if (
      !isRecord(saved) ||
      !isWhole ||
      score > 1 ||
      !Array.isArray(open) ||
      !['checked', 'shown'].includes(phase)
    )
      throw new Error(`${quote(saved)} is damaged.`);
    this.note(progress);
    if (elapsed !== undefined) this.narration.readPrompt(this.element.audio, elapsed);
  }
}

/** The words of a passage to mark, by the indexes of a response. */
function wordsBySource({ text, source }: Spec): string[] {
  const [own, words] = [text, source].map((passage) =>
    tokensOf(passage).flatMap((token) => (token.isWord ? token.text : [])),
  );
  sourceIndexes(text, source).forEach((index, i) => (words[index] ??= own[i]));
  return words;
}
