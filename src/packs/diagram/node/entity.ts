import type { Container } from 'pixi.js';
import {
  sceneError,
  type Box,
  type ColorValue,
  type ComponentContext,
  type Point,
  type Size,
} from '../../../sdk/index.js';
import { ACCENT } from '../entities/chrome.js';
import type { EntityPart } from '../entities/definitions.js';
import { Entity } from '../entities/entity.js';
import { overflowOf } from '../entities/measure.js';
import { textOf, type Part } from '../entities/parts.js';
import { cornersOf, isInside, matrixBetween } from '../geometry.js';
import { endOf, type End } from '../link/ends.js';
import { OUTLINES, isSameDrawing, roundCorners, type Outline, type Shape } from '../shapes.js';
import { listNames, own, type Props } from '../values.js';
import type { NodeProps } from './component.js';
import { followText, ownText } from './content.js';
import { Membership } from './membership.js';

interface BodyProps extends Partial<Box> {
  shape?: string | Outline;
  fill?: ColorValue;
  'border-color'?: ColorValue;
  'border-width'?: number;
  'border-radius'?: number;
  dash?: readonly number[];
}

const DEFAULT_SIZE = { width: 160, height: 60 };
/** What a node that grows gets beyond the room that its texts lack, and how often it tries. */
const [GROWTH_ROOM, GROWTH_ROUNDS] = [12, 10];
const LOOKS = {
  plain: { fill: '#ffffff', stroke: '#5a6496' },
  container: { fill: '#5a649612', stroke: '#9aa2c7' },
};

/** Nodes mostly come in runs of one shape and size, which share their points. */
let last = { key: [] as unknown[], closed: false, points: [] as readonly Point[] };

function shapeOf({ props }: Part, size: Box, look: typeof LOOKS.plain): Shape {
  const {
    shape = 'box',
    x = 0,
    y = 0,
    width = size.width,
    height = size.height,
    ...style
  } = props as BodyProps;
  const outline = typeof shape === 'function' ? shape : own(OUTLINES, shape);
  if (!outline)
    throw sceneError(
      'bad-value',
      `There is no shape "${String(shape)}". Try ${listNames(Object.keys(OUTLINES))}, or a function.`,
    );
  const key = [shape, x, y, width, height, style['border-radius']];
  if (typeof shape === 'function' || key.some((value, i) => value !== last.key[i])) {
    const corners = outline(width, height).map((corner) => ({ x: x + corner.x, y: y + corner.y }));
    last = {
      key,
      closed: corners.length > 2,
      points: roundCorners(corners, style['border-radius'] ?? 0, corners.length > 2),
    };
  }
  const { points, closed } = last;
  return {
    points,
    closed,
    fill: closed ? (style.fill ?? look.fill) : undefined,
    stroke: style['border-color'] ?? look.stroke,
    strokeWidth: style['border-width'] ?? 1.5,
    dash: style.dash,
  };
}

export class NodeEntity extends Entity<NodeProps> {
  readonly kind = 'node';
  readonly membership = new Membership(this);
  shapes: Shape[] = [];

  /** What it has grown to, for its texts. */
  #grown: number | undefined;
  #words = { parts: [] as Part[], text: '' };
  /** By port, for as long as its outline and its place in the diagram are these. */
  #ends = { outline: [] as unknown, place: [] as number[], byPort: new Map<string | undefined, End>() };

  constructor(props: NodeProps, context: ComponentContext) {
    super(props, context);
    followText(this.element);
    // With no name, it hears only of itself.
    context.watchObject('', () => this.#enterChart());
  }

  get box(): Box {
    const { props, definition } = this;
    const side = (name: 'width' | 'height'): number => props[name] ?? definition[name] ?? DEFAULT_SIZE[name];
    return { x: 0, y: 0, width: side('width'), height: this.#grown ?? side('height') };
  }

  /** What a link attaches to, in the units of its diagram. */
  endAt(port?: string): End {
    const {
      object,
      shapes,
      editor: { top },
    } = this;
    if (object.parent === top) object.updateLocalTransform();
    const { a, b, c, d, tx, ty } = object.parent === top ? object.localTransform : matrixBetween(object, top);
    const [place, before] = [[a, b, c, d, tx, ty], this.#ends.place];
    if (place.some((value, i) => value !== before[i]) || shapes !== this.#ends.outline)
      this.#ends = { outline: shapes, place, byPort: new Map() };
    const { byPort } = this.#ends;
    return byPort.get(port) ?? byPort.set(port, endOf(this, port, top)).get(port)!;
  }

  override destroy(): void {
    super.destroy();
    this.chart?.place(this, undefined);
  }

  /** Its edge, in its own units. */
  get outline(): readonly Point[] {
    return this.shapes[0]?.closed ? this.shapes[0].points : cornersOf(this.box);
  }

  get spokenName(): string {
    if (this.#words.parts !== this.parts)
      this.#words = {
        parts: this.parts,
        text: this.parts
          .filter((part) => part.type === 'text' && textOf(part))
          .map(textOf)
          .join(', '),
      };
    return this.element.label || this.#words.text || this.name || this.definition.name;
  }

  covers(point: Point): boolean {
    const { width, height } = this.box;
    return (
      point.x >= 0 && point.y >= 0 && point.x <= width && point.y <= height && isInside(this.outline, point)
    );
  }

  override render(props: NodeProps = this.props): void {
    super.render(props);
    this.membership.follow(props.inside);
  }

  protected get defaultEntity(): string {
    return 'box';
  }

  /** The texts of one that cannot be moved are read as they stand, so they need their elements. */
  protected override get mayBeLight(): boolean {
    return this.props.draggable && super.mayBeLight;
  }

  /** With no height given, it grows until its texts fit. */
  protected override fit(place: (size: Size) => Part[]): Part[] {
    this.#grown = undefined;
    const { width, height: usual } = this.box;
    const lackOf = (parts: Part[]): number =>
      parts.reduce((sum, { type, props }) => sum + (type === 'text' ? overflowOf(props) : 0), 0);
    let [height, parts] = [usual, place({ width, height: usual })];
    for (
      let lack = this.props.height === undefined ? lackOf(parts) : 0, round = 0;
      lack > 0 && round < GROWTH_ROUNDS;
      round++
    ) {
      const taller = Math.ceil((height + lack + GROWTH_ROOM) / 10) * 10;
      const next = place({ width, height: taller });
      // A text whose room is fixed gains nothing.
      if (lackOf(next) >= lack) break;
      [height, parts, lack] = [taller, next, lackOf(next)];
    }
    this.#grown = height === usual ? undefined : height;
    return parts;
  }

  protected override depthAt({ x, y }: Point): number {
    const { width, height } = this.box;
    const isIn = this.covers({ x, y });
    return isIn ? Math.min(x, y, width - x, height - y) / Math.min(width, height) : 0;
  }

  protected override partDefinitions(): Readonly<Record<string, EntityPart>> {
    const { controls, container } = this.props;
    return {
      ...(controls && { controls: {} }),
      ...(container && { container: {} }),
      ...this.definition.parts,
    };
  }

  protected propsFor(name: string, type: string): Props {
    const { props } = this;
    if (name === 'heading') return { text: props.heading };
    if (name === 'text') return { text: props.text ?? (ownText(this.element) || undefined) };
    if (type !== 'body') return {};
    const edge = { 'border-color': props['border-color'], 'border-width': props['border-width'] };
    const { parts } = this.definition;
    const first = Object.keys(parts).find((key) => (parts[key].type ?? key) === 'body');
    return name === first ? { ...edge, fill: props.fill, 'border-radius': props['border-radius'] } : edge;
  }

  protected layOut(): void {
    const look = LOOKS[this.parts.some(({ type }) => type === 'container') ? 'container' : 'plain'];
    const shapes = this.parts
      .filter(({ type }) => type === 'body')
      .map((part) => shapeOf(part, this.box, look));
    // Its links need no new route if only its selection or its text has changed.
    if (!isSameDrawing(shapes, this.shapes)) this.shapes = shapes;
    this.draw();
    this.showParts();
  }

  #enterChart(): void {
    const before = this.chart;
    const chart = this.joinChart(() => this.#enterChart());
    if (before !== chart) before?.place(this, undefined);
    let isVisible = true;
    for (let level: Container | null = this.object; level && level !== this.editor.top; level = level.parent)
      isVisible &&= level.visible;
    chart.place(this, isVisible ? this.endAt().box : undefined);
    chart.onChange?.(this);
  }

  protected selectionMark(pixel: number): Shape {
    const points = this.isTarget ? this.outline : cornersOf(this.box);
    return {
      points,
      closed: true,
      stroke: ACCENT,
      strokeWidth: (this.isTarget ? 3 : 2) * pixel,
      fill: this.isTarget ? `${ACCENT}14` : undefined,
    };
  }
}
