import { Container, Rectangle } from 'pixi.js';
import type { Accessibility } from '../../engine/scene/accessibility.js';
import type { ComponentContext } from '../../engine/scene/context.js';
import { Wrapper } from '../../engine/scene/wrapper.js';
import { uniteBoxes } from '../../engine/values/boxes.js';
import type { Box } from '../../engine/values/numbers.js';
import { Sheet, drawStrokes, setLine, type Pen } from '../common/sheet.js';
import { PathLoader, boxOf, grow } from '../common/strokes.js';
import { REACH, Tracer } from '../common/tracer.js';
import type { TextTracingPatternProps } from './component.js';
import { layOut, type Glyph, type Row } from './layout.js';

const [INK, PENCIL] = [0x323232, 0x898989];
const LAYOUT_PROPS = ['width', 'height', 'spacing', 'x-offset', 'dashed'] as const;

export class TextTracingPatternWrapper extends Wrapper {
  readonly #sheet: Sheet;
  readonly #loader: PathLoader;
  readonly #tracer: Tracer;
  #props!: TextTracingPatternProps;
  #glyphs: Glyph[] = [];
  #row!: Row;

  constructor(props: TextTracingPatternProps, context: ComponentContext) {
    super({ name: props.objectName, type: props.type, object: props.parent.addChild(new Container()) });
    this.#sheet = new Sheet(this.object, context, (pen) => this.#paint(pen));
    this.#loader = new PathLoader(context);
    this.#tracer = new Tracer(context, (ended) => {
      const { strokes } = this.#row;
      const index = strokes[ended + 1].letter;
      if (index !== strokes[ended].letter)
        context.emit('scene-trace-letter', { index, letter: this.#glyphs[index].letter });
    });
    this.onPropsChange(props);
  }

  override get box(): Box {
    return { x: 0, y: 0, width: this.#props.width, height: this.#props.height };
  }

  get accessibility(): Accessibility {
    const { traceable, text } = this.#props;
    return traceable ? this.#tracer.describe(text) : { text };
  }

  override onPropsChange(props: TextTracingPatternProps): void {
    const before = this.#props as TextTracingPatternProps | undefined;
    const isNew = props.text !== before?.text || props['repeat-text'] !== before['repeat-text'];
    this.#props = props;
    this.#tracer.isEnabled = props.traceable && props.enable;
    this.#tracer.update(props.progress, isNew);
    this.#sheet.repaint();
    if (LAYOUT_PROPS.some((key) => props[key] !== before?.[key])) this.#layOut();
    if (!isNew) return;
    // A letter keeps its marks.
    const letters = props.text.repeat(props['repeat-text']).match(/\S\p{M}*/gu) ?? [];
    this.#loader.load(letters, (paths) => {
      this.#glyphs = paths.flatMap((data, i) => (data ? { letter: letters[i], data } : []));
      this.#layOut();
    });
  }

  override onDestroy(): void {
    this.#sheet.release();
  }

  #layOut(): void {
    const { scale, strokes } = (this.#row = layOut(this.#glyphs, this.#props));
    Object.assign(this.#tracer, { scale, strokes });
    // The accent of a capital, or a finger near it, is above the top line.
    const ink = grow(boxOf(strokes), REACH);
    const area = uniteBoxes([this.box, { ...this.box, y: Math.min(0, ink.y * scale) }]);
    this.object.hitArea = new Rectangle(area.x, area.y, area.width, area.height);
    this.#sheet.repaint(area);
  }

  #paint(pen: Pen): void {
    const { dashed, traceable, width, 'show-lines': showsLines } = this.#props;
    const { scale, rules, strokes } = this.#row;
    const tracer = this.#tracer;
    pen.lineCap = 'butt';
    if (showsLines) {
      rules.forEach((y, i) => {
        setLine(pen, i === 1 ? PENCIL : INK, Math.min(4, 2 * scale), i === 1 ? [7, 7] : []);
        pen.stroke(new Path2D(`M0 ${y}h${width}`));
      });
    }
    pen.lineCap = 'round';
    pen.scale(scale, scale);
    setLine(pen, PENCIL, dashed ? 4 : 12, dashed ? [7, 7] : []);
    drawStrokes(pen, strokes);
    if (!traceable) return;
    tracer.drawGuide(pen);
    setLine(pen, INK, 12);
    drawStrokes(pen, strokes, tracer.distance);
    if (tracer.isEnabled) tracer.drawMarker(pen);
  }
}
