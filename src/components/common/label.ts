import { ImageSource, Texture } from 'pixi.js';
import type { PropDefinitions } from '../../engine/props/definitions.js';
import { setRoundPixels } from '../../engine/render/internals.js';
import { QuadSprite } from '../../engine/render/quad-sprite.js';
import { destroyTexture } from '../../engine/render/textures.js';
import type { ComponentContext, DrawInfo } from '../../engine/scene/context.js';
import type { Box } from '../../engine/values/numbers.js';
import { defaultProps as textProps, type TextProps } from '../text/component.js';
import { isRightToLeft } from '../text/content.js';
import { directionOf } from './direction.js';
import { fontOf, layOutText, type TextLayout } from '../text/layout.js';
import { paintText } from '../text/paint.js';

/** Any props of `<scene-text>`. */
export type LabelStyle = Partial<TextProps>;

/** The font props of a widget with words on it. */
export const fontProps = {
  'font-family': textProps['font-family'],
  'font-size': { ...textProps['font-size'], default: 48 },
  'font-weight': { ...textProps['font-weight'], default: 'bold' },
  'line-box': textProps['line-box'],
} as const satisfies PropDefinitions;

/** Only the font: a widget's other props, such as `width`, mean something else to text. */
export function fontStyleOf(props: Pick<TextProps, keyof typeof fontProps>): LabelStyle {
  return Object.fromEntries(Object.entries(props).filter(([key]) => key in fontProps));
}

const TEXT_DEFAULTS = Object.fromEntries(
  Object.entries(textProps as PropDefinitions).map(([key, prop]) => [key, prop.default]),
) as TextProps;

/** Fonts load alike at every size, so one size stands for all. */
const NOMINAL_SIZE = 40;

/**
 * Words on a widget, as sharp as `<scene-text>`. It lives as long as its context.
 * Call `write` again from `context.onStyleChange`, since a font may have arrived.
 */
export class Label extends QuadSprite {
  readonly #context: ComponentContext;
  #style = TEXT_DEFAULTS;
  #layout: TextLayout | undefined;
  #texture: Texture | undefined;
  /** The resolution of the texture, or 0 if it must be painted again. */
  #paintedAt = 0;

  constructor(context: ComponentContext) {
    super();
    this.#context = context;
    context.onBeforeDraw((info) => this.#paint(info));
    context.signal.addEventListener('abort', () => this.#texture && destroyTexture(this.#texture));
  }

  /** Shows this text, and returns the room that it takes. */
  write(text: string, style: LabelStyle): Box {
    const { element, assets } = this.#context;
    this.#style = { ...TEXT_DEFAULTS, ...style };
    assets.font(fontOf(this.#style, NOMINAL_SIZE), text);
    this.#layout = layOutText(text, this.#style, element, isRightToLeft(text, directionOf(this.#context)));
    this.#paintedAt = 0;
    return this.#layout.box;
  }

  #paint({ resolution, scale, isTurned }: DrawInfo): void {
    // Steps of √2 spare a repaint on most frames of a zoom.
    const step = 2 ** (Math.ceil(2 * Math.log2(Math.max(scale, 1 / 16)) - 0.01) / 2);
    const snaps = !isTurned && Math.abs(scale - step) < 1e-4;
    setRoundPixels(this, snaps);
    if (!this.#layout || this.#paintedAt === resolution * step) return;
    this.#paintedAt = resolution * step;

    const canvas =
      (this.#texture?.source.resource as HTMLCanvasElement | undefined) ??
      this.#context.element.ownerDocument.createElement('canvas');
    this.cover(paintText(canvas, this.#layout, this.#style, this.#paintedAt));
    if (this.#texture) this.#texture.source.update();
    else this.texture = this.#texture = new Texture({ source: new ImageSource({ resource: canvas }) });
  }
}
