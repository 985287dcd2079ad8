import { Container } from 'pixi.js';
import type { Accessibility } from '../../engine/scene/accessibility.js';
import type { Picture } from '../../engine/assets/pictures.js';
import type { ComponentContext } from '../../engine/scene/context.js';
import { isAbort } from '../../engine/values/errors.js';
import { blendColors, toRgba } from '../../engine/values/color.js';
import type { Box } from '../../engine/values/numbers.js';
import { Wrapper } from '../../engine/scene/wrapper.js';
import { Label, fontStyleOf } from '../common/label.js';
import { QuadSprite } from '../../engine/render/quad-sprite.js';
import { RoundedBox } from '../common/rounded-box.js';
import { batchedGraphics, traceBox } from '../common/shape.js';
import { contentOf } from '../text/content.js';
import type { ButtonProps } from './component.js';

const SHADOW_ANGLE = 30;
const SHADES = { hovered: 0.14, pressed: 0.3 };

export class ButtonWrapper extends Wrapper {
  readonly #context: ComponentContext;
  readonly #content = new MutationObserver(() => this.#refresh());
  readonly #plate = this.object.addChild(batchedGraphics());
  readonly #label: Label;
  readonly #sprite = new QuadSprite();
  #props!: ButtonProps;
  #text = '';
  #outline!: RoundedBox;
  #picture: Picture | undefined;
  #isHovered = false;
  #isPressed = false;

  constructor(props: ButtonProps, context: ComponentContext) {
    super({ name: props.objectName, type: props.type, object: props.parent.addChild(new Container()) });
    this.#context = context;
    this.#label = this.object.addChild(new Label(context));
    this.object.addChild(this.#sprite);
    this.onPropsChange(props);
    this.#content.observe(context.element, {
      childList: true,
      characterData: true,
      subtree: true,
      attributeFilter: ['dir', 'lang'],
    });
    context.onStyleChange(() => this.#refresh());
    context.onBeforeDraw(({ resolution, scale }) => {
      if (this.#picture?.isVector) this.#picture.sharpen(resolution * scale);
    });
    this.#listen();
  }

  override get box(): Box {
    if (this.#content.takeRecords().length) this.#refresh();
    return this.#outline;
  }

  get accessibility(): Accessibility {
    const { clickable, disabled } = this.#props;
    return {
      role: 'button',
      name: this.#text,
      focusable: clickable && !disabled,
      aria: { disabled: disabled || undefined },
    };
  }

  override onPropsChange(props: ButtonProps): void {
    if (props.img !== this.#props?.img) this.#load(props.img);
    this.#props = props;
    this.#layOut();
  }

  override onDestroy(): void {
    this.#content.disconnect();
    this.#picture = undefined;
  }

  #listen(): void {
    const { element, signal, invalidate } = this.#context;
    const options = { signal, capture: true };
    const follow = (event: Event): void => {
      const { type, key, button } = event as PointerEvent & KeyboardEvent;
      if (type === 'pointerenter' || type === 'pointerleave') this.#isHovered = type === 'pointerenter';
      this.#isPressed =
        type === 'pointerdown' ? button === 0 : type === 'keydown' && [' ', 'Enter'].includes(key);
      this.#shade();
      invalidate();
    };
    for (const type of 'pointerenter pointerleave pointerdown pointerup pointercancel keydown keyup blur'.split(
      ' ',
    ))
      element.addEventListener(type, follow, options);
    element.addEventListener(
      'click',
      (event) => {
        if (!Reflect.get(element, 'disabled')) return;
        event.stopImmediatePropagation();
        event.preventDefault();
      },
      options,
    );
  }

  #load(url: string | undefined): void {
    const { assets, report } = this.#context;
    if (this.#picture) assets.release(this.#picture);
    const picture = (this.#picture = url ? assets.picture(url) : undefined);
    picture?.loaded.then(
      () => picture === this.#picture && this.#refresh(),
      (error: Error) => picture === this.#picture && !isAbort(error) && report('asset', error.message),
    );
  }

  #refresh(): void {
    this.#layOut();
    this.#context.invalidate();
  }

  #layOut(): void {
    const props = this.#props;
    const sides = props['padding-left'] + props['padding-right'];
    this.#text = props.text ?? contentOf(this.#context.element);
    const words = this.#label.write(this.#text, {
      ...fontStyleOf(props),
      fill: props['text-color'],
      align: 'center',
      width: props.width && Math.max(1, props.width - sides),
      'shadow-color': props['text-shadow'],
      'shadow-distance': props['text-shadow-offset'],
      'shadow-blur': props['text-shadow-blur'],
      'shadow-opacity': props['text-shadow-opacity'],
      'shadow-angle': SHADOW_ANGLE,
    });
    const width = props.width || words.width + sides;
    const height = words.height + props['padding-top'] + props['padding-bottom'];
    this.#label.position.set(props['padding-left'] + (width - sides - words.width) / 2, props['padding-top']);

    const picture = this.#picture;
    const texture = picture?.texture;
    const pictureBox = { x: 0, y: 0, width: picture?.width ?? 0, height: picture?.height ?? 0 };
    this.#sprite.texture = texture!;
    this.#sprite.visible = Boolean(texture);
    this.#sprite.cover(pictureBox);

    this.#plate.visible = Boolean(this.#text) || !texture;
    this.object.hitArea = this.#outline = this.#plate.visible
      ? new RoundedBox({ x: 0, y: 0, width, height }, props['border-radius'])
      : new RoundedBox(pictureBox);
    this.#shade();
  }

  #shade(): void {
    const { 'background-color': color, clickable, disabled } = this.#props;
    const shade =
      disabled || !clickable ? 0 : this.#isPressed ? SHADES.pressed : this.#isHovered ? SHADES.hovered : 0;
    // A box that is nearly black cannot get darker.
    const towards = Math.max(...toRgba(color).slice(0, 3)) < 80 ? 0xffffff : 0;
    traceBox(this.#plate.clear(), this.#outline).fill({ color: blendColors(color, towards, shade) });
    this.#sprite.tint = blendColors(0xffffff, 0, shade);
    this.#plate.alpha = this.#sprite.alpha = disabled ? 0.5 : 1;
    this.#label.alpha = disabled ? 0.8 : 1;
  }
}
