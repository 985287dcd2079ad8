// Pans while a drag stays at the edge of the view.
import type { Point } from '../../../sdk/index.js';
import type { Camera } from './camera.js';

/** In CSS pixels: the width of the edge, and how far the view goes in a second at its outer side. */
const [EDGE, SPEED] = [24, 500];
/** A drag that only passes the edge pans nothing, in ms. */
const DWELL = 250;

/** `isDragging` is for a gesture that is the viewport's own. `onPan` is called after each step. */
export function panAtEdges(camera: Camera, isDragging: () => boolean, onPan: () => void): void {
  const { element, signal, toLocal } = camera.context;
  let last: PointerEvent | undefined;
  let frame = 0;

  function pushOf(event: PointerEvent): Point {
    const [at, { x, y, width, height }] = [toLocal(event), camera.shownBox];
    const edge = EDGE / (camera.context.stageView.scale || 1);
    const along = (place: number, length: number): number =>
      Math.min(2, Math.max(0, 1 - place / edge)) - Math.min(2, Math.max(0, 1 - (length - place) / edge));
    return { x: (along(at.x - x, width) * edge) / EDGE, y: (along(at.y - y, height) * edge) / EDGE };
  }

  function run(since: number, before: number): void {
    frame = requestAnimationFrame((now) => {
      const push =
        last && !signal.aborted && (camera.editor.isBusy || isDragging()) ? pushOf(last) : undefined;
      frame = 0;
      if (!push?.x && !push?.y) return;
      const by = now - since < DWELL ? 0 : (SPEED * Math.min(100, now - before)) / 1000;
      if (by) camera.panBy(push.x * by, push.y * by);
      if (by) onPan();
      run(since, now);
    });
  }

  const onPointer = (event: PointerEvent): void => {
    last = event.type === 'pointermove' && event.buttons ? event : undefined;
    if (last && !frame) run(performance.now(), performance.now());
  };
  for (const type of ['pointermove', 'pointerup', 'pointercancel'] as const)
    element.addEventListener(type, onPointer, { signal, capture: true });
}
