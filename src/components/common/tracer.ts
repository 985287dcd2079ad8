import type { Accessibility } from '../../engine/scene/accessibility.js';
import type { ComponentContext } from '../../engine/scene/context.js';
import type { PropDefinitions } from '../../engine/props/definitions.js';
import type { Point } from '../../engine/values/numbers.js';
import { movesOf } from './painting.js';
import { setLine, type Pen } from './sheet.js';
import { gap, lengthOf, type Stroke } from './strokes.js';

/** How far from the pen a pointer may be, in the path's units. */
export const REACH = 25;
const STEP = 0.5;
/** The radius of the marker: in the path's units, and at least in CSS pixels. */
const MARKER = { radius: 11, pixels: 12 };
const KEY_STEPS: Record<string, number> = {
  ArrowRight: 12,
  ArrowUp: 12,
  ' ': 12,
  ArrowLeft: -12,
  ArrowDown: -12,
};

export const tracingProps = {
  traceable: { default: false, description: 'The user draws it, by pointer or keyboard.' },
  enable: { default: true, description: 'When false, tracing takes no input.' },
  progress: { type: 'fraction', description: 'How much of its length is drawn, from 0 to 1.' },
} as const satisfies PropDefinitions;

export const tracingEvents = {
  input: 'Tracing has changed `progress`.',
  change: 'The pointer or key that traced is released, or a stroke is complete.',
  'scene-trace-finish': 'The last stroke has been traced.',
};

/** Follows a pointer or the keys along strokes, and keeps the element's `progress`. */
export class Tracer {
  strokes: Stroke[] = [];
  /** Local units per unit of the strokes. */
  scale = 1;
  isEnabled = false;
  /** The prop, which reaches the wrapper only at the end of the tick. */
  progress: number | undefined;
  readonly #context: ComponentContext;
  readonly #onStrokeEnd: ((index: number) => void) | undefined;
  #grip: { pointerId: number; miss: Point; last: Point } | undefined;
  #hasChanged = false;

  constructor(context: ComponentContext, onStrokeEnd?: (index: number) => void) {
    this.#context = context;
    this.#onStrokeEnd = onStrokeEnd;
    const { element, signal } = context;
    element.addEventListener('pointerdown', (event) => this.#press(event), { signal });
    element.addEventListener('pointermove', (event) => movesOf(event).forEach((move) => this.#follow(move)), {
      signal,
    });
    element.addEventListener('keydown', (event) => this.#onKey(event), { signal });
    for (const type of ['pointerup', 'pointercancel', 'keyup']) {
      const release = ({ pointerId }: Partial<PointerEvent>): void => {
        if (!this.#grip || pointerId === this.#grip.pointerId) this.#release();
      };
      element.addEventListener(type, release, { signal });
    }
  }

  get distance(): number {
    return (this.progress ?? 0) * lengthOf(this.strokes);
  }

  /** The first unfinished stroke, and how much of it is drawn. */
  get next(): { stroke: Stroke; index: number; done: number } | undefined {
    let done = this.distance;
    for (const [index, stroke] of this.strokes.entries()) {
      if (done < stroke.length - 1e-6) return { stroke, index, done };
      done -= stroke.length;
    }
    return undefined;
  }

  setProgress(progress: number): void {
    this.progress = progress;
    Object.assign(this.#context.element, { progress });
  }

  /** Takes the prop. With `startsOver`, it goes back to 0, unless it was set at the same time. */
  update(progress: number | undefined, startsOver: boolean): void {
    if (startsOver || progress !== this.progress) this.#grip = undefined;
    if (startsOver && progress && progress === this.progress) this.setProgress(0);
    else this.progress = progress;
  }

  describe(name: string): Accessibility {
    const valuenow = Math.floor((this.progress ?? 0) * 100);
    const aria = { valuenow, valuemin: 0, valuemax: 100, disabled: !this.isEnabled || undefined };
    return { role: 'slider', name, focusable: this.isEnabled, aria };
  }

  /** Dashes along the next stroke. */
  drawGuide(pen: Pen): void {
    setLine(pen, 0x00c3ff, 4, [7, 7]);
    const { next } = this;
    if (next) pen.stroke(next.stroke.path);
  }

  /** A disc where the pen is, with an arrow unless the stroke is only a dot. */
  drawMarker(pen: Pen): void {
    const { next } = this;
    if (!next) return;
    const { x, y, heading } = next.stroke.at(next.done);
    pen.translate(x, y);
    pen.rotate((heading * Math.PI) / 180);
    const size = Math.max(1, Math.min(REACH, MARKER.pixels * this.#pixel) / MARKER.radius);
    pen.scale(size, size);
    setLine(pen, 0x0077c8, 2 * MARKER.radius);
    pen.lineCap = 'round';
    pen.stroke(new Path2D('M0 0h.01'));
    setLine(pen, 0xffffff, 2.5);
    if (next.stroke.length >= 7 * STEP) pen.stroke(new Path2D('M-6 0H6M1-5L6 0L1 5'));
  }

  /** A CSS pixel, in the path's units. */
  get #pixel(): number {
    const [from, to] = [0, 1].map((clientX) => this.#context.toLocal({ clientX, clientY: 0 }));
    return gap(from, to) / this.scale || 0;
  }

  #placeOf(event: PointerEvent): Point {
    const { x, y } = this.#context.toLocal(event);
    return { x: x / this.scale, y: y / this.scale };
  }

  #press(event: PointerEvent): void {
    const { next } = this;
    if (!next || !this.isEnabled || event.button || this.#grip) return;
    const [place, tip] = [this.#placeOf(event), next.stroke.at(next.done)];
    if (gap(place, tip) > Math.max(REACH, 1.5 * MARKER.pixels * this.#pixel)) return;
    this.#context.element.setPointerCapture(event.pointerId);
    this.#grip = { pointerId: event.pointerId, miss: { x: tip.x - place.x, y: tip.y - place.y }, last: tip };
    this.#follow(event);
  }

  #follow(event: PointerEvent): void {
    const [grip, next] = [this.#grip, this.next];
    if (grip?.pointerId !== event.pointerId || !next || !this.isEnabled) return;
    const { stroke } = next;
    const place = this.#placeOf(event);
    const [from, to] = [grip.last, { x: place.x + grip.miss.x, y: place.y + grip.miss.y }];
    grip.last = to;
    let { done } = next;
    // A quick hand sends few events, so the line between two of them counts too.
    const steps = Math.ceil(gap(from, to) / 5) || 1;
    for (let i = 1; i <= steps; i++) {
      const point = { x: from.x + ((to.x - from.x) * i) / steps, y: from.y + ((to.y - from.y) * i) / steps };
      while (done < stroke.length && gap(point, stroke.at(done + STEP)) <= REACH) done += STEP;
    }
    this.#ink(done - next.done);
  }

  #onKey(event: KeyboardEvent): void {
    const step = KEY_STEPS[event.key];
    if (!step || !this.isEnabled || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    this.#ink(step);
  }

  /** Moves the pen within the next stroke. */
  #ink(step: number): void {
    const { next, strokes } = this;
    if (!next) return;
    const rest = next.stroke.length - next.done;
    step = Math.max(-next.done, Math.min(rest, step));
    if (Math.abs(step) < 1e-6) return;
    const { emit } = this.#context;
    const isLast = step === rest && next.index === strokes.length - 1;
    this.setProgress(isLast ? 1 : Math.max(0, this.distance + step) / lengthOf(strokes));
    this.#hasChanged = true;
    emit('input');
    if (step < rest) return;
    this.#release();
    if (isLast) emit('scene-trace-finish');
    else this.#onStrokeEnd?.(next.index);
  }

  #release(): void {
    const hasChanged = this.#hasChanged;
    this.#grip = undefined;
    this.#hasChanged = false;
    if (hasChanged) this.#context.emit('change');
  }
}
