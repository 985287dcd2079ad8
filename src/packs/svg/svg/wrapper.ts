import { Wrapper, pixi, type Box, type ComponentContext } from '../../../sdk/index.js';
import { Drawing, drawings } from '../drawing.js';
import { Holder } from '../holder.js';
import type { SvgProps } from './component.js';

export class SvgWrapper extends Wrapper {
  readonly #drawing: Drawing;
  readonly #element: Element;
  readonly #observer = new MutationObserver(() => this.#drawing.changed());

  constructor(props: SvgProps, context: ComponentContext) {
    const object = props.parent.addChild(new pixi.Container());
    super({ name: props.objectName, type: props.type, object, container: object });
    drawings.set(
      (this.#element = context.element),
      (this.#drawing = new Drawing(new Holder(context, object))),
    );
    this.#observer.observe(context.element, { subtree: true, childList: true });
    this.onPropsChange(props);
  }

  override get box(): Box {
    return { x: 0, y: 0, ...this.#drawing.size };
  }

  /** The names that its parts can have, in paint order. There are none until the file has loaded. */
  getPartNames(): string[] {
    return this.#drawing.file?.names ?? [];
  }

  override onPropsChange({ src, width, height }: SvgProps): void {
    this.#drawing.use(src, { width, height });
  }

  override onDestroy(): void {
    this.#observer.disconnect();
    drawings.delete(this.#element);
    this.#drawing.destroy();
  }
}
