import { Container, Rectangle } from 'pixi.js';
import type { ComponentContext } from '../../engine/scene/context.js';
import { toCssColor, toRgba } from '../../engine/values/color.js';
import type { Box } from '../../engine/values/numbers.js';
import { Wrapper } from '../../engine/scene/wrapper.js';
import { Sheet, areaOf, clip, setLine, type Pen } from '../common/sheet.js';
import { PathLoader, boxOf, toStrokes, type Stroke } from '../common/strokes.js';
import type { SvgPathProps } from './component.js';

/** A thin line is hard to hit. */
const MIN_HIT_WIDTH = 12;

const isFilled = ({ fill }: SvgPathProps): boolean => fill !== undefined && toRgba(fill)[3] > 0;

export class SvgPathWrapper extends Wrapper {
  readonly #sheet: Sheet;
  readonly #loader: PathLoader;
  #props!: SvgPathProps;
  #path = new Path2D();
  #strokes: Stroke[] = [];

  constructor(props: SvgPathProps, context: ComponentContext) {
    super({ name: props.objectName, type: props.type, object: props.parent.addChild(new Container()) });
    this.#sheet = new Sheet(this.object, context, (pen) => this.#paint(pen));
    this.#loader = new PathLoader(context);
    this.onPropsChange(props);
  }

  override get box(): Box {
    return clip(boxOf(this.#strokes), this.#props);
  }

  override onPropsChange(props: SvgPathProps): void {
    const isNew = props.data !== this.#props?.data;
    this.#props = props;
    this.object.hitArea =
      props.width && props.height
        ? new Rectangle(0, 0, props.width, props.height)
        : { contains: (x, y) => this.#contains(x, y) };
    this.#sheet.repaint(areaOf(this.#strokes, props));
    if (!isNew) return;
    this.#loader.load([props.data.trim()], ([data]) => {
      this.#path = new Path2D(data);
      this.#strokes = toStrokes(data);
      this.#sheet.repaint(areaOf(this.#strokes, this.#props));
    });
  }

  override onDestroy(): void {
    this.#sheet.release();
  }

  #contains(x: number, y: number): boolean {
    const { pen } = this.#sheet;
    if (isFilled(this.#props)) return pen.isPointInPath(this.#path, x, y, this.#props['fill-rule']);
    pen.lineWidth = Math.max(MIN_HIT_WIDTH, this.#props['stroke-width']);
    return pen.isPointInStroke(this.#path, x, y);
  }

  #paint(pen: Pen): void {
    const props = this.#props;
    if (isFilled(props)) {
      pen.fillStyle = toCssColor(props.fill!);
      pen.fill(this.#path, props['fill-rule']);
      if (props.stroke === undefined) return;
    }
    setLine(pen, props.stroke ?? 0, props['stroke-width'], props.dash);
    pen.lineCap = props['line-cap'];
    pen.lineDashOffset = props['dash-offset'];
    pen.stroke(this.#path);
  }
}
