import { DEG_TO_RAD, ImageSource, Rectangle, Texture } from 'pixi.js';
import { onDemand } from '../../engine/assets/on-demand.js';
import { setRoundPixels } from '../../engine/render/internals.js';
import { QuadSprite } from '../../engine/render/quad-sprite.js';
import type { Accessibility } from '../../engine/scene/accessibility.js';
import type { ComponentContext, DrawInfo } from '../../engine/scene/context.js';
import { stageBounds } from '../../engine/scene/geometry.js';
import { Wrapper } from '../../engine/scene/wrapper.js';
import { boxContains, uniteBoxes } from '../../engine/values/boxes.js';
import { quote } from '../../engine/values/errors.js';
import type { Box } from '../../engine/values/numbers.js';
import { directionOf } from '../common/direction.js';
import { readChunkStyle, wordsOf, type ChunkStyle, type TextChunk } from './chunks.js';
import type { TextProps } from './component.js';
import { contentOf, isRightToLeft } from './content.js';
import { fontOf, layOutText, type TextLayout } from './layout.js';
import { paintText } from './paint.js';
import { enlarge, layOutPieces, needsShaping, shaping, stylePieces, type Piece } from './pieces.js';
import * as richModule from './rich/rich-text.js';
import type { RichText } from './rich/rich-text.js';

export const rich = onDemand(richModule);

/** Fonts load alike at every size, so one size stands for all. */
const NOMINAL_SIZE = 40;

interface Chunked {
  /** The text and the ranges that `styles` were given for. */
  key: string;
  chunks: readonly TextChunk[];
  pieces: Piece[];
  styles: Partial<ChunkStyle>[];
}

/** Pixi's own text is not used: it breaks lines only at spaces, ignores direction and clips tall scripts. */
export class TextWrapper extends Wrapper<QuadSprite> {
  readonly #context: ComponentContext;
  readonly #content = new MutationObserver(() => this.#refresh());
  #props!: TextProps;
  #text = '';
  #layout!: TextLayout;
  #chunked: Chunked | undefined;
  #hadChunks = false;
  /** `null` while its code is on its way. */
  #rich: RichText | null | undefined;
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
      attributeFilter: ['dir', 'lang', 'style'],
    });
    context.onStyleChange(() => this.#refresh());
    context.onBeforeDraw((info) => this.#paint(info));
  }

  override get box(): Box {
    if (this.#content.takeRecords().length) this.#refresh();
    return this.#layout.box;
  }

  /** @internal For a timeline. */
  get pieces(): RichText['pieces'] {
    return this.#rich?.pieces;
  }

  get accessibility(): Accessibility | undefined {
    const text = this.#text;
    const { element, emit } = this.#context;
    const parts = this.#chunked?.chunks.flatMap(({ start, end, clickable }, index) =>
      (clickable || element.hasAttribute('action-chunk-click')) && this.#styleOf(index).visible
        ? {
            role: 'button',
            name: text.slice(start, end === 'last' ? undefined : end),
            focusable: true,
            box: this.#boxOf(index),
            activate: () => emit('scene-chunk-click', { index }),
          }
        : [],
    );
    return text.trim() ? { text, parts: parts?.length ? parts : undefined } : undefined;
  }

  /** Its lines as they are wrapped, each with its left end on the baseline, in its own units; and their CSS font. */
  getLines(): { font: string; direction: string; lines: { text: string; x: number; y: number }[] } {
    if (this.#content.takeRecords().length) this.#refresh();
    const { font, direction, lines } = this.#layout;
    return { font, direction, lines: lines.map(({ text, x, y }) => ({ text, x, y })) };
  }

  /** Adds to the style of a chunk. `null` takes back all that was added. */
  styleChunk(index: number, style: Partial<ChunkStyle> | null): void {
    if (!this.#hasChunk(index)) return;
    const { styles } = this.#chunked!;
    const added = readChunkStyle(style ?? {});
    if (!added) {
      const advice = 'Try {fill: "red", opacity: 1, scale: 1.2, visible: true}.';
      return this.#context.report('bad-value', `${quote(style)} is not a chunk style. ${advice}`);
    }
    styles[index] = style ? { ...styles[index], ...added } : {};
    this.#paintedAt = 0;
  }

  /** The style that a chunk is drawn in, or `null` if there is no such chunk. */
  getChunkStyle(index: number): ChunkStyle | null {
    if (!this.#hasChunk(index)) return null;
    const { fill, opacity, scale, visible } = this.#styleOf(index);
    return { fill, opacity, scale, visible };
  }

  /** How many chunks it has. */
  getChunkCount(): number {
    if (this.#content.takeRecords().length) this.#refresh();
    return this.#chunked?.chunks.length ?? 0;
  }

  /** The rectangle around a chunk, on the stage, or `null` if there is no such chunk. */
  getChunkBounds(index: number): Box | null {
    // A layout around it may be about to move it.
    this.getBounds();
    if (!this.#hasChunk(index)) return null;
    return stageBounds(this.object, this.#boxOf(index));
  }

  /** Replaces the chunks, and takes back what `styleChunk` added. */
  updateChunks(chunks: 'words' | readonly TextChunk[] | null): void {
    if (this.#chunked) this.#chunked.styles = [];
    this.#paintedAt = 0;
    Object.assign(this.#context.element, { chunks });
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
    const text = this.#props.text ?? contentOf(element);
    assets.font(fontOf(this.#props, NOMINAL_SIZE), text);
    this.#layout = layOutText(text, this.#props, element, isRightToLeft(text, directionOf(this.#context)));
    if (
      this.#rich === undefined &&
      (this.#props.split ??
        this.#props.markup ??
        (element.firstElementChild && element.querySelector(':not(br,scene-tween)')))
    )
      this.#enrich();
    this.#text = this.#rich?.layOut(text, this.#props, this.#layout) ?? text;
    this.#paintedAt = 0;
    this.#layOutChunks();
    const { x, y, width, height } = this.#layout.box;
    this.object.hitArea = new Rectangle(x, y, width, height);
  }

  #enrich(): void {
    const refresh = (): void => this.#refresh();
    this.#rich = null;
    rich.use(this.#context, ({ RichText }) => {
      this.#rich = new RichText(this.#context, refresh, () => (this.#paintedAt = 0));
      refresh();
    });
  }

  #layOutChunks(): void {
    const props = this.#props;
    if (!props.chunks) return (this.#chunked = undefined);
    const { element, assets, keep, signal } = this.#context;
    const text = this.#text;
    const chunks = props.chunks === 'words' ? wordsOf(text) : props.chunks;
    if (!shaping.current && needsShaping(text)) shaping.use(this.#context, () => this.#refresh());
    const key = JSON.stringify([text, chunks]);
    const pieces = layOutPieces(text, chunks, this.#layout, props, this.#context.player);
    this.#chunked = { key, chunks, pieces, styles: key === this.#chunked?.key ? this.#chunked.styles : [] };
    if (props['chunk-layout'] === 'pieces') this.#layout.box = uniteBoxes(pieces);
    for (const chunk of chunks) {
      if (chunk['font-family'] ?? chunk['font-weight'])
        assets.font(fontOf({ ...props, ...chunk }, NOMINAL_SIZE), text);
    }
    if (this.#hadChunks) return;
    this.#hadChunks = true;
    element.addEventListener('click', (event) => this.#onClick(event), { signal });
    keep({
      save: () => (this.#chunked?.styles.length ? { ...this.#chunked.styles } : undefined),
      restore: (styles) =>
        Object.entries(styles).forEach(([i, style]) => this.styleChunk(+i, style as ChunkStyle)),
    });
  }

  #styleOf(index: number): ChunkStyle {
    const { chunks, styles } = this.#chunked!;
    return {
      fill: this.#props.fill,
      opacity: 1,
      scale: 1,
      visible: true,
      ...chunks[index],
      ...styles[index],
    };
  }

  #boxOf(index: number): Box {
    const { scale } = this.#styleOf(index);
    const pieces = this.#chunked!.pieces.filter((piece) => piece.index === index);
    return uniteBoxes(pieces.map((piece) => enlarge(piece, scale)));
  }

  #hasChunk(index: number): boolean {
    const count = this.getChunkCount();
    if (this.#chunked?.chunks[index]) return true;
    this.#context.report('bad-value', `It has no chunk ${quote(index)}. It has ${count}, counted from 0.`);
    return false;
  }

  #onClick(event: MouseEvent): void {
    const point = this.#context.toLocal(event);
    const piece = this.#chunked?.pieces.find((each) => {
      const { scale, visible } = this.#styleOf(each.index);
      return each.index >= 0 && visible && boxContains(enlarge(each, scale), point);
    });
    if (piece) this.#context.emit('scene-chunk-click', { index: piece.index });
  }

  #paint({ resolution, scale, isTurned }: DrawInfo): void {
    const sprite = this.object;
    // Steps of √2 spare a repaint on most frames of a zoom.
    const step = 2 ** (Math.ceil(2 * Math.log2(Math.max(scale, 1 / 16)) - 0.01) / 2);
    const snaps = !isTurned && Math.abs(scale - step) < 1e-4;
    setRoundPixels(sprite, snaps);
    if (this.#paintedAt === resolution * step) return;
    this.#paintedAt = resolution * step;

    const canvas =
      (this.#texture?.source.resource as HTMLCanvasElement | undefined) ??
      this.#context.element.ownerDocument.createElement('canvas');
    const layout = this.#chunked
      ? stylePieces(
          this.#chunked.pieces,
          (i) => this.#styleOf(i),
          this.#layout,
          this.#props,
          this.#context.element,
        )
      : (this.#rich?.draw(this.#layout) ?? this.#layout);
    sprite.cover(paintText(canvas, layout, this.#props, this.#paintedAt));
    if (this.#texture) this.#texture.source.update();
    else sprite.texture = this.#texture = new Texture({ source: new ImageSource({ resource: canvas }) });
  }
}
