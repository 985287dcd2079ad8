import {
  sceneError,
  type Box,
  type ColorValue,
  type ComponentContext,
  type Point,
} from '../../../sdk/index.js';
import { ACCENT } from '../entities/chrome.js';
import type { EntityPart } from '../entities/definitions.js';
import { Entity } from '../entities/entity.js';
import { textOf, type Part } from '../entities/parts.js';
import { cornersOf, isInside } from '../geometry.js';
import { OUTLINES, roundCorners, type Outline, type Shape } from '../shapes.js';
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
const LOOKS = {
  plain: { fill: '#ffffff', stroke: '#5a6496' },
  container: { fill: '#5a649612', stroke: '#9aa2c7' },
};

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
  const corners = outline(width, height).map((corner) => ({ x: x + corner.x, y: y + corner.y }));
  const closed = corners.length > 2;
  return {
    points: roundCorners(corners, style['border-radius'] ?? 0, closed),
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

  constructor(props: NodeProps, context: ComponentContext) {
    super(props, context);
    followText(this.element);
  }

  get box(): Box {
    const { props, definition } = this;
    const side = (name: 'width' | 'height'): number => props[name] ?? definition[name] ?? DEFAULT_SIZE[name];
    return { x: 0, y: 0, width: side('width'), height: side('height') };
  }

  /** Its edge, in its own units. */
  get outline(): readonly Point[] {
    return this.shapes[0]?.closed ? this.shapes[0].points : cornersOf(this.box);
  }

  get spokenName(): string {
    const texts = this.parts.filter(({ type }) => type === 'text').map(textOf);
    return this.element.label || texts.filter(Boolean).join(', ') || this.name || this.definition.name;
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
    const [first] = Object.entries(this.definition.parts).find(
      ([key, part]) => (part.type ?? key) === 'body',
    )!;
    return name === first ? { ...edge, fill: props.fill, 'border-radius': props['border-radius'] } : edge;
  }

  protected layOut(): void {
    const look = LOOKS[this.parts.some(({ type }) => type === 'container') ? 'container' : 'plain'];
    this.draw(this.parts.filter(({ type }) => type === 'body').map((part) => shapeOf(part, this.box, look)));
    this.showParts();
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
