import { Wrapper, pixi, type Accessibility, type Box, type ComponentContext } from '../../../sdk/index.js';
import { onDemand } from '../../../sdk/internal.js';
import type { InputProps } from './component.js';
import * as viewModule from './view.js';
import type { InputView } from './view.js';

const views = onDemand(viewModule);

export class InputWrapper extends Wrapper {
  #view: InputView | undefined;

  constructor(props: InputProps, context: ComponentContext) {
    super({ name: props.objectName, type: props.type, object: props.parent.addChild(new pixi.Container()) });
    views.use(context, ({ InputView }) => (this.#view = new InputView(context, this.object)));
  }

  override get box(): Box {
    return this.#view?.box ?? super.box;
  }

  /** The real field speaks for it. */
  get accessibility(): Accessibility {
    return { focusable: false, aria: { hidden: true } };
  }

  override onPropsChange(): void {
    this.#view?.update();
  }

  override onDestroy(): void {
    this.#view?.destroy();
  }
}
