import { Container, Rectangle } from 'pixi.js';
import type { Accessibility } from '../../engine/scene/accessibility.js';
import type { ComponentContext } from '../../engine/scene/context.js';
import { blendColors } from '../../engine/values/color.js';
import type { Box } from '../../engine/values/numbers.js';
import { Wrapper } from '../../engine/scene/wrapper.js';
import { directionOf, watchDirection } from '../common/direction.js';
import { RoundedBox } from '../common/rounded-box.js';
import { batchedGraphics } from '../common/shape.js';
import { clamp, drawTrack } from '../common/track.js';
import type { SliderProps } from './component.js';
import { snap, valueAfterKey, type Range } from './range.js';

/** As a share of the track's height. */
const KNOB_RADIUS = 0.75;

export class SliderWrapper extends Wrapper {
  readonly #context: ComponentContext;
  readonly #graphics = this.object.addChild(batchedGraphics());
  #props!: SliderProps;
  #range!: Range;
  #track!: RoundedBox;
  #value = 0;
  #knobX = 0;
  #isMirrored = false;
  /** `offset` keeps a knob that is taken off its centre from jumping. */
  #drag: { pointerId: number; offset: number; startValue: number } | undefined;

  constructor(props: SliderProps, context: ComponentContext) {
    super({ name: props.objectName, type: props.type, object: props.parent.addChild(new Container()) });
    this.#context = context;
    this.onPropsChange(props);
    watchDirection(context, () => this.onPropsChange(this.#props));
    const { element, signal } = context;
    element.addEventListener('pointerdown', (event) => this.#grab(event), { signal });
    element.addEventListener('pointermove', (event) => this.#pull(event), { signal });
    element.addEventListener('pointerup', (event) => this.#release(event), { signal });
    element.addEventListener('pointercancel', (event) => this.#release(event), { signal });
    element.addEventListener('keydown', (event) => this.#onKey(event), { signal });
    context.whenStarted(() => {
      if (Reflect.get(element, 'value') == null) Object.assign(element, { value: this.#value });
    });
  }

  override get box(): Box {
    return this.#track;
  }

  get accessibility(): Accessibility {
    const { disabled, 'value-text': wording } = this.#props;
    return {
      role: 'slider',
      focusable: !disabled,
      aria: {
        valuemin: this.#range.min,
        valuemax: this.#range.max,
        valuenow: this.#value,
        valuetext: wording?.replaceAll('{value}', String(this.#value)),
        disabled: disabled || undefined,
      },
    };
  }

  override onPropsChange(props: SliderProps): void {
    const { 'min-value': min, value = min, width, height, color } = props;
    const max = Math.max(min, props['max-value']);
    const span = max - min;
    this.#props = props;
    this.#range = { min, max, step: props.step ?? (span > 1 ? 1 : span / 100) };
    this.#value = clamp(value, min, max);
    if (max !== props['max-value'])
      this.#context.report('bad-value', `max-value="${props['max-value']}" is less than min-value="${min}".`);
    else if (this.#value !== value)
      this.#context.report('bad-value', `value="${value}" is out of range. Try ${min} to ${max}.`);

    const fraction = span && (this.#value - min) / span;
    const radius = height * KNOB_RADIUS;
    const graphics = this.#graphics.clear();
    this.#isMirrored = directionOf(this.#context) === 'rtl';
    this.#knobX = (this.#isMirrored ? 1 - fraction : fraction) * width;
    this.#track = new RoundedBox({ x: 0, y: 0, width, height }, props['border-radius']);
    this.object.hitArea = new Rectangle(-radius, height / 2 - radius, width + 2 * radius, 2 * radius);
    graphics.alpha = props.disabled ? 0.45 : 1;
    if (!width || !height) return;
    drawTrack(graphics, this.#track, fraction, props.fill, color, this.#isMirrored);
    graphics.circle(this.#knobX, height / 2, radius).fill({ color: blendColors(color, 0, 0.1) });
    graphics.circle(this.#knobX, height / 2, radius * 0.4).fill(0xffffff);
  }

  #grab(event: PointerEvent): void {
    const { element, toLocal } = this.#context;
    const { pointerId } = event;
    if (this.#props.disabled || event.button !== 0) return;
    if (this.#drag && this.#drag.pointerId !== pointerId && element.hasPointerCapture(this.#drag.pointerId))
      return;
    element.setPointerCapture(pointerId);
    element.focus({ preventScroll: true, focusVisible: false });
    // The browser would move focus away again on `mousedown`.
    event.preventDefault();
    const offset = toLocal(event).x - this.#knobX;
    const isOnKnob = Math.abs(offset) <= this.#props.height * KNOB_RADIUS;
    this.#drag = { pointerId, offset: isOnKnob ? offset : 0, startValue: this.#value };
    if (!isOnKnob) this.#pull(event);
  }

  #pull(event: PointerEvent): void {
    const { width, disabled } = this.#props;
    if (event.pointerId !== this.#drag?.pointerId || disabled || !width) return;
    // A release can be lost, as when a dialog opens.
    if (event.isTrusted && !event.buttons) return this.#release(event);
    const { min, max } = this.#range;
    const fraction = (this.#context.toLocal(event).x - this.#drag.offset) / width;
    this.#choose(snap(min + (this.#isMirrored ? 1 - fraction : fraction) * (max - min), this.#range));
  }

  #release({ pointerId }: PointerEvent): void {
    if (pointerId !== this.#drag?.pointerId) return;
    const { startValue } = this.#drag;
    this.#drag = undefined;
    if (this.#value !== startValue) this.#context.emit('change', { value: this.#value });
  }

  #onKey(event: KeyboardEvent): void {
    const key = this.#isMirrored
      ? event.key.replace(/Left|Right/, (side) => (side === 'Left' ? 'Right' : 'Left'))
      : event.key;
    const value = valueAfterKey(key, this.#value, this.#range);
    if (value === undefined || this.#props.disabled || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    if (this.#choose(value)) this.#context.emit('change', { value: this.#value });
  }

  /** Says whether the value changed. */
  #choose(value: number): boolean {
    if (value === this.#value) return false;
    this.#value = value;
    Object.assign(this.#context.element, { value });
    this.#context.emit('input', { value });
    return true;
  }
}
