import { Container, Graphics, Rectangle } from 'pixi.js';
import type { Accessibility } from '../../engine/scene/accessibility.js';
import type { ComponentContext } from '../../engine/scene/context.js';
import { Wrapper } from '../../engine/scene/wrapper.js';
import type { Box, Point } from '../../engine/values/numbers.js';
import { CanvasSprite } from '../common/canvas-sprite.js';
import type { PaintingAreaProps } from './component.js';
import { listen, type Hand } from './input.js';
import { drawStroke, strokeList, WIDTHS, type PaintStroke } from './strokes.js';

type Painting = readonly PaintStroke[];
type History = { now: Painting; undo: Painting[]; redo: Painting[] };

/** `undos` counts the last strokes that can be taken back. */
type SavedPainting = { undos: number; unfinished: Painting };

const MAX_PIXELS_ACROSS = 4096;
const MAX_UNDOS = 200;
/** By element, so that undo outlives a removal. */
const histories = new WeakMap<Element, History>();

export class PaintingAreaWrapper extends Wrapper {
  readonly #sheet = this.object.addChild(new CanvasSprite());
  readonly #context: ComponentContext;
  readonly #history: History;
  /** The strokes under way. */
  readonly #unfinished = new Map<Hand, PaintStroke & { points: number[] }>();
  #props: PaintingAreaProps;
  /** The size and sharpness that the sheet was painted for; empty when it must be painted again. */
  #painted = '';

  constructor(props: PaintingAreaProps, context: ComponentContext) {
    super({ name: props.objectName, type: props.type, object: props.parent.addChild(new Container()) });
    this.#context = context;
    this.#props = props;
    this.#history = histories.get(context.element) ?? { now: [], undo: [], redo: [] };
    histories.set(context.element, this.#history);
    context.onReset(() => histories.delete(context.element));
    this.setStrokes(props.strokes);
    this.#fit();
    context.keep({ save: () => this.#save(), restore: (saved) => this.#restore(saved) });
    context.onLayout(() => this.#fit());
    context.onBeforeDraw(({ resolution, scale }) => this.#repaint(resolution * scale));
    listen(
      {
        box: () => this.box,
        isDown: (hand) => this.#unfinished.has(hand),
        draw: (hand, place) => this.#draw(hand, place),
        lift: (hand) => this.#lift(hand) && this.#notify(),
        travel: (direction) => this[direction]() && this.#notify(),
      },
      this.object.addChild(new Graphics()),
      context,
    );
  }

  override get box(): Box {
    const stage = this.#context.stageSize;
    return {
      x: 0,
      y: 0,
      width: this.#props.width ?? stage.width,
      height: this.#props.height ?? stage.height,
    };
  }

  get accessibility(): Accessibility {
    return {
      role: 'application',
      name: 'Painting area. Arrow keys move the pen. Space lowers and lifts it.',
      focusable: true,
    };
  }

  /** Replaces the painting. A different one starts a new history. */
  setStrokes(strokes: Painting): void {
    if (JSON.stringify(strokes) === JSON.stringify(this.#history.now)) return;
    Object.assign(this.#history, { now: strokes, undo: [], redo: [] });
    this.#painted = '';
  }

  /** Removes all the paint. `undo()` brings it back. */
  clear(): void {
    this.#liftAll();
    if (this.#history.now.length) this.#commit([]);
    this.#painted = '';
  }

  /** Takes back the last stroke or `clear()`. False if there is none. */
  undo(): boolean {
    return this.#travel('undo', 'redo');
  }

  /** Repeats what `undo()` took back. False if there is nothing. */
  redo(): boolean {
    return this.#travel('redo', 'undo');
  }

  override onPropsChange(props: PaintingAreaProps): void {
    this.#props = props;
    this.#fit();
  }

  override onDestroy(): void {
    this.#liftAll();
    this.#sheet.release();
  }

  #save(): SavedPainting | undefined {
    const { now, undo } = this.#history;
    let undos = 0;
    while (undo.at(-undos - 1)?.length === now.length - undos - 1) undos++;
    return undos || this.#unfinished.size ? { undos, unfinished: [...this.#unfinished.values()] } : undefined;
  }

  #restore({ undos, unfinished }: SavedPainting): void {
    const { now } = this.#history;
    const undo = now.slice(0, Math.min(undos, MAX_UNDOS)).map((_, i) => now.slice(0, -i - 1));
    Object.assign(this.#history, { undo: undo.reverse(), redo: [] });
    for (const stroke of strokeList.read(unfinished) ?? []) this.#commit([...this.#history.now, stroke]);
  }

  #fit(): void {
    const { box, object } = this;
    if (box.width === object.boundsArea?.width && box.height === object.boundsArea.height) return;
    object.hitArea = object.boundsArea = new Rectangle(0, 0, box.width, box.height);
    this.#sheet.cover(box);
  }

  #repaint(density: number): void {
    const { width, height } = this.box;
    // Steps keep the number of repaints low while it grows.
    const stepped = 2 ** (Math.ceil(Math.log2(density) * 2 - 0.01) / 2);
    const resolution = Math.min(stepped, MAX_PIXELS_ACROSS / Math.max(width, height));
    const wanted = `${width} ${height} ${resolution}`;
    if (wanted === this.#painted) return;
    this.#painted = wanted;
    const strokes = [...this.#history.now, ...this.#unfinished.values()];
    if (!strokes.length || !(width * height * resolution)) return this.#sheet.release();
    // Drawn off the GPU, whose edges vary with how strokes are batched and whose memory can be lost.
    const pen = this.#sheet.renew(Math.ceil(width * resolution), Math.ceil(height * resolution), {
      willReadFrequently: true,
    });
    pen.scale(pen.canvas.width / width, pen.canvas.height / height);
    for (const stroke of strokes) drawStroke(pen, stroke);
  }

  #draw(hand: Hand, place: Point): void {
    // From the element, which knows of a change before the tick ends.
    const { tool, color, lineWidth } = this.#context.element as unknown as PaintingAreaProps & {
      lineWidth?: number;
    };
    const stroke = this.#unfinished.get(hand) ?? {
      tool,
      color,
      width: lineWidth ?? WIDTHS[tool],
      points: [] as number[],
    };
    this.#unfinished.set(hand, stroke);
    const { points } = stroke;
    const [x, y] = [place.x, place.y].map((value) => Math.round(value * 10) / 10);
    if (!Number.isFinite(x + y) || (x === points.at(-2) && y === points.at(-1))) return;
    points.push(x, y);
    const { pen, texture } = this.#sheet;
    if (pen) {
      drawStroke(pen, stroke, points.length - 2);
      texture.source.update();
    } else this.#painted = '';
    this.#context.invalidate();
  }

  #lift(hand: Hand): boolean {
    const stroke = this.#unfinished.get(hand);
    this.#unfinished.delete(hand);
    if (!stroke?.points.length) return false;
    // Strokes that were made together now have an order.
    if (this.#unfinished.size) this.#painted = '';
    this.#commit([...this.#history.now, stroke]);
    return true;
  }

  #liftAll(): void {
    for (const hand of this.#unfinished.keys()) this.#lift(hand);
  }

  #commit(strokes: Painting): void {
    const history = this.#history;
    history.undo = [...history.undo.slice(1 - MAX_UNDOS), history.now];
    history.redo = [];
    this.#store(strokes);
  }

  #travel(from: 'undo' | 'redo', to: 'undo' | 'redo'): boolean {
    this.#liftAll();
    const strokes = this.#history[from].pop();
    if (!strokes) return false;
    this.#history[to].push(this.#history.now);
    this.#store(strokes);
    this.#painted = '';
    return true;
  }

  #store(strokes: Painting): void {
    this.#history.now = strokes;
    Object.assign(this.#context.element, { strokes });
  }

  #notify(): void {
    for (const type of ['input', 'change']) this.#context.emit(type);
  }
}
