// What a link attaches to: an edge and ports, in the link's own units.
import type { Container } from 'pixi.js';
import { centreOf, transformBox, type Box, type Point, type Wrapper } from '../../../sdk/index.js';
import { entities, isNode } from '../entities/lookup.js';
import { boxAround, cornersOf, exitOf, heading, matrixBetween, transform } from '../geometry.js';
import { ellipseIn } from '../shapes.js';
import { own } from '../values.js';

/** A place on an edge, and the way out from it. */
export interface Port extends Point {
  direction: Point;
}

export interface End {
  outline: readonly Point[];
  box: Box;
  centre: Point;
  /** Where the link must attach. Without one, it takes the side that suits it. */
  port?: Port;
  /** Whether that is a port of the node's own, which links are not spread from. */
  isFixed?: boolean;
  /** What it is the end of. A free end has none. */
  owner?: object;
}

type Ports = Readonly<Record<string, readonly [number, number]>>;
type Shaped = Pick<Wrapper, 'object' | 'box'> & { type?: string };

const SIDES: Ports = { top: [0.5, 0], right: [1, 0.5], bottom: [0.5, 1], left: [0, 0.5] };

export const portsOf = ({ object }: Shaped): Ports => entities.get(object)?.definition.ports ?? SIDES;

function outlineOf({ object, box, type }: Shaped): readonly Point[] {
  const entity = entities.get(object);
  return isNode(entity) ? entity.outline : type === 'circle' ? ellipseIn(box) : cornersOf(box);
}

/** In the object's own units. A port faces the nearest side, and lies where that line meets the edge. */
export function portOf(target: Shaped, name: string): Port | undefined {
  const fractions = own(portsOf(target), name) ?? own(SIDES, name.toLowerCase());
  if (!fractions) return undefined;
  const { box } = target;
  const [across, down] = [fractions[0] - 0.5, fractions[1] - 0.5];
  const isLevel = Math.abs(across) >= Math.abs(down);
  const direction = isLevel ? { x: Math.sign(across) || 1, y: 0 } : { x: 0, y: Math.sign(down) };
  const start = {
    x: box.x + box.width * (isLevel ? 0.5 : fractions[0]),
    y: box.y + box.height * (isLevel ? fractions[1] : 0.5),
  };
  return { ...exitOf(outlineOf(target), start, direction), direction };
}

export function endOf(target: Shaped, portName: string | undefined, observer: Container): End {
  const { object } = target;
  if (object.parent === observer) object.updateLocalTransform();
  const matrix = object.parent === observer ? object.localTransform.clone() : matrixBetween(object, observer);
  const own = outlineOf(target);
  let outline: Point[] | undefined;
  const placed = (): Point[] => (outline ??= own.map((point) => transform(matrix, point)));
  const port = portName ? portOf(target, portName) : undefined;
  return {
    // Most nodes of a large chart are never asked for theirs.
    get outline() {
      return placed();
    },
    owner: object,
    isFixed: port && portsOf(target) !== SIDES,
    box: matrix.b || matrix.c ? boxAround(placed()) : transformBox(boxAround(own), matrix),
    centre: transform(matrix, centreOf(target.box)),
    port: port && {
      ...transform(matrix, port),
      direction: heading(transform(matrix, { x: 0, y: 0 }), transform(matrix, port.direction)),
    },
  };
}

export const freeEnd = ({ x, y }: Point): End => ({
  outline: [],
  box: { x, y, width: 0, height: 0 },
  centre: { x, y },
});

/** The same end in other units. */
export function endIn(end: End, convert: (point: Point) => Point): End {
  const outline = end.outline.map(convert);
  const { port } = end;
  return {
    ...{ ...end, outline, box: boxAround(cornersOf(end.box).map(convert)), centre: convert(end.centre) },
    port: port && { ...convert(port), direction: heading(convert({ x: 0, y: 0 }), convert(port.direction)) },
  };
}
