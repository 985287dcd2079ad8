// A large diagram draws only what is in view. From far away, that is one picture.
import type { Sprite } from 'pixi.js';
import { pixi, toCssColor, type Box, type Point } from '../../../sdk/index.js';
import type { Entity } from '../entities/entity.js';
import { entityAt, isLink } from '../entities/lookup.js';
import { textOf } from '../entities/parts.js';
import { cornersOf, grow, overlap } from '../geometry.js';
import type { LinkEntity } from '../link/entity.js';
import type { Shape } from '../shapes.js';
import type { Camera } from './camera.js';
import { Sketch } from './sketch.js';

/** With fewer pixels for each unit, no text can be read. */
const FAR = 0.3;
/** Texts and edges reach a little beyond a box. */
const REACH = 60;
/** Between two spells of searching for routes, in ms. */
const SEARCH_PAUSE = 100;
/** From afar, points that are closer than this are one. */
const DETAIL = 9;

const WAKING = ['pointerenter', 'pointerdown', 'click', 'dblclick', 'focus', 'keydown', 'scene-drag-start'];
const WORDS = '#232a5466';

/** One that has no route yet runs between the middles of its ends, and under them. */
function lineFromAfar(link: LinkEntity): readonly Point[] {
  const wish = link.editor.chart.unroutedWishOf(link);
  if (!wish) return link.points;
  const [from, to] = wish.ends.map(({ centre }) => centre);
  const turns =
    wish.route === 'elbow' && !wish.bends.length
      ? [from, to].map(({ x }) => ({ x, y: (from.y + to.y) / 2 }))
      : wish.bends;
  return [from, ...turns, to];
}

/** Shapes of one look share a path. A link is its bare line, and a text is a faint bar. */
function paintFromAfar(pen: CanvasRenderingContext2D, entities: Entity[]): void {
  const looks = new Map<string, { path: Path2D; look: Partial<Shape>; alpha: number }>();
  for (const entity of entities) {
    const { object, content, parts } = entity;
    object.updateLocalTransform();
    const { a, b, c, d, tx, ty } = object.localTransform;
    const add = (look: Omit<Shape, 'points'>, points: readonly Point[]): void => {
      const key = `${object.zIndex} ${object.alpha} ${look.fill} ${look.stroke} ${look.strokeWidth}`;
      const { path } =
        looks.get(key) ?? looks.set(key, { path: new Path2D(), look, alpha: object.alpha }).get(key)!;
      let last: Point | undefined;
      for (const point of points) {
        if (last && Math.abs(point.x - last.x) + Math.abs(point.y - last.y) < DETAIL) continue;
        path[last ? 'lineTo' : 'moveTo'](a * point.x + c * point.y + tx, b * point.x + d * point.y + ty);
        last = point;
      }
      if (look.closed)
        path.lineTo(a * points[0].x + c * points[0].y + tx, b * points[0].x + d * points[0].y + ty);
    };
    if (isLink(entity)) {
      const { stroke, width: strokeWidth } = entity.style;
      add({ closed: false, stroke, strokeWidth }, lineFromAfar(entity));
    } else for (const shape of entity.shapes) add(shape, shape.points);
    for (const part of content.visible ? parts : []) {
      const { x = 0, y = 0, width, height = 0 } = part.props as Partial<Box>;
      const length = part.type === 'text' ? Math.min(width ?? Infinity, 8 * textOf(part).length) : 0;
      const bar = {
        x: content.x + x + ((width ?? 0) - length) / 2,
        y: content.y + y + height / 2 - 5,
        width: length,
        height: 10,
      };
      if (length) add({ closed: false, fill: WORDS }, cornersOf(bar));
    }
  }
  for (const { path, look, alpha } of [...looks.values()].sort(
    (one, other) => +(one.look.fill === WORDS) - +(other.look.fill === WORDS),
  )) {
    Object.assign(pen, {
      globalAlpha: alpha,
      fillStyle: toCssColor(look.fill ?? 0),
      strokeStyle: toCssColor(look.stroke ?? 0),
      lineWidth: look.strokeWidth,
    });
    if (look.fill !== undefined) pen.fill(path);
    if (look.stroke !== undefined && look.strokeWidth) pen.stroke(path);
  }
}

export class Sight {
  readonly #camera: Camera;
  readonly #sketches = new Map<Entity, Sketch>();
  readonly #changed = new Set<Entity>();
  /** Those in the far picture. */
  #painted = new Set<Entity>();
  #picture: Sprite | undefined;
  #links: LinkEntity[] = [];
  #view = '';

  constructor(camera: Camera) {
    const { editor, context } = (this.#camera = camera);
    editor.chart.onChange = (entity) => {
      if (entity.isLight) this.#changed.add(entity);
      else if (this.#painted.has(entity)) this.#view = '';
      if (!entity.isLight) this.#drop(entity);
    };
    context.onBeforeDraw(
      ({ resolution, scale }) => editor.isLarge && this.#draw(resolution * scale * camera.zoom),
    );
    for (const type of WAKING)
      context.element.addEventListener(type, (event) => entityAt(event)?.wake(), {
        signal: context.signal,
        capture: true,
      });
    context.signal.addEventListener('abort', () => {
      editor.chart.onChange = undefined;
      for (const entity of this.#sketches.keys()) this.#drop(entity);
      this.#dropPicture();
    });
  }

  #draw(pixels: number): void {
    const { editor, context, seenBox } = this.#camera;
    const { chart } = editor;
    const [area, isFar] = [grow(seenBox, REACH), pixels < FAR];
    if (isFar) chart.flush();
    else chart.admit(area);
    // What a gesture moves is taken out of the far picture once, and goes back after it.
    const isPictureStale =
      isFar && [...this.#changed].some((entity) => !editor.isBusy || this.#painted.has(entity));
    const view = [...Object.values<number>({ ...seenBox }), pixels, context.player.lang].join();
    const isNew = view !== this.#view || isPictureStale;
    const isFirst = !this.#view;
    this.#view = view;
    if (isNew) this.#links = [...chart.router.linksNear(area), ...chart.unroutedWithin(area)];
    // The first picture does not wait for a search.
    if (!isFar && chart.router.refine(this.#links, isFirst ? 0 : undefined))
      setTimeout(() => context.signal.aborted || context.invalidate(), SEARCH_PAUSE);

    const isSeen = (entity: Entity): boolean => {
      if (!entity.isLight || !entity.object.visible) return false;
      const box = isLink(entity) ? entity.box : chart.router.boxOf(entity as never);
      return box !== undefined && overlap(box, area);
    };
    const all = isNew
      ? [...chart.router.nodesWithin(area), ...this.#links, ...this.#changed]
      : [...this.#changed];
    const seen = new Set(all.filter(isSeen));
    const isSketched = (entity: Entity): boolean =>
      !isFar || (editor.isBusy && (this.#changed.has(entity) || this.#sketches.has(entity)));
    for (const entity of isNew ? this.#sketches.keys() : this.#changed)
      if (!seen.has(entity) || !isSketched(entity)) this.#drop(entity);
    // Steps of √2 spare a repaint on most frames of a zoom.
    const resolution = 2 ** (Math.ceil(2 * Math.log2(pixels) - 0.01) / 2);
    for (const entity of [...seen].filter(isSketched))
      (this.#sketches.get(entity) ?? this.#sketches.set(entity, new Sketch(entity)).get(entity)!).draw(
        resolution,
      );
    this.#changed.clear();
    if (isNew)
      this.#paint(
        [...seen].filter((entity) => !this.#sketches.has(entity)),
        seenBox,
        pixels,
      );
  }

  #paint(entities: Entity[], { x, y, width, height }: Box, pixels: number): void {
    this.#dropPicture();
    this.#painted = new Set(entities);
    if (!entities.length) return;
    const resource = Object.assign(document.createElement('canvas'), {
      width: Math.ceil(width * pixels) || 1,
      height: Math.ceil(height * pixels) || 1,
    });
    const pen = resource.getContext('2d', { willReadFrequently: true })!;
    pen.setTransform(pixels, 0, 0, pixels, -x * pixels, -y * pixels);
    paintFromAfar(
      pen,
      entities.sort((a, b) => a.object.zIndex - b.object.zIndex || +isLink(b) - +isLink(a)),
    );
    const texture = new pixi.Texture({ source: new pixi.ImageSource({ resource }) });
    const { object, content, zoom } = this.#camera;
    const picture = new pixi.Sprite({
      texture,
      x: content.x + x * zoom,
      y: content.y + y * zoom,
      scale: zoom / pixels,
    });
    this.#picture = object.addChildAt(picture, object.getChildIndex(content));
  }

  #drop(entity: Entity): void {
    this.#sketches.get(entity)?.destroy();
    this.#sketches.delete(entity);
    if (!entity.isLight) this.#changed.delete(entity);
  }

  #dropPicture(): void {
    if (this.#picture?.destroyed === false) this.#picture.destroy({ texture: true, textureSource: true });
    this.#picture = undefined;
  }
}
