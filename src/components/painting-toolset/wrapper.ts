import { Container, Graphics, Rectangle } from 'pixi.js';
import type { Accessibility } from '../../engine/scene/accessibility.js';
import type { ComponentContext } from '../../engine/scene/context.js';
import { Wrapper } from '../../engine/scene/wrapper.js';
import { TOOLS } from '../common/painting.js';
import { COLOR_PICKED, Picker } from '../common/picker.js';
import type { PaintingToolsetProps } from './component.js';

/** In the units of the art, where each tool has its tip at the origin and points right. */
const ROW = 174;
const SLIDE = 100;
const NARROWEST = 420;

const ART: Record<(typeof TOOLS)[number], (art: Graphics, length: number, color?: number) => Graphics> = {
  'felt-tip': (art, length, color) =>
    art
      .poly([-60, -20, -14, -20, 0, 14, -60, 20])
      .fill(color ?? 0x27408b)
      .poly([-130, -48, -56, -28, -56, 28, -130, 48])
      .fill(0xc3c9ee)
      .roundRect(-length, -52, length - 120, 104, 22)
      .fill(color ?? 0x5b7cfa)
      .rect(-190, -52, 26, 104)
      .fill(0xdfe6ff),
  brush: (art, length, color) =>
    art
      .roundRect(-length, -26, length - 170, 52, 26)
      .fill(0xe8553f)
      .moveTo(-130, -32)
      .bezierCurveTo(-70, -80, -50, 0, 0, -14)
      .bezierCurveTo(-20, 50, -90, 62, -130, 32)
      .fill(color ?? 0xa5683a)
      .roundRect(-200, -34, 78, 68, 8)
      .fill(0xaab2d5),
  pencil: (art, length, color) =>
    art
      .roundRect(-length, -40, 70, 80, 18)
      .fill(0xed91aa)
      .rect(50 - length, -40, length - 150, 80)
      .fill(0xfdc531)
      .rect(50 - length, 14, length - 150, 26)
      .fill(0xeda415)
      .poly([-100, -40, 0, 0, -100, 40])
      .fill(0xefcfa0)
      .poly([-38, -15, 0, 0, -38, 15])
      .fill(color ?? 0x454a68),
  eraser: (art) =>
    art.roundRect(-280, -56, 280, 112, 28).fill(0xed91aa).rect(-230, -60, 140, 120).fill(0x2fb7a0),
};

export class PaintingToolsetWrapper extends Wrapper {
  readonly #tools = TOOLS.map(() => this.object.addChild(new Graphics()));
  readonly #picker: Picker;
  #props!: PaintingToolsetProps;
  #color: number | undefined;
  /** The last tool that paints. */
  #painter: unknown = 'brush';

  constructor(props: PaintingToolsetProps, context: ComponentContext) {
    super({ name: props.objectName, type: props.type, object: props.parent.addChild(new Container()) });
    this.#picker = new Picker('tool', this.object, context);
    this.onPropsChange(props);
    const { element, player, signal } = context;
    context.onLayout(() => {
      if (this.#colorOfArea() !== this.#color)
        this.onPropsChange({ ...this.#props, value: Reflect.get(element, 'value') as never });
    });
    const stopErasing = ({ target }: Event): void => {
      if (target !== this.#picker.area || Reflect.get(element, 'value') !== 'eraser') return;
      Object.assign(element, { value: this.#painter });
      for (const type of ['input', 'change'])
        context.emit(type, { tool: this.#painter, value: this.#painter });
    };
    player.shadowRoot!.addEventListener(COLOR_PICKED, stopErasing, { signal, capture: true });
    player.addEventListener(COLOR_PICKED, stopErasing, { signal, capture: true });
  }

  get accessibility(): Accessibility {
    return this.#picker.describe('Tools');
  }

  override onPropsChange(props: PaintingToolsetProps): void {
    const chosen = this.#picker.update(props, props['default-tool']);
    const { width } = (this.#props = props);
    this.#color = this.#colorOfArea();
    if (chosen !== 'eraser') this.#painter = chosen;
    const row = props.height / TOOLS.length;
    const scale = Math.min(row / ROW, width / NARROWEST);
    this.#picker.options = TOOLS.map((tool, i) => {
      const art = this.#tools[i].clear();
      if (scale) ART[tool](art, width / scale - SLIDE, this.#color);
      art.scale = scale;
      art.position.set(width - (tool === chosen ? 0 : SLIDE * scale), row * (i + 0.5));
      return { value: tool, name: tool, box: new Rectangle(0, row * i, width, row) };
    });
  }

  #colorOfArea(): number | undefined {
    return (this.#picker.area as { color?: number } | null)?.color;
  }
}
