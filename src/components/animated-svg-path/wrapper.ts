import { Container, Rectangle } from 'pixi.js';
import { isSameValue } from '../../engine/props/prop-values.js';
import type { Accessibility } from '../../engine/scene/accessibility.js';
import type { ComponentContext } from '../../engine/scene/context.js';
import { Wrapper } from '../../engine/scene/wrapper.js';
import type { Box, Point } from '../../engine/values/numbers.js';
import { isPathData } from '../../engine/values/path.js';
import { Sheet, areaOf, clip, drawStrokes, setLine, type Pen } from '../common/sheet.js';
import { PathLoader, boxOf, gap, lengthOf, toStrokes, type Stroke } from '../common/strokes.js';
import { REACH, Tracer } from '../common/tracer.js';
import type { AnimatedSvgPathProps } from './component.js';

/** The share of the ink that is down after a share of the time. The pen is as slow in the air as on the page. */
function inkAfter(time: number, strokes: Stroke[], start: Point | undefined): number {
  const jumps = strokes.map((stroke, i) => {
    const before = strokes[i - 1] as Stroke | undefined;
    return gap(before?.at(before.length) ?? start ?? stroke.at(0), stroke.at(0));
  });
  const total = lengthOf(strokes);
  let travel = time * jumps.reduce((sum, jump) => sum + jump, total);
  let ink = 0;
  strokes.forEach(({ length }, i) => {
    ink += Math.max(0, Math.min(length, travel - jumps[i]));
    travel -= jumps[i] + length;
  });
  return total && ink / total;
}

export class AnimatedSvgPathWrapper extends Wrapper {
  readonly #context: ComponentContext;
  readonly #sheet: Sheet;
  readonly #loader: PathLoader;
  readonly #tracer: Tracer;
  #props!: AnimatedSvgPathProps;
  /** How long it has been drawing. */
  #time = 0;
  #endPlay: ((isDrawn: boolean) => void) | undefined;

  constructor(props: AnimatedSvgPathProps, context: ComponentContext) {
    super({ name: props.objectName, type: props.type, object: props.parent.addChild(new Container()) });
    this.#context = context;
    this.#sheet = new Sheet(this.object, context, (pen) => this.#paint(pen));
    this.#loader = new PathLoader(context);
    this.#tracer = new Tracer(context);
    this.onPropsChange(props);
    context.keep({
      save: () => this.#endPlay && { elapsed: this.#time },
      restore: ({ elapsed }) => this.#draw(Number(elapsed) || 0),
    });
  }

  override get box(): Box {
    return clip(boxOf(this.#tracer.strokes), this.#props);
  }

  get accessibility(): Accessibility | undefined {
    const { traceable, path } = this.#props;
    return traceable ? this.#tracer.describe(isPathData(path) ? 'Trace the line' : path) : undefined;
  }

  /** Draws it from the start. Resolves `true` when it is drawn, and `false` if it is stopped, reset or removed. */
  play(): Promise<boolean> {
    this.reset();
    return this.#draw(0);
  }

  /** Stops drawing, and shows all of it. */
  stop(): void {
    this.#endPlay?.(false);
    this.#show(1);
  }

  /** Stops drawing, and clears it. */
  reset(): void {
    this.#endPlay?.(false);
    this.#show(0);
  }

  /** Sets `active`, so that it can be traced. */
  activate(): void {
    Object.assign(this.#context.element, { active: true });
  }

  override onPropsChange(props: AnimatedSvgPathProps): void {
    const before = this.#props as AnimatedSvgPathProps | undefined;
    const isNew = props.path !== before?.path;
    this.#props = props;
    this.#tracer.update(props.progress, isNew && props.traceable);
    this.#refresh();
    if (!isNew && isSameValue(props.offset, before?.offset)) return;
    this.#loader.load([props.path.trim()], ([data]) => {
      this.#tracer.strokes = toStrokes(data, props.offset);
      this.#refresh();
    });
  }

  override onDestroy(): void {
    this.#endPlay?.(false);
    this.#sheet.release();
  }

  get #isGuided(): boolean {
    return this.#props.traceable && this.#props.active && !this.#endPlay;
  }

  #draw(from: number): Promise<boolean> {
    this.#time = from;
    return new Promise((resolve) => {
      const stopFrames = this.#context.clock.onFrame((elapsed) => {
        if (this.#loader.isLoading) return;
        const { duration, 'pen-start': start } = this.#props;
        const time = (this.#time += elapsed);
        const isDrawn = time >= duration - 1e-6;
        this.#show(isDrawn ? 1 : inkAfter(time / duration, this.#tracer.strokes, start));
        if (isDrawn) this.#endPlay?.(true);
      });
      this.#endPlay = (isDrawn) => {
        this.#endPlay = undefined;
        stopFrames();
        this.#refresh();
        resolve(isDrawn);
      };
      this.#refresh();
    });
  }

  #show(progress: number): void {
    this.#tracer.setProgress(progress);
    this.#sheet.repaint();
  }

  #refresh(): void {
    const props = this.#props;
    const area = areaOf(this.#tracer.strokes, props, props.traceable ? REACH : 0);
    this.#tracer.isEnabled = this.#isGuided && props.enable;
    this.object.hitArea = new Rectangle(area.x, area.y, area.width, area.height);
    this.#sheet.repaint(area);
  }

  #paint(pen: Pen): void {
    const [props, tracer] = [this.#props, this.#tracer];
    if (this.#isGuided) tracer.drawGuide(pen);
    setLine(pen, props.stroke, props['stroke-width']);
    pen.lineCap = props['line-cap'];
    drawStrokes(
      pen,
      tracer.strokes,
      tracer.progress === undefined && !props.traceable ? Infinity : tracer.distance,
    );
    if (tracer.isEnabled) tracer.drawMarker(pen);
  }
}
