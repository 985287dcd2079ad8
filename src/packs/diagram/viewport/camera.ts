import type { Container, Graphics, Texture } from 'pixi.js';
import {
  boxContains,
  centreOf,
  intersectBoxes,
  pixi,
  transformBox,
  type Box,
  type ComponentContext,
  type Point,
} from '../../../sdk/index.js';
import type { Guide } from '../../../sdk/internal.js';
import { editorOf, viewports, type Editor } from '../editing/editor.js';
import { ACCENT } from '../entities/chrome.js';
import { entities, isNode } from '../entities/lookup.js';
import { boxAround, cornersOf, matrixBetween } from '../geometry.js';
import { drawShapes } from '../shapes.js';
import type { ViewportProps } from './component.js';
import { Minimap } from './minimap.js';

const TILE = 32;
/** Dots that are closer than this, in scene units, are thinned out. */
const MIN_DOT_GAP = 14;
const REVEAL_MARGIN = 16;

let dots: Texture | undefined;

function dotTexture(): Texture {
  const resource = Object.assign(document.createElement('canvas'), { width: TILE, height: TILE });
  const pen = resource.getContext('2d')!;
  pen.fillStyle = '#7f88b480';
  pen.arc(TILE / 2, TILE / 2, 1.8, 0, 2 * Math.PI);
  pen.fill();
  return new pixi.Texture({
    source: new pixi.CanvasSource({ resource, addressMode: 'repeat', autoGenerateMipmaps: true }),
  });
}

/** What a viewport shows, and how it moves. Points are in the viewport's own units. */
export class Camera {
  readonly context: ComponentContext;
  readonly object: Container;
  readonly content: Container;
  props: ViewportProps;

  readonly #paper: Graphics;
  readonly #marquee: Graphics;
  #hasGuides = false;
  #minimap: Minimap | undefined;
  #drawnFor = '';

  constructor(props: ViewportProps, context: ComponentContext) {
    this.props = props;
    this.context = context;
    this.object = props.parent.addChild(new pixi.Container());
    this.#paper = this.object.addChild(new pixi.Graphics());
    this.content = this.object.addChild(new pixi.Container());
    this.#marquee = this.object.addChild(new pixi.Graphics());
    this.object.hitArea = { contains: (x, y) => boxContains(this.box, { x, y }) };
    viewports.set(this.content, context.element);
    const { editor } = this;
    Object.assign(editor, { view: this, context });
    context.signal.addEventListener('abort', () => editor.view === this && (editor.view = undefined));
    this.show(props);
    // The stage may change its size.
    context.onBeforeDraw(() => this.#drawPaper());
  }

  get editor(): Editor {
    return editorOf(this.content, this.context);
  }

  get box(): Box {
    const { width = this.context.stageSize.width, height = this.context.stageSize.height } = this.props;
    return { x: 0, y: 0, width, height };
  }

  get zoom(): number {
    return this.content.scale.x;
  }

  /** The part of it that can be seen. With no size of its own it does not clip, so that is all of the stage. */
  get shownBox(): Box {
    const stage = transformBox(
      { x: 0, y: 0, ...this.context.stageSize },
      matrixBetween(this.object).invert(),
    );
    return (this.props.width ?? this.props.height) === undefined ? stage : intersectBoxes(stage, this.box);
  }

  /** The same, in the content's units. */
  get seenBox(): Box {
    const { shownBox, zoom } = this;
    return { ...this.toContent(shownBox), width: shownBox.width / zoom, height: shownBox.height / zoom };
  }

  /** Around all that it holds, in the content's units. */
  get contentBox(): Box {
    this.context.element.getBounds();
    const boxes = this.content.children
      .filter((child) => child.visible)
      .map((child) => {
        const entity = entities.get(child);
        if (entity?.isLight) return isNode(entity) ? entity.endAt().box : entity.box;
        child.updateLocalTransform();
        return transformBox(entity?.box ?? child.getLocalBounds(), child.localTransform);
      });
    const corners: Point[] = [];
    for (const box of boxes)
      if (box.width || box.height) corners.push(box, { x: box.x + box.width, y: box.y + box.height });
    return boxAround(corners);
  }

  show(props: ViewportProps): void {
    this.props = props;
    this.content.scale.set(props.zoom);
    this.content.position.set(props['pan-x'], props['pan-y']);
    this.#drawPaper();
    if (!props.minimap) this.#minimap?.destroy();
    this.#minimap = props.minimap ? (this.#minimap ?? new Minimap(this)) : undefined;
    this.editor.showState();
  }

  toContent({ x, y }: Point): Point {
    return { x: (x - this.content.x) / this.zoom, y: (y - this.content.y) / this.zoom };
  }

  fromContent({ x, y }: Point): Point {
    return { x: x * this.zoom + this.content.x, y: y * this.zoom + this.content.y };
  }

  panBy(x: number, y: number): void {
    this.#moveTo(this.zoom, this.content.x + x, this.content.y + y);
  }

  /** What is at `about` stays there. */
  zoomTo(wanted: number, about = centreOf(this.box)): void {
    this.#pin(this.toContent(about), about, wanted);
  }

  /** It never enlarges beyond the natural size. */
  fit(padding: number): void {
    const [all, { width, height }] = [this.contentBox, this.box];
    if (!all.width && !all.height) return;
    this.#pin(
      centreOf(all),
      centreOf(this.box),
      Math.min(1, (width - 2 * padding) / all.width, (height - 2 * padding) / all.height),
    );
  }

  /** Pans as little as it takes to show a box of an object. */
  reveal(object: Container, box: Box): void {
    const seen = transformBox(box, matrixBetween(object, this.object));
    const along = (start: number, size: number, room: number): number => {
      if (start >= 0 && start + size <= room) return 0;
      return Math.max(REVEAL_MARGIN - start, Math.min(0, room - REVEAL_MARGIN - start - size));
    };
    this.panBy(along(seen.x, seen.width, this.box.width), along(seen.y, seen.height, this.box.height));
  }

  showMarquee(box: Box | undefined): void {
    drawShapes(
      this.#marquee,
      box ? [{ points: cornersOf(box), closed: true, fill: `${ACCENT}18`, stroke: ACCENT }] : [],
    );
    this.context.invalidate();
  }

  /** They are in the content's units. */
  showGuides(guides: Guide[]): void {
    if (!guides.length && !this.#hasGuides) return;
    this.#hasGuides = guides.length > 0;
    const matrix = matrixBetween(this.content, this.object);
    drawShapes(
      this.#marquee,
      guides.map((ends) => ({
        points: ends.map((end) => matrix.apply(end)),
        closed: false,
        stroke: '#f0336b',
      })),
    );
    this.context.invalidate();
  }

  #pin(inContent: Point, at: Point, wanted: number): void {
    const zoom = Math.max(this.props['min-zoom'], Math.min(this.props['max-zoom'], wanted));
    this.#moveTo(zoom, at.x - inContent.x * zoom, at.y - inContent.y * zoom);
  }

  #moveTo(zoom: number, x: number, y: number): void {
    const view = { zoom, 'pan-x': x, 'pan-y': y };
    this.context.element.setProps(view);
    // At once, since the next event of this tick builds on it.
    this.show({ ...this.props, ...view });
  }

  #drawPaper(): void {
    const { box, object, content, zoom } = this;
    const { fill, grid, width, height } = this.props;
    const clips = (width ?? height) !== undefined;
    const key = [box.width, box.height, clips, fill, grid, zoom, content.x, content.y].join();
    if (key === this.#drawnFor) return;
    this.#drawnFor = key;

    const trace = (graphics: Graphics): Graphics => graphics.rect(0, 0, box.width, box.height);
    this.#paper.clear();
    if (fill !== undefined) trace(this.#paper).fill({ color: fill });
    if (grid) {
      const gap = grid * zoom * 2 ** Math.max(0, Math.ceil(Math.log2(MIN_DOT_GAP / (grid * zoom))));
      const matrix = new pixi.Matrix(
        gap / TILE,
        0,
        0,
        gap / TILE,
        (content.x % gap) - gap / 2,
        (content.y % gap) - gap / 2,
      );
      trace(this.#paper).fill({ texture: (dots ??= dotTexture()), matrix, textureSpace: 'global' });
    }
    const mask = object.mask as Graphics | undefined;
    if (clips) object.mask = trace(mask?.clear() ?? object.addChild(new pixi.Graphics())).fill(0xffffff);
    else if (mask) {
      object.mask = null;
      mask.destroy();
    }
  }
}
