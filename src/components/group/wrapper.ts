import { Container, Graphics } from 'pixi.js';
import type { ComponentContext } from '../../engine/context.js';
import { intersectBoxes } from '../../engine/geometry.js';
import type { Box } from '../../engine/values/numbers.js';
import { Wrapper } from '../../engine/wrapper.js';
import { RoundedBox } from '../common/rounded-box.js';
import { traceBox } from '../common/shape.js';
import type { GroupProps } from './component.js';
import { Flow, OVERLAY } from './flow.js';

export class GroupWrapper extends Wrapper {
  readonly #context: ComponentContext;
  #clip: Box | undefined;
  #flow: Flow | undefined;
  #stopPivoting: (() => void) | undefined;

  constructor(props: GroupProps, context: ComponentContext) {
    const object = props.parent.addChild(new Container());
    super({ name: props.objectName, type: props.type, object, container: object });
    this.#context = context;
    this.onPropsChange(props);
  }

  override get box(): Box {
    const box = this.#flow?.box ?? super.box;
    return this.#clip ? intersectBoxes(box, this.#clip) : box;
  }

  override onPropsChange(props: GroupProps): void {
    const { mask, pivot, overlay, 'border-radius': radius } = props;
    const { object } = this;
    this.#clip = mask;
    this.#drawMask(mask && new RoundedBox(mask, radius));
    object.zIndex = overlay ? OVERLAY : 0;

    if (props.layout) (this.#flow ??= new Flow(object, props, this.#context)).props = props;
    else {
      this.#flow?.stop();
      this.#flow = undefined;
    }

    if (this.#stopPivoting) object.origin.set(0, 0);
    this.#stopPivoting?.();
    this.#stopPivoting =
      pivot &&
      this.#context.onLayout(() => {
        const { x, y, width, height } = this.box;
        object.origin.set(x + pivot.x * width, y + pivot.y * height);
      });
  }

  override onDestroy(): void {
    this.#flow?.stop();
  }

  #drawMask(outline: RoundedBox | undefined): void {
    const { object } = this;
    const existing = object.mask as Graphics | undefined;
    if (outline)
      object.mask = traceBox(existing?.clear() ?? object.addChild(new Graphics()), outline).fill(0xffffff);
    else if (existing) {
      object.mask = null;
      existing.destroy();
    }
  }
}
