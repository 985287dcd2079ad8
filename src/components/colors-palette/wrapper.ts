import { Graphics, Rectangle } from 'pixi.js';
import type { Accessibility } from '../../engine/scene/accessibility.js';
import type { ComponentContext } from '../../engine/scene/context.js';
import { toRgba } from '../../engine/values/color.js';
import { Wrapper } from '../../engine/scene/wrapper.js';
import { Picker } from '../common/picker.js';
import type { ColorsPaletteProps } from './component.js';

/** Each name, by the hue in degrees at which it ends. */
const HUES = { red: 15, orange: 40, yellow: 70, green: 170, blue: 255, purple: 300, pink: 348 };

/** A word for screen readers, which would otherwise spell out hex digits. */
function nameOf(color: number): string {
  const [r, g, b] = toRgba(color);
  const most = Math.max(r, g, b);
  if (most - Math.min(r, g, b) < 28) return most < 60 ? 'black' : most > 225 ? 'white' : 'grey';
  const hue = ((Math.atan2(Math.sqrt(3) * (g - b), 2 * r - g - b) * 180) / Math.PI + 360) % 360;
  return Object.entries(HUES).find(([, end]) => hue < end)?.[0] ?? 'red';
}

export class ColorsPaletteWrapper extends Wrapper<Graphics> {
  readonly #picker: Picker;

  constructor(props: ColorsPaletteProps, context: ComponentContext) {
    super({ name: props.objectName, type: props.type, object: props.parent.addChild(new Graphics()) });
    this.#picker = new Picker('color', this.object, context);
    this.onPropsChange(props);
  }

  get accessibility(): Accessibility {
    return this.#picker.describe('Colours');
  }

  override onPropsChange(props: ColorsPaletteProps): void {
    const { width, height, colors } = props;
    const chosen = this.#picker.update(props, props['default-color'] ?? colors[0]);
    const isColumn = height > width;
    const [length, depth] = isColumn ? [height, width] : [width, height];
    const room = Math.min(depth, length / colors.length);
    // The white rim is as wide as the step that the chosen disc takes.
    const rim = Math.min(20, room / 8);
    const radius = (room - rim) / 2;
    const pitch = 2 * radius + rim / 2;
    const art = this.object.clear();
    this.#picker.options = colors.map((color, i) => {
      const along = length / 2 + (i - (colors.length - 1) / 2) * pitch;
      const across = (depth - room) / 2 + radius + (color === chosen ? rim : 0);
      const [x, y] = isColumn ? [across, along] : [along, across];
      art.circle(x + rim / 3, y + rim / 3, radius).fill(0xe0e0e0);
      art.circle(x, y, radius).fill(0xffffff);
      if (color === chosen) art.stroke({ color, width: rim / 2.5, alignment: 1 });
      art.circle(x, y, radius - rim).fill(color);
      const start = along - pitch / 2;
      const box = isColumn ? new Rectangle(0, start, depth, pitch) : new Rectangle(start, 0, pitch, depth);
      return { value: color, name: nameOf(color), box };
    });
  }
}
