import { stageBounds, stageTransform } from '../../engine/scene/geometry.js';
import { objectAt } from '../../engine/scene/hit-test.js';
import { isShown } from '../../engine/scene/is-shown.js';
import type { SceneNode } from '../../engine/scene/node.js';
import type { Scene } from '../../engine/scene/scene.js';
import { lineage } from '../../engine/scene/watches.js';
import { centreOf } from '../../engine/values/boxes.js';
import type { Box, Point } from '../../engine/values/numbers.js';

export const boundsOf = ({ wrapper }: SceneNode): Box => stageBounds(wrapper!.object, wrapper!.box);
export const listOf = (node: SceneNode, prop: string): readonly string[] =>
  (node.values[prop] as string[] | undefined) ?? [];

/** Whether it is drawn, and neither it nor anything around it has input turned off. */
export function takesInput(node: SceneNode): boolean {
  const isDrawn = node.isAttached && node.wrapper !== undefined && isShown(node.wrapper.object);
  return isDrawn && lineage(node).every((level) => level.values.interactive);
}

export const isZone = (node: SceneNode): boolean => listOf(node, 'accepts').length > 0;

export const kindsOf = ({ values }: SceneNode): string[] =>
  ((values.kind as string | undefined) ?? '').split(/[\s,]+/);

/** What has been dropped in a zone, and has not been hidden or taken out of it since. */
export function heldBy(zone: SceneNode): SceneNode[] {
  const area = boundsOf(zone);
  return [...zone.scene!.drops].flatMap(([node, { zone: holder, size }]) => {
    if (holder !== zone || !node.wrapper || !isShown(node.wrapper.object)) return [];
    const { x, y } = restingCentre(node);
    const middle = centreOf(area);
    const isInside =
      Math.abs(x - middle.x) < (area.width + size.width) / 2 &&
      Math.abs(y - middle.y) < (area.height + size.height) / 2;
    return isInside ? node : [];
  });
}

export function accepts(zone: SceneNode, dragged: SceneNode): boolean {
  const capacity = zone.component.readers.has('capacity')
    ? undefined
    : (zone.values.capacity as number | undefined);
  return (
    listOf(zone, 'accepts').some((kind) => kind === '*' || kindsOf(dragged).includes(kind)) &&
    !lineage(zone).includes(dragged) &&
    (capacity === undefined || heldBy(zone).filter((node) => node !== dragged).length < capacity)
  );
}

/** Where a drop with no pointer goes: the middle of a zone, or the place in it that is farthest from what it holds. */
export function freePlaceIn(zone: SceneNode, dragged: SceneNode): Point {
  const [area, size] = [boundsOf(zone), boundsOf(dragged)];
  const taken = heldBy(zone)
    .filter((node) => node !== dragged)
    .map(restingCentre);
  const roomAt = ({ x, y }: Point): number =>
    Math.min(
      1,
      ...taken.map((other) =>
        Math.max(Math.abs(other.x - x) / size.width, Math.abs(other.y - y) / size.height),
      ),
    );
  const places = [0, -1, 1, -2, 2, -3, 3].flatMap((row, _, steps) =>
    steps.map((column) => ({
      x: centreOf(area).x + (column * Math.max(area.width - size.width, area.width / 2)) / 6,
      y: centreOf(area).y + (row * Math.max(area.height - size.height, area.height / 2)) / 6,
    })),
  );
  return places.reduce((best, place) => (roomAt(place) > roomAt(best) ? place : best));
}

/** The topmost zone at a point that passes a test. Objects that are not zones do not hide it. */
export function zoneAt(
  scene: Scene,
  point: Point,
  dragged: SceneNode,
  test: (zone: SceneNode) => boolean,
): SceneNode | undefined {
  // The search visits every object.
  if (!scene.zones.size) return undefined;
  const zoneAround = (node: SceneNode | undefined): SceneNode | undefined => {
    const levels = lineage(node);
    return levels.includes(dragged) ? undefined : levels.find(test);
  };
  return zoneAround(objectAt(scene, point, (node) => zoneAround(node) !== undefined));
}

/** The position in its parent that puts an object's centre at a point on the stage. */
export function positionFor(node: SceneNode, centre: Point): Point {
  const { object } = node.wrapper!;
  const toParent = stageTransform(object.parent!).invert();
  const [from, to] = [toParent.apply(centreOf(boundsOf(node))), toParent.apply(centre)];
  return { x: object.x + to.x - from.x, y: object.y + to.y - from.y };
}

/** Where an object's centre is on the stage, once a drag or a glide has let go of it. */
export function restingCentre(node: SceneNode): Point {
  const { a, b, c, d } = stageTransform(node.wrapper!.object.parent!);
  const [dx, dy] = ['x', 'y'].map(
    (axis) =>
      (node.valueBeneath(node.component.props.get(axis)!, 'held') as number) - (node.values[axis] as number),
  );
  const { x, y } = centreOf(boundsOf(node));
  return { x: x + a * dx + c * dy, y: y + b * dx + d * dy };
}

/** The centres of `count` cells in centred rows. Cells close up when they would not fit. */
export function cellsIn(area: Box, cell: { width: number; height: number }, count: number): Point[] {
  const gap = Math.min(cell.width, cell.height) / 8;
  const columns = Math.max(1, Math.min(count, Math.floor((area.width + gap) / (cell.width + gap))));
  const rows = Math.ceil(count / columns);
  const pitch = Math.max(0, Math.min(cell.height + gap, (area.height - cell.height) / (rows - 1 || 1)));
  const centre = centreOf(area);
  return Array.from({ length: count }, (_, i) => {
    const row = Math.floor(i / columns);
    const inRow = Math.min(columns, count - row * columns);
    return {
      x: centre.x + ((i % columns) - (inRow - 1) / 2) * (cell.width + gap),
      y: centre.y + (row - (rows - 1) / 2) * pitch,
    };
  });
}
