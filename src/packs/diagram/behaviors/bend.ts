// Points that a link is made to pass through.
import type { Point } from '../../../sdk/index.js';
import { trackPointer } from '../editing/gesture.js';
import { arrowStep, letterOf } from '../editing/keys.js';
import type { Handle } from '../entities/chrome.js';
import { distance, distanceToLine, lengthOf, sliceLine, snap, step } from '../geometry.js';
import type { LinkEntity } from '../link/entity.js';

/** A shorter stretch has no room for a handle, in CSS pixels. */
const SHORTEST = 50;

/** How far along a line it comes nearest to a point. */
function placeOn(line: readonly Point[], point: Point): number {
  const gaps = line.slice(1).map((end, i) => distanceToLine([line[i], end], point));
  const i = gaps.indexOf(Math.min(...gaps));
  return lengthOf(line.slice(0, i + 1)) + distance(line[i], point);
}

/** Where a bend can be added, and its place among the others. The middle of a plain line is left to its label. */
function freePlaces({
  points,
  props: { bends = [] },
}: LinkEntity): (Point & { index: number; room: number })[] {
  const stops = [0, ...bends.map((bend) => placeOn(points, bend)), lengthOf(points)];
  return stops.slice(1).flatMap((end, index) =>
    (bends.length ? [0.5] : [0.3, 0.7]).flatMap((share) => {
      const at = stops[index] + share * (end - stops[index]);
      return sliceLine(points, at, at)
        .slice(0, 1)
        .map((point) => ({ ...point, index, room: end - stops[index] }));
    }),
  );
}

const onGrid = ({ editor }: LinkEntity, { x, y }: Point): Point => ({
  x: snap(Math.round(x), (editor.settings.grid ?? 0) / 2),
  y: snap(Math.round(y), (editor.settings.grid ?? 0) / 2),
});

/** `replaced` is 1 for a bend that is there, and 0 for a new one. */
function drag(link: LinkEntity, press: PointerEvent, index: number, replaced: number): void {
  const { element, editor, context, props } = link;
  const before = { bends: props.bends ?? null };
  let after = before;
  const move = (event: PointerEvent): void => {
    if (after === before && distance(event, press) < 3) return;
    after = { bends: (before.bends ?? []).toSpliced(index, replaced, onGrid(link, context.toLocal(event))) };
    element.setProps(after);
  };
  trackPointer(link, press, move, (isCancelled) => {
    if (isCancelled) element.setProps(before);
    else editor.commit('bend', [editor.updateOf(link, after, before)]);
  });
}

/** A hollow dot is dragged out to a bend, and a double click takes one away. B adds one, arrows move it, and Shift+B takes it away. */
export function bend(link: LinkEntity): void {
  /** The one that the keys act on. */
  let current = Infinity;
  const write = (bends: readonly Point[]): boolean =>
    link.update({ bends: bends.length ? bends : null }, 'bend');
  link.handleSources.push(() => {
    if (!link.isSelected || !link.editor.hasViewport || !link.points.length) return [];
    const free = freePlaces(link).filter(({ room }) => room > SHORTEST * link.chrome.pixel);
    return [
      ...(link.props.bends ?? []).map((at, i): Handle => ({
        ...at,
        look: 'square',
        cursor: 'move',
        press: (event) => drag(link, event, (current = i), 1),
      })),
      ...free.map(({ x, y, index }): Handle => ({
        x,
        y,
        look: 'ring',
        cursor: 'copy',
        press: (event) => drag(link, event, (current = index), 0),
      })),
    ];
  });
  const onDoubleClick = (event: MouseEvent): void => {
    const handle = link.chrome.handleAt(link.context.toLocal(event));
    if (handle?.look !== 'square') return;
    event.preventDefault();
    write(link.props.bends!.filter((each) => distance(each, handle) > 0));
  };
  link.on('dblclick', onDoubleClick);
  link.on('keydown', (event) => {
    const {
      editor,
      props: { bends = [] },
    } = link;
    if (editor.isBusy || editor.settings.readonly || event.ctrlKey || event.metaKey || event.altKey) return;
    const by = arrowStep(event, editor.settings.grid);
    current = Math.max(0, Math.min(current, bends.length - 1));
    if (by && bends.length) write(bends.with(current, step(bends[current], by, 1)));
    else if (letterOf(event) !== 'b') return;
    else if (event.shiftKey) write(bends.toSpliced(current, 1));
    else {
      const [widest] = freePlaces(link).sort((a, b) => b.room - a.room);
      write(bends.toSpliced((current = widest.index), 0, onGrid(link, widest)));
    }
    event.preventDefault();
    const at = (Reflect.get(link.element, 'bends') as Point[] | undefined)?.[current];
    editor.say(at ? 'bent' : 'unbent', { ...at });
  });
}
