import { Rectangle, type Container } from 'pixi.js';
import type { Accessibility } from '../../engine/scene/accessibility.js';
import type { ComponentContext } from '../../engine/scene/context.js';
import { quote } from '../../engine/values/errors.js';
import type { PropDefinitions } from '../../engine/props/definitions.js';
import type { ValueType } from '../../engine/values/types.js';

const labelList: ValueType<readonly string[], string | readonly string[]> = {
  read: (input) =>
    (Array.isArray(input) ? input : String(input).split(',')).map((label) => String(label).trim()),
  expects: 'a list with commas',
};

export const pickerProps = {
  for: { type: 'string', description: 'The name of a painting area that follows the choice.' },
  'option-labels': {
    type: labelList,
    description: 'What screen readers call the options, in order, with commas between.',
  },
  cursor: { default: 'pointer', description: 'The CSS cursor over it.' },
} as const satisfies PropDefinitions;

export interface PickerOption {
  value: string | number;
  name: string;
  box: Rectangle;
}

interface PickerProps {
  width: number;
  height: number;
  value: unknown;
  for: string | undefined;
  'option-labels': readonly string[] | undefined;
}

/** Tells an area's tools that the user means to paint, even if the colour is the same as before. */
export const COLOR_PICKED = 'scene-color-picked';

const STEPS: Record<string, number | undefined> = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 };

/** What a toolset and a palette share: a radio group whose choice is the tag's `value`. */
export class Picker {
  readonly #context: ComponentContext;
  readonly #object: Container;
  /** The prop of the painting area, and the key of the events' `detail`. */
  readonly #key: 'tool' | 'color';
  #options: PickerOption[] = [];
  #props: PickerProps | undefined;
  #initial: unknown;
  #area: Element | null = null;
  #missing: string | undefined;
  #isStarted = false;

  constructor(key: 'tool' | 'color', object: Container, context: ComponentContext) {
    this.#key = key;
    this.#object = object;
    const { element, signal } = (this.#context = context);
    element.addEventListener(
      'click',
      (event) => {
        const { x, y } = context.toLocal(event);
        this.#choose(this.#options.find(({ box }) => box.contains(x, y)));
      },
      { signal },
    );
    element.addEventListener(
      'keydown',
      (event) => {
        const step = STEPS[event.key];
        if (!step || event.altKey || event.ctrlKey || event.metaKey) return;
        event.preventDefault();
        this.#choose(this.#options.at((this.#index + step) % this.#options.length));
      },
      { signal },
    );
    context.whenStarted(() => {
      this.#isStarted = true;
      this.#publish();
    });
    // The area may arrive, or be replaced, later.
    context.onLayout(() => this.#isStarted && this.#findArea() !== this.#area && this.#publish());
  }

  /** Takes new props, and gives the value to show. A new `initial` value is chosen at once. */
  update(props: PickerProps, initial: unknown): unknown {
    const value =
      this.#props && initial !== this.#initial && props.value === this.#props.value
        ? initial
        : (props.value ?? initial);
    this.#props = { ...props, value };
    this.#initial = initial;
    this.#object.hitArea = this.#object.boundsArea = new Rectangle(0, 0, props.width, props.height);
    if (this.#isStarted) this.#publish();
    return value;
  }

  /** The painting area that follows it, if any. */
  get area(): Element | null {
    return this.#area;
  }

  set options(options: PickerOption[]) {
    this.#options = options;
  }

  describe(name: string): Accessibility {
    const index = this.#index;
    return {
      role: 'radiogroup',
      name,
      parts: this.#options.map((option, i) => ({
        role: 'radio',
        name: this.#props!['option-labels']?.[i] || option.name,
        box: option.box,
        aria: { checked: i === index },
        focusable: i === Math.max(index, 0),
        activate: () => this.#choose(option),
      })),
    };
  }

  get #index(): number {
    return this.#options.findIndex(({ value }) => value === this.#props!.value);
  }

  #findArea(): Element | null {
    return this.#props!.for ? this.#context.getObject(this.#props!.for) : null;
  }

  #publish(): void {
    const { value, for: name } = this.#props!;
    const area = (this.#area = this.#findArea());
    Object.assign(this.#context.element, { value });
    if (area && 'strokes' in area) Object.assign(area, { [this.#key]: value });
    else if (name && name !== this.#missing) {
      this.#missing = name;
      this.#context.report('missing-reference', `for=${quote(name)} names no painting area.`);
    }
  }

  #choose(option: PickerOption | undefined): void {
    if (option && this.#key === 'color') this.#area?.dispatchEvent(new Event(COLOR_PICKED));
    if (!option || option.value === this.#props!.value) return;
    this.#props!.value = option.value;
    this.#publish();
    for (const type of ['input', 'change'])
      this.#context.emit(type, { [this.#key]: option.value, value: option.value });
  }
}
