import { trackPointer } from '../editing/gesture.js';
import { arrowStep } from '../editing/keys.js';
import type { Handle } from '../entities/chrome.js';
import { matrixBetween, snap, tidy, transform } from '../geometry.js';
import type { NodeEntity } from '../node/entity.js';
import { gather } from '../node/gathering.js';

const MIN_SIZE = 20;
const CORNERS = [
  [0, 0],
  [1, 0],
  [1, 1],
  [0, 1],
];

/** Drags a corner, and leaves the opposite one where it is. */
function dragCorner(node: NodeEntity, press: PointerEvent, across: number, down: number): void {
  const { element, editor, object, props, box, context } = node;
  const before = { ...element.getPosition(), width: props.width ?? null, height: props.height ?? null };
  const toParent = matrixBetween(object, object.parent!);
  const toOwn = toParent.clone().invert();
  // Through the parent as it is now, since the view may be zoomed on the way.
  const pointOf = (event: PointerEvent): { x: number; y: number } =>
    transform(toOwn, matrixBetween(object.parent!).applyInverse(context.player.toScene(event)));
  const grab = pointOf(press);
  const origin = element.origin as { x: number; y: number } | undefined;
  const grid = editor.settings.grid ?? 0;
  let after = before;

  function move(event: PointerEvent): void {
    const { x, y } = pointOf(event);
    const stretch = (size: number, by: number): number =>
      Math.max(MIN_SIZE, grid, snap(Math.round(size + by), grid));
    const width = stretch(box.width, (x - grab.x) * (across ? 1 : -1));
    const height = stretch(box.height, (y - grab.y) * (down ? 1 : -1));
    // The point that `x` and `y` place, in the units that the node had at the start.
    const anchor = transform(toParent, {
      x: (across ? 0 : box.width - width) + (origin?.x ?? 0) * width,
      y: (down ? 0 : box.height - height) + (origin?.y ?? 0) * height,
    });
    after = { x: tidy(anchor.x), y: tidy(anchor.y), width, height };
    element.setProps(after);
  }
  trackPointer(node, press, move, (isCancelled) => {
    if (isCancelled) element.setProps(before);
    else
      editor.commit('resize', [
        editor.updateOf(node, after, before),
        ...(after === before ? [] : gather(node)),
      ]);
  });
}

export function resize(node: NodeEntity): void {
  node.handleSources.push(() =>
    (node.isTarget ? [] : CORNERS).map(([across, down]): Handle => ({
      x: across * node.box.width,
      y: down * node.box.height,
      outward: { x: across - 0.5, y: down - 0.5 },
      look: 'square',
      cursor: across === down ? 'nwse-resize' : 'nesw-resize',
      press: (event) => dragCorner(node, event, across, down),
    })),
  );
  node.on('keydown', (event) => {
    const { editor, box } = node;
    const by = event.altKey ? arrowStep(event, editor.settings.grid) : undefined;
    if (!by || editor.isBusy || editor.settings.readonly) return;
    event.preventDefault();
    const size = {
      width: Math.max(MIN_SIZE, box.width + by.x),
      height: Math.max(MIN_SIZE, box.height + by.y),
    };
    const change = editor.updateOf(node, size);
    node.element.setProps(size);
    if (editor.commit('resize', [change, ...gather(node)]))
      editor.say('resized', { name: node.spokenName, ...size });
  });
}
