import type { ComponentContext } from '../../engine/scene/context.js';

/** In CSS pixels. */
const [START, LENGTH] = [6, 30];

/** Calls back with -1 for a swipe to the left, and 1 for one to the right. Up and down, the page still scrolls. */
export function watchSwipes({ element, signal }: ComponentContext, onSwipe: (side: number) => void): void {
  let press: PointerEvent | undefined;
  const follow = (event: PointerEvent): void => {
    const isTaken = (): boolean =>
      event.sceneObject?.closest('scene-painting-area, scene-slider, [traceable], [draggable]') !== null;
    if (event.type === 'pointerdown') press = event.button || isTaken() ? undefined : event;
    if (press?.pointerId !== event.pointerId) return;
    const [across, down] = [event.clientX - press.clientX, event.clientY - press.clientY];
    const travel = Math.abs(across) > Math.abs(down) ? Math.abs(across) : 0;
    if (event.type === 'pointermove' && event.buttons && travel > START)
      element.setPointerCapture(event.pointerId);
    if (event.type !== 'pointerup') return;
    press = undefined;
    if (travel > LENGTH) onSwipe(Math.sign(across));
  };
  for (const type of ['pointerdown', 'pointermove', 'pointerup'] as const)
    element.addEventListener(type, follow, { signal });
  // What is on a page may be worked by the same movement.
  for (const type of ['scene-drag-start', 'input', 'pointercancel'])
    element.addEventListener(type, () => (press = undefined), { signal });
}
