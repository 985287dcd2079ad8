import type { Graphics } from 'pixi.js';
import type { Accessibility } from '../../engine/scene/accessibility.js';
import type { ComponentContext } from '../../engine/scene/context.js';
import type { Box } from '../../engine/values/numbers.js';
import { Wrapper } from '../../engine/scene/wrapper.js';
import { directionOf, watchDirection } from '../common/direction.js';
import { RoundedBox } from '../common/rounded-box.js';
import { batchedGraphics, traceBox } from '../common/shape.js';
import { clamp, drawTrack } from '../common/track.js';
import type { ProgressProps } from './component.js';

/** Steps of 0.1 add up to a hair more or less than 1, which is no fault. */
const TOLERANCE = 1e-6;

export class ProgressWrapper extends Wrapper<Graphics> {
  readonly #context: ComponentContext;
  #props!: ProgressProps;
  #track!: RoundedBox;
  #fraction = 0;

  constructor(props: ProgressProps, context: ComponentContext) {
    super({ name: props.objectName, type: props.type, object: props.parent.addChild(batchedGraphics()) });
    this.#context = context;
    this.onPropsChange(props);
    watchDirection(context, () => this.onPropsChange(this.#props));
  }

  override get box(): Box {
    return this.#track;
  }

  get accessibility(): Accessibility {
    return { role: 'progressbar', aria: { valuenow: Math.round(this.#fraction * 100) } };
  }

  override onPropsChange(props: ProgressProps): void {
    const { value, width, height } = (this.#props = props);
    this.#fraction = clamp(value, 0, 1);
    if (Math.abs(value - this.#fraction) > TOLERANCE)
      this.#context.report('bad-value', `value="${value}" is out of range. Try 0 to 1, or "40%".`);

    const graphics = this.object.clear();
    const track = (this.#track = new RoundedBox({ x: 0, y: 0, width, height }, props['border-radius']));
    const outer = (graphics.hitArea = track.grown(props['border-width']));
    if (!width || !height) return;
    drawTrack(
      graphics,
      track,
      this.#fraction,
      props['background-color'],
      props['foreground-color'],
      directionOf(this.#context) === 'rtl',
    );
    if (!props['border-width']) return;
    traceBox(graphics, outer, true).fill({ color: props['border-color'] });
    traceBox(graphics, track, true).cut();
  }
}
