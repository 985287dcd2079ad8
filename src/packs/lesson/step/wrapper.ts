import { Wrapper, pixi, type Box, type ComponentContext } from '../../../sdk/index.js';
import type { Lesson } from '../lesson/lesson.js';
import type { TagOf } from '../objects.js';
import { Art } from '../page/art.js';
import { ownText } from '../props.js';
import type { Question } from '../question/question.js';
import { lessons, questions, steps } from '../registry.js';
import { watchWords, wordsOf } from '../wording.js';
import type { StepProps } from './component.js';

export class Step {
  readonly context: ComponentContext;
  readonly element: TagOf<StepProps>;
  /** Its lesson scrolls this, and on a narrow screen scales it. */
  readonly container = new pixi.Container();
  readonly art: Art;

  constructor(context: ComponentContext) {
    this.context = context;
    this.element = context.element as Step['element'];
    this.art = new Art(context, () => this.changed());
    watchWords(this);
  }

  get lesson(): Lesson | undefined {
    return lessons.get(this.context.parentObject!);
  }

  get plain(): string {
    return this.element.text ?? ownText(this.element) ?? '';
  }

  get words(): string {
    return wordsOf(this);
  }

  /** Those in groups too. */
  get questions(): Question[] {
    return [...this.element.querySelectorAll('scene-question')].flatMap(
      (element) => (element.visible && questions.get(element)) || [],
    );
  }

  changed(): void {
    this.lesson?.changed();
  }
}

export class StepWrapper extends Wrapper {
  readonly #step: Step;

  constructor(props: StepProps, context: ComponentContext) {
    const step = new Step(context);
    const object = props.parent.addChild(new pixi.Container({ children: [step.container] }));
    super({ name: props.objectName, type: props.type, object, container: step.container });
    steps.set(context.element, (this.#step = step));
    this.onPropsChange(props);
    context.whenStarted(
      () => step.lesson ?? context.report('bad-value', 'Put it directly inside a <scene-lesson>.'),
    );
  }

  override get box(): Box {
    const { context, lesson } = this.#step;
    return context.getWrapper(lesson?.element ?? context.player)?.box ?? super.box;
  }

  override onPropsChange({ src }: StepProps): void {
    this.#step.art.load(src);
    this.#step.lesson?.changed();
  }

  override onDestroy(): void {
    const { element, art, lesson } = this.#step;
    steps.delete(element);
    art.sprite.destroy();
    lesson?.changed();
  }
}
