import type { Graphics } from 'pixi.js';
import type { ComponentContext } from '../../engine/scene/context.js';
import type { Box, Point } from '../../engine/values/numbers.js';
import { movesOf } from '../common/painting.js';

/** A pointer's id, or the keyboard. */
export type Hand = number | 'keys';

export interface Easel {
  box(): Box;
  isDown(hand: Hand): boolean;
  /** Lowers the pen there, or draws on to there. */
  draw(hand: Hand, place: Point): void;
  lift(hand: Hand): void;
  travel(direction: 'undo' | 'redo'): void;
}

const ARROWS: Record<string, [number, number] | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** Turns pointers and keys into strokes. `cursor` shows where the keys paint. */
export function listen(easel: Easel, cursor: Graphics, context: ComponentContext): void {
  const { element, signal } = context;
  const on = <Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: (event: HTMLElementEventMap[Type]) => void,
  ): void => element.addEventListener(type, listener, { signal });
  let place: Point | undefined;
  /** A press gives focus too, but should show no cursor. */
  let wasPressed = false;

  const moveCursor = (right = 0, down = 0): Point => {
    const { width, height } = easel.box();
    const step = Math.max(width, height) / 50;
    const { x, y } = place ?? { x: width / 2, y: height / 2 };
    place = {
      x: Math.max(0, Math.min(width, x + right * step)),
      y: Math.max(0, Math.min(height, y + down * step)),
    };
    const radius = Math.max(6, step / 2);
    cursor
      .clear()
      .circle(place.x, place.y, radius)
      .stroke({ color: 0xffffff, width: radius / 1.5 });
    cursor.circle(place.x, place.y, radius).stroke({ color: 0, width: radius / 3 });
    if (easel.isDown('keys')) cursor.circle(place.x, place.y, radius / 3).fill(0);
    context.invalidate();
    return place;
  };
  const leaveKeys = (): void => {
    easel.lift('keys');
    cursor.clear();
    context.invalidate();
  };

  on('pointerdown', (event) => {
    wasPressed = true;
    if (event.button) return;
    leaveKeys();
    easel.lift(event.pointerId);
    element.setPointerCapture(event.pointerId);
    // A finger that moves gives no focus, and Ctrl+Z needs it.
    element.focus({ preventScroll: true, focusVisible: false });
    easel.draw(event.pointerId, context.toLocal(event));
  });
  on('pointermove', (event) => {
    if (!easel.isDown(event.pointerId)) return;
    for (const move of movesOf(event)) easel.draw(event.pointerId, context.toLocal(move));
  });
  for (const type of ['pointerup', 'pointercancel', 'pointerleave'] as const)
    on(type, (event) => easel.lift(event.pointerId));

  on(
    'focus',
    () => !wasPressed && context.player.shadowRoot!.querySelector(':focus-visible') && moveCursor(),
  );
  on('blur', () => {
    wasPressed = false;
    leaveKeys();
  });
  // On the player, since the focus may be on the palette or the tools that are for this area.
  const onShortcut = (event: KeyboardEvent): void => {
    const { key, code, sceneObject } = event;
    // On a keyboard without Latin letters, shortcuts go by the key's place.
    const letter = (/^[a-z]$/i.test(key) ? key : code.replace('Key', '')).toLowerCase();
    const isOwn =
      sceneObject === element || context.getObject(String(Reflect.get(sceneObject ?? {}, 'for'))) === element;
    if (!isOwn || event.altKey || !(event.ctrlKey || event.metaKey) || !/^[yz]$/.test(letter)) return;
    event.preventDefault();
    easel.lift('keys');
    easel.travel(event.shiftKey || letter === 'y' ? 'redo' : 'undo');
    if (!wasPressed && sceneObject === element) moveCursor();
  };
  context.player.addEventListener('keydown', onShortcut, { signal });
  on('keydown', (event) => {
    const { key, shiftKey } = event;
    const arrow = ARROWS[key];
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    if (arrow) {
      const stride = shiftKey ? 5 : 1;
      const to = moveCursor(arrow[0] * stride, arrow[1] * stride);
      if (easel.isDown('keys')) easel.draw('keys', to);
    } else if (key !== ' ' && key !== 'Enter') return;
    else if (!event.repeat) {
      if (easel.isDown('keys')) easel.lift('keys');
      else easel.draw('keys', moveCursor());
    }
    event.preventDefault();
    moveCursor();
  });
}
