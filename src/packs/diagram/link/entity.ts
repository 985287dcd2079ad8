import { boxContains, type Box, type ColorValue, type Point, type Wrapper } from '../../../sdk/index.js';
import { ACCENT } from '../entities/chrome.js';
import { Entity } from '../entities/entity.js';
import { PassingFault } from '../entities/fault.js';
import { entities } from '../entities/lookup.js';
import { boxAround, distance, distanceToLine, grow, lengthOf, sliceLine } from '../geometry.js';
import type { Shape } from '../shapes.js';
import { listNames, type Props } from '../values.js';
import type { LinkProps } from './component.js';
import { endOf, freeEnd, portsOf, type End } from './ends.js';
import { shapesOfLine, type LineStyle } from './line.js';
import { routeBetween } from './routes.js';

export type Side = 'from' | 'to';
export const SIDES: readonly Side[] = ['from', 'to'];

export const LINE_COLOR = '#5a6496';
/** How near the line, and its label, the pointer must be. */
const [REACH, LABEL_REACH] = [12, 14];
const TIP = 12;

/** A level or upright line has no thickness, but its focus ring and its target do. */
function atLeastAsWideAsReach(box: Box): Box {
  const [width, height] = [Math.max(box.width, 2 * REACH), Math.max(box.height, 2 * REACH)];
  return { x: box.x - (width - box.width) / 2, y: box.y - (height - box.height) / 2, width, height };
}

export class LinkEntity extends Entity<LinkProps> {
  readonly kind = 'link';
  /** In its own units. */
  points: Point[] = [];
  /** The end that a gesture is holding. */
  held: Partial<Record<Side, End>> = {};

  readonly #watches: Partial<Record<Side, { name: string | undefined; stop?: () => void }>> = {};
  readonly #faults = { from: new PassingFault(this.context), to: new PassingFault(this.context) };
  #box = boxAround([]);
  #middle: Point = { x: 0, y: 0 };
  /** What the route was last worked out from. Both ends may report the same change. */
  #routedFor = '';

  get box(): Box {
    return this.#box;
  }

  get spokenName(): string {
    const [from, to] = SIDES.map((side) => {
      const object = this.context.getObject(this.props[side] ?? '');
      return entities.get(object ?? this)?.kind === 'node'
        ? entities.get(object!)!.spokenName
        : object?.label || (this.props[side] ?? '');
    });
    return this.editor.translate('link', { from, to });
  }

  covers(point: Point): boolean {
    if (!this.points.length || !boxContains(grow(this.#box, LABEL_REACH), point)) return false;
    // Its tips lie on ports, from which more links are drawn.
    const tip = this.isSelected ? 0 : Math.min(TIP, lengthOf(this.points) / 3);
    if (distance(this.points[0], point) < tip || distance(this.points.at(-1)!, point) < tip) return false;
    const isOnLabel = this.content.children.length > 0 && distance(this.#middle, point) < LABEL_REACH;
    return isOnLabel || distanceToLine(this.points, point) < REACH;
  }

  /** Works out its route, and draws it if that has changed. */
  reroute(): void {
    const targets = SIDES.map((side) => this.#targetOf(side));
    const [from, to] = SIDES.map((side, i) => this.held[side] ?? this.#endAt(side, targets[i]));
    // It must be above the containers that its ends are in.
    const depths = targets.map((target) =>
      target && target.object.parent === this.object.parent ? target.object.zIndex : 0,
    );
    this.object.zIndex = Math.max(...depths.map((depth) => (Number.isInteger(depth) ? 0 : depth)));
    const key = JSON.stringify([from, to]);
    if (key === this.#routedFor) return;
    this.#routedFor = key;

    const isLoop = targets[0] !== undefined && targets[0] === targets[1] && !this.held.from && !this.held.to;
    const points = from && to ? routeBetween(this.props.route, from, to, isLoop) : [];
    this.points = points.every(({ x, y }) => Number.isFinite(x + y)) ? points : [];
    this.#box = this.points.length ? atLeastAsWideAsReach(boxAround(this.points)) : boxAround([]);
    this.draw(shapesOfLine(this.points, this.#style));
    this.#placeParts();
    this.showChrome();
    this.context.invalidate();
  }

  protected get defaultEntity(): string {
    return 'link';
  }

  protected propsFor(name: string, type: string): Props {
    const { props } = this;
    if (type === 'body')
      return { stroke: props.stroke, 'stroke-width': props['stroke-width'], dash: props.dash };
    if (type === 'start' || type === 'end') return { arrow: props[`${type}-arrow`] };
    return name === 'label' ? { text: props.label } : {};
  }

  protected layOut(): void {
    for (const side of SIDES) {
      const name = this.props[side];
      if (this.#watches[side] && this.#watches[side].name === name) continue;
      this.#watches[side]?.stop?.();
      this.#watches[side] = {
        name,
        stop: name ? this.context.watchObject(name, () => this.reroute()) : undefined,
      };
    }
    // Its parts lie around the middle of the line. An outline in the paper's colour clears the line from a text.
    const text = { width: undefined, height: undefined, origin: 'center', 'stroke-width': 5 };
    const stroke = this.editor.settings.fill ?? '#fff';
    for (const { type, props } of this.parts)
      if (type === 'text') Object.assign(props, text, { stroke: props.stroke ?? stroke });
    this.#routedFor = '';
    this.showParts();
    this.reroute();
  }

  protected selectionMark(): Shape {
    return {
      points: this.shapes[0]?.points ?? [],
      closed: false,
      stroke: `${ACCENT}55`,
      strokeWidth: this.#style.width + 5,
    };
  }

  get #style(): LineStyle {
    const propsOf = (type: string): Props => this.parts.find((part) => part.type === type)?.props ?? {};
    const body = propsOf('body') as { stroke?: ColorValue; 'stroke-width'?: number; dash?: number[] };
    return {
      route: this.props.route,
      stroke: body.stroke ?? LINE_COLOR,
      width: body['stroke-width'] ?? 2,
      dash: body.dash,
      startArrow: propsOf('start').arrow as string,
      endArrow: propsOf('end').arrow as string,
    };
  }

  #placeParts(): void {
    const half = lengthOf(this.points) / 2;
    this.#middle = sliceLine(this.points, half, half)[0] ?? this.#middle;
    this.content.position.copyFrom(this.#middle);
    this.content.visible = this.points.length > 0;
  }

  #targetOf(side: Side): Wrapper | undefined {
    const name = this.props[side];
    const object = name ? this.context.getObject(name) : null;
    return object && object !== this.element ? this.context.getWrapper(object) : undefined;
  }

  #endAt(side: Side, target: Wrapper | undefined): End | undefined {
    const { [side]: name, [`${side}-port` as const]: port, [`${side}-point` as const]: point } = this.props;
    const end = target ? endOf(target, port, this.object) : !name && point ? freeEnd(point) : undefined;
    const fault = this.#faults[side];
    if (!end && name)
      fault.raise(
        'missing-reference',
        `${side}="${name}" names no object. The link appears when one has that name.`,
      );
    else if (!end)
      fault.raise(
        'missing-reference',
        `It has no "${side}". Give the name of an object, or "${side}-point".`,
      );
    else if (target && port && !end.port)
      fault.raise(
        'missing-reference',
        `${side}-port="${port}" is not a port of "${name}". Try ${listNames(Object.keys(portsOf(target)))}.`,
      );
    else fault.clear();
    return target && this.#isHidden(target) ? undefined : end;
  }

  /** Only what hides the target and not the link counts. */
  #isHidden({ object }: Wrapper): boolean {
    const shared = new Set<unknown>();
    for (let level = this.object.parent; level; level = level.parent) shared.add(level);
    for (let level: typeof object | null = object; level && !shared.has(level); level = level.parent)
      if (!level.visible) return true;
    return false;
  }
}
