import { isShown, sceneError, uniteBoxes, type Box, type Point } from '../../sdk/index.js';
import { entities, isLink, isNode } from './entities/lookup.js';
import { boxAround, cornersOf, snap } from './geometry.js';
import type { NodeEntity } from './node/entity.js';
import { Cells } from './routing/cells.js';
import { listNames, own, type Props } from './values.js';
import type { Camera } from './viewport/camera.js';

export interface ArrangeOptions {
  /** The way that links lead. The default is `down`. */
  direction?: 'down' | 'up' | 'right' | 'left';
  /** The room between nodes. The default is 60. */
  gap?: number;
}

const DIRECTIONS = { down: 'TB', up: 'BT', right: 'LR', left: 'RL' } as const;
/** Between a container's edge and its members. There is more at the top, for its heading. */
const PADDING = { side: 20, top: 40 };

/** Lays out each container's members, fits the container to them, and then lays it out among its own. */
export async function arrange(
  camera: Camera,
  { direction = 'down', gap = 60 }: ArrangeOptions,
): Promise<void> {
  const rankdir = own(DIRECTIONS, direction);
  if (!rankdir)
    throw sceneError(
      'bad-value',
      `arrange: "${direction}" is not a direction. Try ${listNames(Object.keys(DIRECTIONS))}.`,
    );
  if (!(gap >= 0)) throw sceneError('bad-value', `arrange: the gap ${gap} is not a number of 0 or more.`);
  const { layOutGraph } = await import('./dagre.js').catch((error: Error) => {
    throw sceneError('asset', `Could not load the layout library: ${error.message}`, error);
  });
  if (camera.context.signal.aborted) return;
  const { editor, context, contentBox } = camera;
  const { grid } = camera.props;

  const levels = new Map<NodeEntity | undefined, NodeEntity[]>();
  for (const node of editor.nodes().filter(({ object }) => isShown(object))) {
    const { container, containers } = node.membership;
    const level = containers.includes(node) ? undefined : container;
    if (!levels.get(level)?.push(node)) levels.set(level, [node]);
  }
  const links = editor.entities().filter(isLink);
  /** For each link, each end and the containers around it. */
  const chains = links.map(({ props }) =>
    [props.from, props.to].map((name) => {
      const node = entities.get(context.getObject(name ?? '') ?? props);
      return isNode(node) ? [node, ...node.membership.containers] : [];
    }),
  );
  /** From the corner of its level. */
  const boxes = new Map<NodeEntity, Box>();

  function layOut(level: NodeEntity | undefined): Box {
    const nodes = levels.get(level) ?? [];
    const indexes = new Map(nodes.map((node, i) => [node, i]));
    const sizes = nodes.map((node) => {
      if (!levels.has(node)) return node.box;
      const { width, height } = layOut(node);
      return { width: width + 2 * PADDING.side, height: height + PADDING.top + PADDING.side };
    });
    const edges = chains
      .map((ends, i): Parameters<typeof layOutGraph>[1][number] => {
        const [from, to] = ends.map((chain) => indexes.get(chain.find((node) => indexes.has(node))!) ?? -1);
        return [from, to, links[i].labelSize];
      })
      .filter(([from, to]) => from >= 0 && to >= 0 && from !== to);
    const corners = layOutGraph(sizes, edges, rankdir!, gap);
    const first = boxAround(corners);
    nodes.forEach((node, i) => {
      const [x, y] = [corners[i].x - first.x, corners[i].y - first.y].map((value) =>
        snap(Math.round(value), grid),
      );
      boxes.set(node, { x, y, width: sizes[i].width, height: sizes[i].height });
    });
    return boxAround(nodes.flatMap((node) => cornersOf(boxes.get(node)!)));
  }

  /** In the diagram's units. */
  const placed = new Map<NodeEntity, Box>();
  const updates = new Map<NodeEntity, Props>();
  function place(level: NodeEntity | undefined, corner: Point): void {
    for (const node of levels.get(level) ?? []) {
      const { x, y, width, height } = boxes.get(node)!;
      // A tag inside its container's is placed from that container's corner.
      const from = level && node.membership.parent === level ? { x: PADDING.side, y: PADDING.top } : corner;
      const at = { x: from.x + x, y: from.y + y };
      const origin = node.element.origin as Point | undefined;
      updates.set(node, {
        x: at.x + (origin?.x ?? 0) * width,
        y: at.y + (origin?.y ?? 0) * height,
        ...(levels.has(node) && { width, height }),
      });
      placed.set(node, { x: corner.x + x, y: corner.y + y, width, height });
      place(node, { x: corner.x + x + PADDING.side, y: corner.y + y + PADDING.top });
    }
  }

  if (!levels.has(undefined)) return;
  try {
    layOut(undefined);
  } catch (error) {
    // The layout library goes along each chain of links by recursion.
    if (!/RangeError|InternalError/.test((error as Error).name)) throw error;
    throw sceneError('limit', 'arrange: a chain of links is too long. Keep each under 1,000 nodes.', error);
  }
  place(undefined, { x: snap(Math.round(contentBox.x), grid), y: snap(Math.round(contentBox.y), grid) });
  const moves = [...updates].map(([node, props]) => editor.updateOf(node, props));
  // A side that suited the old places would lead a link across the new. A node's own ports have a meaning, and stay.
  const cells = new Cells<NodeEntity>();
  for (const [node, box] of placed) cells.set(node, [box]);
  const freed = links.flatMap((link, i) => {
    const sides = (['from', 'to'] as const).filter((side) => {
      const node = entities.get(context.getObject(link.props[side] ?? '') ?? link);
      return (
        link.props[`${side}-port`] &&
        link.props.from !== link.props.to &&
        isNode(node) &&
        !node.definition.ports
      );
    });
    const props: Props = Object.fromEntries(sides.map((side) => [`${side}-port`, null]));
    if (link.props.bends) props.bends = null;
    // A line that is no elbow goes round nodes only if it is told to.
    const ends = chains[i].flatMap(([node]) => placed.get(node) ?? []);
    const near = ends.length === 2 ? cells.within([uniteBoxes(ends)]) : [];
    if (link.props.route !== 'elbow' && [...near].some((node) => !chains[i].flat().includes(node)))
      props.avoid = true;
    return Object.keys(props).length ? editor.updateOf(link, props) : [];
  });
  editor.commit('arrange', [...moves, ...freed]);
}
