import { isRecord, quote, type ComponentContext } from '../../../sdk/index.js';
import { drawSeed } from '../marking/chance.js';
import { objectsIn, watchContent, type TagOf } from '../objects.js';
import { gotoProblems, lessonProblems } from '../problems.js';
import type { Question, QuestionResult } from '../question/question.js';
import { questions } from '../registry.js';
import type { Step } from '../step/wrapper.js';
import type { LessonProps } from './component.js';
import { Route } from './route.js';
import { Sleep } from './sleep.js';

export interface LessonResult {
  /** The points earned, from each question's last check, and the points that there are. */
  raw: number;
  max: number;
  /** `raw / max`, or 1 if nothing is asked. */
  scaled: number;
  /** Whether its result screen has been reached. */
  isComplete: boolean;
  /** Whether `scaled` has reached `pass`. */
  isPassed: boolean;
  questions: QuestionResult[];
}

/** How far the learner is. A state holds it as it is. */
interface Place {
  /** The steps that have led to the current one, which is last. It is empty on the first. */
  trail: string[];
  seed?: number;
  isComplete?: boolean;
}

/** The most steps that Back remembers beyond one round of the lesson. */
const LOOPS = 50;

/** By element, so that work outlasts a time out of the page. */
const places = new WeakMap<Element, Place>();

/** Which step is open, and what the answers come to. */
export class Lesson {
  readonly context: ComponentContext;
  readonly element: TagOf<LessonProps>;
  readonly route: Route;
  /** The open step. There is none on the result screen. */
  step: Step | undefined;
  /** Called before a step wakes, and with `isMove` if the learner or a script has gone there. */
  onOpen: (isMove: boolean) => void = () => undefined;
  onChange = (): void => undefined;
  /** Called when any of its questions has changed. */
  onMark = (): void => undefined;

  readonly #sleep: Sleep;
  #isAwake = false;
  #isReviewDue = false;
  #problems = new Set<string>();

  constructor(context: ComponentContext) {
    this.context = context;
    const element = (this.element = context.element as Lesson['element']);
    this.route = new Route(context, () => ({ pick: element.pick, seed: this.#seed() }));
    this.#seed();
    this.#sleep = new Sleep(context);
    this.#sleep.show(undefined, false);
    context.onReset(() => places.delete(element));
    context.keep<Place>({
      save: () => this.#place,
      restore: (saved) => this.#restore(saved),
      clear: () => this.#clear(),
    });
    watchContent(context, () => this.changed());
    this.changed();
  }

  /** The name of the open step, or of the result screen. */
  get name(): string | undefined {
    return this.trail.at(-1);
  }

  get trail(): string[] {
    const { steps, end } = this.route;
    const trail = this.#place.trail.filter((name) => name === end || steps.has(name));
    return trail.length ? trail : [this.route.first ?? []].flat();
  }

  /** The graded questions of the steps on the learner's path. */
  get questions(): { step: string; question: Question }[] {
    const { steps } = this.route;
    return this.route
      .path(this.trail)
      .flatMap((step) =>
        steps.get(step)!.questions.flatMap((question) => (question.isDecision ? [] : { step, question })),
      );
  }

  get result(): LessonResult {
    const results = this.questions.map(({ question }) => question.result);
    const sum = (valueOf: (result: QuestionResult) => number): number =>
      +results.reduce((total, result) => total + valueOf(result), 0).toFixed(6);
    const [raw, max] = [sum(({ score, points }) => score * points), sum(({ points }) => points)];
    const scaled = max ? raw / max : 1;
    const isComplete = Boolean(this.#place.isComplete);
    return { raw, max, scaled, isComplete, isPassed: scaled >= this.element.pass - 1e-6, questions: results };
  }

  /** Its steps or its props have changed. */
  changed(): void {
    this.onChange();
    if (this.#isReviewDue) return;
    this.#isReviewDue = true;
    this.context.whenStarted(() => {
      this.#isReviewDue = false;
      this.#open(!this.#isAwake);
      this.#review();
    });
  }

  goTo(name: string): void {
    const { trail } = this;
    if (name !== trail.at(-1)) this.#move([...trail, name].slice(-this.route.steps.size - LOOPS));
  }

  previous(): void {
    const { trail } = this;
    if (trail.length > 1) this.#move(trail.slice(0, -1));
  }

  /** Takes its own work away, and leaves the rest of the player alone. */
  startAgain(): void {
    for (const step of this.route.steps.values()) for (const question of step.questions) question.reset();
    places.delete(this.element);
    this.#open(true, true);
  }

  get #place(): Place {
    return places.get(this.element) ?? { trail: [] };
  }

  #seed(): number {
    if (this.element.pick && this.#place.seed === undefined)
      places.set(this.element, { ...this.#place, seed: drawSeed(this.context.random) });
    return this.#place.seed ?? 0;
  }

  #move(trail: string[]): void {
    const [previous, step] = [this.name, trail.at(-1)];
    const isEnd = step === this.route.end;
    places.set(this.element, { ...this.#place, trail, ...(isEnd && { isComplete: true }) });
    this.#open(true, true);
    this.context.emit('scene-step-change', { step, previous });
    if (!isEnd || this.name !== step) return;
    const { result } = this;
    // So that one which was left unanswered costs its mark in the player's score too.
    for (const { name } of result.questions) this.context.score.ask(name);
    this.context.emit('scene-lesson-end', { result });
    this.context.score.finish({ result });
  }

  #open(isRead: boolean, isMove = false): void {
    const [before, wasAwake] = [this.step, this.#isAwake];
    const step = (this.step = this.route.steps.get(this.name!));
    this.#isAwake = true;
    if (step !== before || isMove || !wasAwake) {
      for (const { narration } of step === before ? [] : (before?.questions ?? [])) narration.stop();
      this.onOpen(isMove);
    }
    this.#sleep.show(step?.element, true);
    const [first] = step?.questions ?? [];
    // One in a cue is read when its timeline gets there.
    if (isRead && first && !first.isDone && !first.element.closest('scene-cue'))
      first.narration.readPrompt(first.element.audio, 0);
    this.context.invalidate();
  }

  #clear(): void {
    places.set(this.element, { trail: [], seed: this.#place.seed });
    this.#isAwake = false;
    this.#sleep.show(undefined, false);
    this.changed();
  }

  #restore(saved: Place): void {
    if (!isRecord(saved) || !Array.isArray(saved.trail) || typeof (saved.seed ?? 0) !== 'number')
      throw new Error(`${quote(saved)} is damaged.`);
    places.set(this.element, { ...this.#place, ...saved, trail: saved.trail.map(String) });
    const wanted = saved.trail.at(-1);
    if (wanted !== undefined && wanted !== this.name)
      this.context.report(
        'missing-reference',
        `setState: it has no step ${quote(wanted)}. Going on from an earlier one.`,
      );
    if (wanted !== undefined) places.set(this.element, { ...this.#place, trail: this.trail });
    this.#open(false);
    // Wakes its sounds and tweens now, so that they can then be moved to their saved times.
    this.element.getBounds();
  }

  #review(): void {
    const { names, steps } = this.route;
    const hasLooseQuestion = objectsIn(this.element, this.context).some((object) => questions.has(object));
    const before = this.#problems;
    this.#problems = new Set();
    for (const [{ report }, problems] of [
      [this.context, lessonProblems(names, hasLooseQuestion)] as const,
      ...[...steps.values()].map(
        ({ context, element }) => [context, gotoProblems(element.goto?.trim(), names)] as const,
      ),
    ])
      for (const [code, message] of problems) {
        if (!before.has(message)) report(code, message);
        this.#problems.add(message);
      }
  }
}
