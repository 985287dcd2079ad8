import { Container, Rectangle } from 'pixi.js';
import type { Accessibility } from '../../engine/scene/accessibility.js';
import type { ComponentContext } from '../../engine/scene/context.js';
import type { Box } from '../../engine/values/numbers.js';
import { Wrapper } from '../../engine/scene/wrapper.js';
import { Label, fontStyleOf } from '../common/label.js';
import { batchedGraphics } from '../common/shape.js';
import type { TimerProps } from './component.js';
import { Countdown } from './countdown.js';

export class TimerWrapper extends Wrapper {
  readonly #context: ComponentContext;
  readonly #countdown: Countdown;
  readonly #ring = this.object.addChild(batchedGraphics());
  /** Minutes, colon and seconds: apart, so that the colon can blink. */
  readonly #labels: Label[];
  #props!: TimerProps;
  #text = '';
  #box!: Rectangle;

  constructor(props: TimerProps, context: ComponentContext) {
    super({ name: props.objectName, type: props.type, object: props.parent.addChild(new Container()) });
    this.#context = context;
    this.#countdown = new Countdown(context);
    this.#labels = Array.from({ length: 3 }, () => this.object.addChild(new Label(context)));
    this.onPropsChange(props);
    context.onStyleChange(() => {
      this.#draw();
      context.invalidate();
    });
  }

  override get box(): Box {
    return this.#box;
  }

  get accessibility(): Accessibility {
    return { role: 'timer', text: this.#text };
  }

  /** Counts down from the full time. */
  start(): void {
    this.#countdown.rewind(true);
  }

  /** Holds it where it is. Set `running` to go on. */
  stop(): void {
    Object.assign(this.#context.element, { running: false });
    this.#countdown.sync();
  }

  /** Stops it, and shows the full time. */
  reset(): void {
    this.#countdown.rewind(false);
  }

  override onPropsChange(props: TimerProps): void {
    this.#props = props;
    this.#countdown.sync();
    this.#draw();
  }

  #draw(): void {
    const props = this.#props;
    const { size, time, remaining = time, 'show-minutes': showsMinutes } = props;
    const whole = Math.ceil(remaining);
    const seconds = String(showsMinutes ? whole % 60 : whole).padStart(
      props['show-leading-zero'] ? 2 : 1,
      '0',
    );
    const parts = showsMinutes ? [String(Math.floor(whole / 60)), ':', seconds] : ['', '', seconds];
    this.#text = parts.join('');
    this.object.hitArea = this.#box = new Rectangle(0, 0, size, size);

    const style = { ...fontStyleOf(props), fill: props.color };
    const boxes = this.#labels.map((label, i) => label.write(parts[i], style));
    let x = boxes.reduce((room, box) => room - box.width, size) / 2;
    this.#labels.forEach((label, i) => {
      label.position.set(x, (size - boxes[i].height) / 2);
      x += boxes[i].width;
    });
    const colon = this.#labels[1];
    colon.y += props['colon-offset'];
    colon.visible = !props.running || this.#context.clock.reducesMotion || whole - remaining < 0.5;

    this.#ring.clear();
    if (props['show-progress']) this.#drawRing(time && Math.min(1, whole / time));
  }

  #drawRing(fraction: number): void {
    const {
      size,
      thickness,
      color,
      'progress-color': ringColor = color,
      'track-color': trackColor,
    } = this.#props;
    const centre = size / 2;
    const width = Math.min(thickness, centre);
    const radius = centre - width / 2;
    const top = -Math.PI / 2;
    if (!width) return;
    this.#ring.circle(centre, centre, radius).stroke({ width, color: fraction < 1 ? trackColor : ringColor });
    if (fraction > 0 && fraction < 1)
      this.#ring
        .beginPath()
        .arc(centre, centre, radius, top, top + 2 * Math.PI * fraction)
        .stroke({ width, color: ringColor });
  }
}
