import {
  Wrapper,
  pixi,
  quote,
  type Accessibility,
  type Box,
  type ComponentContext,
} from '../../../sdk/index.js';
import { adoptEarlyValue } from '../members.js';
import { lessons } from '../registry.js';
import type { LessonProps } from './component.js';
import { Lesson, type LessonResult } from './lesson.js';
import { LessonView } from './view.js';

export class LessonWrapper extends Wrapper {
  readonly #lesson: Lesson;
  readonly #view: LessonView;

  constructor(props: LessonProps, context: ComponentContext) {
    const container = new pixi.Container();
    const object = props.parent.addChild(
      new pixi.Container({ children: [new pixi.Container({ children: [container] })] }),
    );
    super({ name: props.objectName, type: props.type, object, container });
    lessons.set(context.element, (this.#lesson = new Lesson(context)));
    this.#view = new LessonView(this.#lesson, object);
    adoptEarlyValue(context, 'step');
  }

  override get box(): Box {
    return { x: 0, y: 0, ...this.#view.size };
  }

  get accessibility(): Accessibility {
    return this.#view.accessibility;
  }

  /** Goes to the step that follows, or that the chosen answer leads to. After the last comes the result. */
  next(): void {
    const { name, route } = this.#lesson;
    if (name !== undefined && name !== route.end) this.#lesson.goTo(route.after(name));
  }

  /** Goes back to the step that the learner came from. */
  previous(): void {
    this.#lesson.previous();
  }

  /** Goes to the step with that name, or to `result`. */
  goTo(name: string): void {
    const { route, context } = this.#lesson;
    if (route.steps.has(String(name)) || name === route.end) this.#lesson.goTo(String(name));
    else
      context.report(
        'missing-reference',
        `It has no step ${quote(name)}. The steps are ${quote(route.names)}.`,
      );
  }

  /** Gives `step`. */
  getStep(): string | undefined {
    return this.#lesson.name;
  }

  /** Gives `result`. */
  getResult(): LessonResult {
    return this.#lesson.result;
  }

  override onPropsChange(): void {
    this.#lesson.changed();
  }

  override onDestroy(): void {
    lessons.delete(this.#lesson.element);
    this.#view.destroy();
  }
}
