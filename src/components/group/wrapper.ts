import { Container, type Graphics } from 'pixi.js';
import type { ComponentContext } from '../../engine/scene/context.js';
import { Wrapper } from '../../engine/scene/wrapper.js';
import { intersectBoxes } from '../../engine/values/boxes.js';
import type { Box } from '../../engine/values/numbers.js';
import { RoundedBox } from '../common/rounded-box.js';
import { shapes } from '../common/shape-on-demand.js';
import { ChildLayout } from './child-layout.js';
import type { GroupProps } from './component.js';

/** The depth of an overlay. Only an object that is being dragged is higher. */
const OVERLAY = 1;

export class GroupWrapper extends Wrapper {
  readonly #context: ComponentContext;
  #clip: RoundedBox | undefined;
  #layout: ChildLayout | undefined;
  #stopPivoting: (() => void) | undefined;

  constructor(props: GroupProps, context: ComponentContext) {
    const object = props.parent.addChild(new Container());
    super({ name: props.objectName, type: props.type, object, container: object });
    this.#context = context;
    this.onPropsChange(props);
  }

  override get box(): Box {
    const box = this.#layout?.box ?? super.box;
    return this.#clip ? intersectBoxes(box, this.#clip) : box;
  }

  override onPropsChange(props: GroupProps): void {
    const { mask, pivot, overlay, 'border-radius': radius } = props;
    const { object } = this;
    this.#clip = mask && new RoundedBox(mask, radius);
    this.#drawMask();
    object.zIndex = overlay ? OVERLAY : 0;

    if (props.layout) (this.#layout ??= new ChildLayout(object, props, this.#context)).props = props;
    else {
      this.#layout?.stop();
      this.#layout = undefined;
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

  #drawMask(): void {
    const [{ object }, outline, tools] = [this, this.#clip, shapes.current];
    const existing = object.mask as Graphics | undefined;
    // What it must hide is not shown while the means to do so are on their way.
    object.renderable = !outline || tools !== undefined;
    if (outline && !tools) shapes.use(this.#context, () => this.#drawMask());
    else if (outline)
      object.mask = tools!
        .traceBox(existing?.clear() ?? object.addChild(tools!.batchedGraphics()), outline)
        .fill(0xffffff);
    else if (existing) {
      object.mask = null;
      existing.destroy();
    }
  }
}
