import { Rectangle } from 'pixi.js';
import type { Accessibility } from '../../engine/scene/accessibility.js';
import type { ComponentContext } from '../../engine/scene/context.js';
import type { Box } from '../../engine/values/numbers.js';
import { Wrapper } from '../../engine/scene/wrapper.js';
import { Label, fontStyleOf } from '../common/label.js';
import type { CounterProps } from './component.js';

export class CounterWrapper extends Wrapper<Label> {
  readonly #context: ComponentContext;
  #props!: CounterProps;
  #text = '';
  #box!: Rectangle;

  constructor(props: CounterProps, context: ComponentContext) {
    super({ name: props.objectName, type: props.type, object: props.parent.addChild(new Label(context)) });
    this.#context = context;
    this.onPropsChange(props);
    context.onStyleChange(() => {
      this.onPropsChange(this.#props);
      context.invalidate();
    });
  }

  override get box(): Box {
    return this.#box;
  }

  get accessibility(): Accessibility {
    return { role: 'status', text: this.#text };
  }

  /** Adds 1 to `value`, or another amount. */
  inc(amount = 1): void {
    // As a listener, it is handed an event.
    const value = this.#props.value + (typeof amount === 'number' ? amount : 1);
    Object.assign(this.#context.element, { value });
  }

  override onPropsChange(props: CounterProps): void {
    this.#props = props;
    // Without the noise that makes 0.1 + 0.2 differ from 0.3.
    this.#text = String(Number(props.value.toPrecision(15)));
    const { width, height } = this.object.write(this.#text, { ...fontStyleOf(props), fill: props.color });
    this.object.hitArea = this.#box = new Rectangle(0, 0, width, height);
  }
}
