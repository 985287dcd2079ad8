import { Container, Graphics } from 'pixi.js';
import type { ComponentContext } from '../../engine/context.js';
import { intersectBoxes } from '../../engine/geometry.js';
import type { Box } from '../../engine/values/numbers.js';
import { Wrapper } from '../../engine/wrapper.js';
import { RoundedBox } from '../common/rounded-box.js';
import { traceBox } from '../common/shape.js';
import type { GroupProps } from './component.js';

export class GroupWrapper extends Wrapper {
  readonly #context: ComponentContext;
  #clip: Box | undefined;
  #stopPivoting: (() => void) | undefined;

  constructor(props: GroupProps, context: ComponentContext) {
    const object = props.parent.addChild(new Container());
    super({ name: props.objectName, type: props.type, object, container: object });
    this.#context = context;
    this.onPropsChange(props);
  }

  override get box(): Box {
    return this.#clip ? intersectBoxes(super.box, this.#clip) : super.box;
  }

  override onPropsChange({ mask, pivot, overlay, 'border-radius': radius }: GroupProps): void {
    const { object } = this;
    this.#clip = mask;
    this.#drawMask(mask && new RoundedBox(mask, radius));
    object.zIndex = overlay ? 1 : 0;

    if (this.#stopPivoting) object.origin.set(0, 0);
    this.#stopPivoting?.();
    this.#stopPivoting =
      pivot &&
      this.#context.onLayout(() => {
        const { x, y, width, height } = this.box;
        object.origin.set(x + pivot.x * width, y + pivot.y * height);
      });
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
