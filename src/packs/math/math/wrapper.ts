import {
  Wrapper,
  messageOf,
  pixi,
  toCssColor,
  uniteBoxes,
  type Accessibility,
  type Box,
  type ComponentContext,
  type DrawInfo,
  type SceneError,
} from '../../../sdk/index.js';
import { Painting, type Formula, type FormulaWrapper } from '../../../sdk/internal.js';
import type * as Typesetter from '../typesetter.js';
import type { MathProps } from './component.js';

/** Room for ink that reaches beyond the box, as a share of the font size. */
const MARGIN = 0.4;

let typesetter: typeof Typesetter | undefined;

/** Without the words of the objects in it. */
export const texIn = (element: Element): string | undefined =>
  Array.from(element.childNodes, (node) => (node.nodeType === Node.TEXT_NODE ? node.nodeValue : ''))
    .join('')
    .trim() || undefined;

export class MathWrapper extends Wrapper {
  /** @internal With `host`, it makes this a `FormulaWrapper`. */
  formula: Formula | undefined;
  /** @internal */
  host: FormulaWrapper['host'];

  readonly #context: ComponentContext;
  readonly #painting = new Painting(pixi);
  readonly #content = new MutationObserver(() => this.#read());
  #props!: MathProps;
  #tex: string | undefined;
  #version = 0;
  #markup: Element | undefined;

  constructor(props: MathProps, context: ComponentContext) {
    super({ name: props.objectName, type: props.type, object: props.parent.addChild(new pixi.Container()) });
    this.#context = context;
    this.object.addChild(this.#painting.sprite);
    this.#content.observe(context.element, { childList: true, characterData: true, subtree: true });
    context.onBeforeDraw((info) => this.#paint(info));
    this.onPropsChange(props);
  }

  override get box(): Box {
    if (this.#content.takeRecords().length) this.#read();
    const { width = 0, height = 0 } = (!this.#isAmongWords && this.formula) || {};
    return { x: 0, y: 0, width: width * this.#size, height: height * this.#size };
  }

  get accessibility(): Accessibility | undefined {
    const { formula } = this;
    if (!formula || this.#isAmongWords) return undefined;
    return { text: formula.spoken, markup: (this.#markup ??= formula.toMathMl()) };
  }

  /** The smallest upright rectangle around it, on the stage. */
  override getBounds(): Box {
    const own = super.getBounds();
    const rect = this.#isAmongWords && this.host?.node?.getBoundingClientRect();
    if (!rect) return own;
    const cornerAt = (clientX: number, clientY: number): Box => ({
      ...this.#context.player.toScene({ clientX, clientY }),
      ...{ width: 1e-6, height: 1e-6 },
    });
    return uniteBoxes([cornerAt(rect.left, rect.top), cornerAt(rect.right, rect.bottom)]);
  }

  override onPropsChange(props: MathProps): void {
    this.#props = props;
    this.#read();
  }

  override onDestroy(): void {
    this.#content.disconnect();
    this.#painting.release();
    this.host?.changed();
  }

  /** One with no place of its own, in a part of a lesson, is drawn by that part. */
  get #isAmongWords(): boolean {
    const { parentObject, element } = this.#context;
    if (!/^scene-(step|question|choice|target)$/.test(parentObject?.localName ?? '')) return false;
    const written = element.getProps({ authored: true });
    return !('x' in written || 'y' in written);
  }

  get #size(): number {
    const { width, 'font-size': size } = this.#props;
    return Math.min(size, (width || Infinity) / (this.formula?.width ?? 0));
  }

  #read(): void {
    const { element, assets, signal, report, invalidate } = this.#context;
    const tex = this.#props.text ?? texIn(element) ?? '';
    this.host?.changed();
    if (tex === this.#tex) return;
    this.#tex = tex;
    const show = (formula?: Formula, error?: unknown): void => {
      if (signal.aborted || tex !== this.#tex) return;
      [this.formula, this.#markup] = [formula, undefined];
      this.#version++;
      if (error) report((error as SceneError).code ?? 'asset', messageOf(error));
      this.host?.changed();
      invalidate();
    };
    const typeset = (): Promise<void> | void => {
      const { formula, loading, error } = typesetter!.typeset(tex);
      return loading ? loading.then(() => show(formula, error)) : show(formula, error);
    };
    if (!tex.trim()) return show();
    // At once where it can, so that a frame of a timeline shows the formula of its own time.
    const work = typesetter
      ? typeset()
      : import('../typesetter.js').then((loaded) => ((typesetter = loaded), typeset()));
    if (work)
      void assets.track(work.catch((cause) => show(undefined, `Could not load TeX: ${messageOf(cause)}`)));
  }

  #paint(info: DrawInfo): void {
    const [{ formula, box }, size, { pen }] = [this, this.#size, this.#painting];
    if (!formula || !box.width || !box.height) return this.#painting.release();
    const [margin, color] = [MARGIN * size, toCssColor(this.#props.fill)];
    const area = { x: -margin, y: -margin, width: box.width + 2 * margin, height: box.height + 2 * margin };
    this.object.hitArea = new pixi.Rectangle(0, 0, box.width, box.height);
    this.#painting.show(area, info, [this.#version, color], () => {
      pen.scale(size, size);
      pen.fillStyle = color;
      formula.paint(pen);
    });
  }
}
