import { Container } from 'pixi.js';
import type { Accessibility } from '../../engine/scene/accessibility.js';
import type { ComponentContext } from '../../engine/scene/context.js';
import { blendColors } from '../../engine/values/color.js';
import type { Box } from '../../engine/values/numbers.js';
import { Wrapper } from '../../engine/scene/wrapper.js';
import { batchedGraphics } from '../common/shape.js';
import type { TrafficLightProps } from './component.js';

/** The art's own units. */
const WIDTH = 380;
const HEIGHT = 830;
const HOUSING = 0x1d2135;
const LAMPS = [
  { name: 'red', y: 175, color: 0xff4545 },
  { name: 'yellow', y: 415, color: 0xffcf33 },
  { name: 'green', y: 655, color: 0x2fe07a },
];

export class TrafficLightWrapper extends Wrapper {
  readonly #context: ComponentContext;
  readonly #art = this.object.addChild(batchedGraphics());
  #props!: TrafficLightProps;

  constructor(props: TrafficLightProps, context: ComponentContext) {
    super({ name: props.objectName, type: props.type, object: props.parent.addChild(new Container()) });
    this.#context = context;
    this.onPropsChange(props);
  }

  override get box(): Box {
    const { height } = this.#props;
    return { x: 0, y: 0, width: (height * WIDTH) / HEIGHT, height };
  }

  get accessibility(): Accessibility {
    return { role: 'status', text: this.#props[`${this.#props.color}-text`] };
  }

  /** Lights `red`, `yellow` or `green` alone. Anything else leaves all dark. */
  setTrafficLight(color?: string | null): void {
    const lamp = LAMPS.find(({ name }) => name === String(color).trim().toLowerCase());
    Object.assign(this.#context.element, { color: lamp?.name ?? 'none' });
  }

  override onPropsChange(props: TrafficLightProps): void {
    this.#props = props;
    const art = this.#art.clear();
    const x = WIDTH / 2;
    art.scale.set(props.height / HEIGHT);
    art.roundRect(0, 0, WIDTH, HEIGHT, 110).fill(0x5b638c);
    art.roundRect(16, 16, WIDTH - 32, HEIGHT - 32, 94).fill(HOUSING);
    for (const { name, y, color } of LAMPS) {
      const isLit = name === props.color;
      art.circle(x, y, 112).fill(isLit ? blendColors(HOUSING, color, 0.4) : 0x0e1020);
      art.circle(x, y, 96).fill(isLit ? color : blendColors(HOUSING, color, 0.18));
      art.ellipse(x - 32, y - 44, 30, 20).fill({ color: 0xffffff, alpha: isLit ? 0.55 : 0.08 });
    }
  }
}
