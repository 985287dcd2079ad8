import { Wrapper, pixi, type Box, type ComponentContext } from '../../../sdk/index.js';
import { onDemand } from '../../../sdk/internal.js';
import { loadField } from '../fields/index.js';
import type { QuestionResponse } from '../marking/spec.js';
import { adoptEarlyValue } from '../members.js';
import { gotoProblems, questionProblems } from '../problems.js';
import { lessons, questions, steps } from '../registry.js';
import { watchWords } from '../wording.js';
import * as aloneModule from './alone.js';
import type { AloneView } from './alone.js';
import type { QuestionProps } from './component.js';
import { Question, type CheckResult, type QuestionResult } from './question.js';
import type { QuestionView } from './view.js';

const alone = onDemand(aloneModule);

export class QuestionWrapper extends Wrapper {
  readonly #context: ComponentContext;
  readonly #question: Question;
  #alone: AloneView | undefined;
  #audio: string | undefined;
  #problems = new Set<string>();
  #isReviewDue = false;
  #awaitsView = false;

  constructor(props: QuestionProps, context: ComponentContext) {
    const container = new pixi.Container();
    const frame = new pixi.Container({ children: [new pixi.Container({ children: [container] })] });
    const object = props.parent.addChild(new pixi.Container({ children: [frame] }));
    super({ name: props.objectName, type: props.type, object, container });
    const { element, signal } = (this.#context = context);
    const question = (this.#question = new Question(context));
    questions.set(element, question);
    question.onChange = (verdict) => {
      this.#view?.changed(verdict);
      lessons.get(element.closest('scene-lesson')!)?.onMark();
      this.#reviewSoon();
    };
    question.focus = (options) => this.#laidOut()?.focus(options);
    watchWords(question);
    context.onLayout(() => this.#chooseView());
    element.addEventListener(
      'click',
      ({ target }) => {
        const view = this.#laidOut();
        view?.press(view.cards.find(({ part }) => part?.element.contains(target as Node)));
      },
      { signal },
    );
    this.onPropsChange(props);
    adoptEarlyValue(context, 'response');
  }

  override get box(): Box {
    return this.#view?.box ?? { x: 0, y: 0, width: 0, height: 0 };
  }

  /** Marks the response, and uses up a try. With no response, or once it is right or closed, it counts nothing. */
  check(): CheckResult {
    return this.#question.check();
  }

  /** Shows the right answer, and closes the question with the marks that it has. */
  showAnswer(): void {
    this.#question.note({ phase: 'shown' });
    this.#view?.feedback.announce();
  }

  /** Takes away its response, its tries and its marks. */
  reset(): void {
    this.#question.reset();
  }

  /** Gives `response`. */
  getResponse(): QuestionResponse {
    return this.#question.response;
  }

  /** Sets `response`, unless the question is closed. `null` empties it. */
  setResponse(response: QuestionResponse | number | null): void {
    this.#question.respond(response);
  }

  /** Gives `result`. */
  getResult(): QuestionResult {
    return this.#question.result;
  }

  override onPropsChange({ audio, ask, bank }: QuestionProps): void {
    loadField(this.#context, { ask, hasBank: Boolean(bank) }, () => this.#question.changed());
    const { narration } = this.#question;
    // The language has changed in mid-sentence.
    if (audio !== this.#audio && narration.elapsed !== undefined) narration.readPrompt(audio, 0);
    this.#audio = audio;
    this.#question.changed();
  }

  override onDestroy(): void {
    this.#alone?.destroy();
    this.#alone = undefined;
    this.#question.lessonView?.destroy();
    this.#question.lessonView = undefined;
    questions.delete(this.#context.element);
  }

  get #view(): QuestionView | undefined {
    return this.#alone?.view ?? this.#question.lessonView;
  }

  #laidOut(): QuestionView | undefined {
    this.getBounds();
    return this.#view;
  }

  /** A lesson lays out the questions that are directly inside its steps. */
  #chooseView(): void {
    const isInLesson = Boolean(steps.get(this.#context.parentObject!)?.lesson);
    if (isInLesson) this.#alone = void this.#alone?.destroy();
    if (isInLesson || this.#alone || this.#question.lessonView) return;
    if (alone.current) {
      this.#alone = new alone.current.AloneView(this.#question, this.object.children[0]);
      this.#alone.view.sheet.follow();
    } else if (!this.#awaitsView) alone.use(this.#context, this.#context.invalidate);
    this.#awaitsView = true;
  }

  #reviewSoon(): void {
    if (this.#isReviewDue) return;
    this.#isReviewDue = true;
    this.#context.whenStarted(() => {
      const { element, report } = this.#context;
      const { spec, choices } = this.#question;
      const names = lessons.get(element.closest('scene-lesson')!)?.route.names ?? [];
      const before = this.#problems;
      const found = [
        ...questionProblems(spec, this.#question.prompt),
        ...choices.flatMap((choice) => gotoProblems(choice.element.goto?.trim(), names)),
      ];
      this.#problems = new Set(found.map(([, message]) => message));
      this.#isReviewDue = false;
      for (const [code, message] of found) if (!before.has(message)) report(code, message);
    });
  }
}
