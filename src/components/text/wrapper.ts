import { DEG_TO_RAD, ImageSource, Rectangle, Texture } from 'pixi.js';
import type { Accessibility } from '../../engine/accessibility.js';
import type { ComponentContext, DrawInfo } from '../../engine/context.js';
import type { Box } from '../../engine/values/numbers.js';
import { Wrapper } from '../../engine/wrapper.js';
import { QuadSprite } from '../common/quad-sprite.js';
import type { TextProps } from './component.js';
import { contentOf, isRightToLeft } from './content.js';
import { fontOf, layOutText, type TextLayout } from './layout.js';
import { paintText } from './paint.js';

/** Fonts load alike at every size, so one size stands for all. */
const NOMINAL_SIZE = 40;

/** Pixi's own text is not used: it breaks lines only at spaces, ignores direction and clips tall scripts. */
export class TextWrapper extends Wrapper<QuadSprite> {
  readonly #context: ComponentContext;
  readonly #content = new MutationObserver(() => this.#refresh());
  #props!: TextProps;
  #text = '';
  #layout!: TextLayout;
  #texture: Texture | undefined;
  /** The resolution of the texture, or 0 if it must be painted again. */
  #paintedAt = 0;

  constructor(props: TextProps, context: ComponentContext) {
    super({ name: props.objectName, type: props.type, object: props.parent.addChild(new QuadSprite()) });
    this.#context = context;
    this.onPropsChange(props);
    this.#content.observe(context.element, {
      childList: true,
      characterData: true,
      subtree: true,
      attributeFilter: ['dir', 'lang'],
    });
    context.onStyleChange(() => this.#refresh());
    context.onBeforeDraw((info) => this.#paint(info));
  }

  override get box(): Box {
    if (this.#content.takeRecords().length) this.#refresh();
    return this.#layout.box;
  }

  get accessibility(): Accessibility | undefined {
    return this.#text.trim() ? { text: this.#text } : undefined;
  }

  override onPropsChange(props: TextProps): void {
    this.#props = props;
    this.object.skew.set(props['skew-x'] * DEG_TO_RAD, props['skew-y'] * DEG_TO_RAD);
    this.#layOut();
  }

  override onDestroy(): void {
    this.#content.disconnect();
    this.#texture?.destroy(true);
  }

  #refresh(): void {
    this.#layOut();
    this.#context.invalidate();
  }

  #layOut(): void {
    const { element, assets } = this.#context;
    const text = (this.#text = this.#props.text ?? contentOf(element));
    assets.font(fontOf(this.#props, NOMINAL_SIZE), text);
    this.#layout = layOutText(
      text,
      this.#props,
      element,
      isRightToLeft(element, text, this.#context.getStyle('direction')),
    );
    this.#paintedAt = 0;
    const { width, height } = this.#layout.box;
    this.object.hitArea = new Rectangle(0, 0, width, height);
  }

  #paint({ resolution, scale, isTurned }: DrawInfo): void {
    const sprite = this.object;
    // Steps of √2 spare a repaint on most frames of a zoom.
    const step = 2 ** (Math.ceil(2 * Math.log2(Math.max(scale, 1 / 16)) - 0.01) / 2);
    const snaps = !isTurned && Math.abs(scale - step) < 1e-4;
    if (sprite.roundPixels !== snaps) {
      sprite.roundPixels = snaps;
      // Pixi reads the setting only when it first meets a sprite.
      sprite.unload();
      sprite.parentRenderGroup.structureDidChange = true;
    }
    if (this.#paintedAt === resolution * step) return;
    this.#paintedAt = resolution * step;

    const canvas =
      (this.#texture?.source.resource as HTMLCanvasElement | undefined) ??
      this.#context.element.ownerDocument.createElement('canvas');
    sprite.cover(paintText(canvas, this.#layout, this.#props, this.#paintedAt));
    if (this.#texture) this.#texture.source.update();
    else sprite.texture = this.#texture = new Texture({ source: new ImageSource({ resource: canvas }) });
  }
}
