// Where a node goes that is added with no place.
import { centreOf, type Box, type Point } from '../../../sdk/index.js';
import { registry } from '../entities/definitions.js';
import { grow, overlap, snap } from '../geometry.js';
import type { Props } from '../values.js';
import type { Camera } from './camera.js';

/** The least room beside other nodes, and the room that is left below one that is in the way. */
const [CLEAR, GAP] = [20, 40];
/** What a container keeps for its heading. */
const HEADING = 30;

/** The middle of the view, or the first place below it that covers no node. A place in a container comes with its name. */
export function placeFor(camera: Camera, props: Props): Point & { inside?: string } {
  const {
    editor,
    props: { grid },
  } = camera;
  const definition = registry.entities.get((props.entity as string | undefined) ?? 'box');
  const [width, height] = [
    Number(props.width ?? definition?.width ?? 160),
    Number(props.height ?? definition?.height ?? 60),
  ];
  const centre = camera.toContent(centreOf(camera.box));
  const [x, y] = [
    props.x ?? snap(Math.round(centre.x - width / 2), grid),
    props.y ?? snap(Math.round(centre.y - height / 2), grid),
  ].map(Number);
  const place: Box = { x, y, width, height };
  const others = editor.nodes().filter(({ object }) => object.parent === camera.content && object.visible);
  const isIn = (box: Box): boolean =>
    x >= box.x &&
    x + width <= box.x + box.width &&
    place.y >= box.y + HEADING &&
    place.y + height <= box.y + box.height;
  const inTheWay = (): Box | undefined =>
    others
      .flatMap((node) => {
        const { box } = node.endAt();
        return overlap({ ...grow(place, CLEAR), x, width }, box) &&
          !(node.behaviors.includes('contain') && isIn(box))
          ? box
          : [];
      })
      .sort((a, b) => a.y + a.height - b.y - b.height)[0];
  for (let box; props.y === undefined && (box = inTheWay());)
    place.y = Math.max(place.y + (grid || 1), snap(box.y + box.height + GAP, grid));
  const inside = 'inside' in props ? undefined : editor.containerFor(place);
  return { x, y: place.y, ...(inside && { inside }) };
}
