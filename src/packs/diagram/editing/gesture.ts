import type { Entity } from '../entities/entity.js';

/**
 * Runs until `finish` is called, Escape is pressed, the window loses focus or the entity goes.
 * `end` is told which it was. Listeners that take the signal stop with it.
 */
export function startGesture(
  entity: Entity,
  end: (isCancelled: boolean) => void,
): { signal: AbortSignal; finish: (isCancelled: boolean) => void } {
  const { editor } = entity;
  const listening = new AbortController();
  const { signal } = listening;
  const finish = (isCancelled: boolean): void => {
    if (signal.aborted) return;
    listening.abort();
    editor.isBusy = false;
    editor.onPan = undefined;
    end(isCancelled);
  };
  const onKey = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape') return;
    event.preventDefault();
    event.stopPropagation();
    finish(true);
  };
  editor.isBusy = true;
  const win = entity.element.ownerDocument.defaultView;
  win?.addEventListener('keydown', onKey, { signal, capture: true });
  win?.addEventListener('blur', () => finish(true), { signal });
  entity.signal.addEventListener('abort', () => finish(true), { signal });
  return { signal, finish };
}

/** Follows the pointer that has pressed one of an entity's handles. */
export function trackPointer(
  entity: Entity,
  press: PointerEvent,
  move: (event: PointerEvent) => void,
  end: (isCancelled: boolean) => void,
): void {
  const { element } = entity;
  const { signal, finish } = startGesture(entity, end);
  // Holding the pointer keeps the node from being dragged, and the default from panning.
  element.setPointerCapture(press.pointerId);
  press.preventDefault();
  const on = (
    type: 'pointermove' | 'pointerup' | 'pointercancel',
    act: (event: PointerEvent) => void,
  ): void =>
    element.addEventListener(type, (event) => event.pointerId === press.pointerId && act(event), { signal });
  // No release comes if the player was moved in the page meanwhile.
  on('pointermove', (event) => {
    entity.editor.onPan = () => move(event);
    if (event.buttons) move(event);
    else finish(true);
  });
  on('pointerup', () => finish(false));
  on('pointercancel', () => finish(true));
}
