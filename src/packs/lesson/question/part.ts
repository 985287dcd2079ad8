import { Wrapper, pixi, type Accessibility, type Box, type ComponentContext } from '../../../sdk/index.js';
import type { ChoiceProps } from '../choice/component.js';
import { isAmongWords, isObject, isText, objectsIn, sourceTextOf, type TagOf } from '../objects.js';
import { Art } from '../page/art.js';
import { ownText } from '../props.js';
import type { TargetProps } from '../target/component.js';
import { parts, questions } from '../registry.js';
import { wordsOf } from '../wording.js';

/** A choice or a target. Its question draws it. */
export class Part {
  readonly context: ComponentContext;
  readonly element: TagOf<ChoiceProps & TargetProps>;
  /** Holds its card, its picture and its objects. */
  readonly body = new pixi.Container({ visible: false });
  readonly container = this.body.addChild(new pixi.Container());
  readonly art: Art;
  /** Its card, in its own units. */
  box: Box = { x: 0, y: 0, width: 0, height: 0 };

  readonly #content = new Wrapper({
    name: 'content',
    type: 'group',
    object: this.container,
    container: this.container,
  });

  constructor(context: ComponentContext) {
    this.context = context;
    this.element = context.element as Part['element'];
    this.art = new Art(context, () => this.changed());
    this.body.addChild(this.art.sprite);
  }

  get isTarget(): boolean {
    return this.element.localName === 'scene-target';
  }

  /** The box around its objects. */
  get contentBox(): Box {
    return this.#content.box;
  }

  get objects(): TagOf<object>[] {
    return objectsIn(this.element, this.context).filter((object) => !isAmongWords(object));
  }

  get plain(): string {
    return this.element.text ?? ownText(this.element) ?? '';
  }

  get words(): string {
    return wordsOf(this);
  }

  /** What screen readers call it. */
  get name(): string {
    const inner = this.#inside().map((object) => {
      const { label, text, alt } = object.getProps();
      return label ?? text ?? alt;
    });
    return this.element.label || this.words || inner.filter(Boolean).join(' ') || this.value;
  }

  /** What a response calls it. It is the same in every language. */
  get value(): string {
    const { element } = this;
    if (this.isTarget)
      return element.name ?? (element.objectName || element.id || (sourceTextOf(element) ?? ''));
    if (element.value !== undefined) return element.value;
    const { label, src } = element.getProps({ authored: true }) as Record<string, string | undefined>;
    const texts = (): string => this.#inside().filter(isText).map(sourceTextOf).join(' ');
    const place = (): string => String([...element.parentElement!.children].indexOf(element) + 1);
    const words = [element, ...this.#inside().filter(isAmongWords)].map(sourceTextOf).join(' ').trim();
    return words || texts() || label || element.objectName || element.id || src || place();
  }

  changed(): void {
    questions.get(this.context.parentObject!)?.changed();
  }

  #inside(): TagOf<object>[] {
    return [...this.element.querySelectorAll('*')].filter(isObject);
  }
}

export class PartWrapper extends Wrapper {
  readonly #part: Part;

  constructor(props: ChoiceProps | TargetProps, context: ComponentContext) {
    const part = new Part(context);
    const object = props.parent.addChild(new pixi.Container({ children: [part.body] }));
    super({ name: props.objectName, type: props.type, object, container: part.container });
    parts.set(context.element, (this.#part = part));
    this.onPropsChange(props);
    context.whenStarted(() => {
      if (!questions.has(context.parentObject!))
        context.report('bad-value', 'It is not drawn. Put it directly inside a <scene-question>.');
    });
  }

  override get box(): Box {
    return this.#part.box;
  }

  /** Its question has a control for it, which also speaks for the objects inside. */
  get accessibility(): Accessibility {
    return { focusable: false, aria: { hidden: true } };
  }

  override onPropsChange(props: ChoiceProps | TargetProps): void {
    this.#part.art.load(props.src);
    this.#part.changed();
  }

  override onDestroy(): void {
    parts.delete(this.#part.element);
    this.#part.changed();
  }
}
