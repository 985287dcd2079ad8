// Panning, zooming and the marquee, by pointer, wheel and keyboard.
import { boxContains, isShown, transformBox, type Point } from '../../../sdk/index.js';
import { arrowStep } from '../editing/keys.js';
import type { Entity } from '../entities/entity.js';
import { entityAt } from '../entities/lookup.js';
import { boxAround, cornersOf, distance, grow, matrixBetween } from '../geometry.js';
import type { Camera } from './camera.js';
import { panAtEdges } from './edge-pan.js';

export const FIT_PADDING = 32;
const ZOOM_STEP = 1.25;
const PAN_STEP = 40;
/** How far a press may wander and still be a click, in CSS pixels. */
const SLOP = 4;

interface Press {
  first: PointerEvent;
  at: Point;
  isOnPaper: boolean;
  hasMoved: boolean;
  /** For a marquee: where in the content it began, and what was selected then. */
  marquee?: { corner: Point; kept: Entity[] };
}

function selectWithin(camera: Camera, { corner, kept }: NonNullable<Press['marquee']>, at: Point): void {
  const area = boxAround([camera.fromContent(corner), at]);
  const isWithin = ({ object, box, behaviors }: Entity): boolean =>
    behaviors.includes('select') &&
    isShown(object) &&
    cornersOf(transformBox(box, matrixBetween(object, camera.object))).every((point) =>
      boxContains(grow(area, 1e-6), point),
    );
  camera.editor.select([...kept, ...camera.editor.entities().filter(isWithin)]);
}

function takePointers(camera: Camera): void {
  const { element, signal, toLocal } = camera.context;
  const presses = new Map<number, Press>();
  let isPressed = false;
  const on = <Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: (event: HTMLElementEventMap[Type]) => void,
  ): void => element.addEventListener(type, listener, { signal });

  /** Whether what was pressed has no use of its own for the pointer. */
  function isFree(event: PointerEvent): boolean {
    const target = event.sceneObject!;
    if (event.defaultPrevented || event.button > 1) return false;
    if (target === element || event.button === 1) return true;
    if (entityAt(event)?.element === target) return camera.props.readonly || !target.draggable;
    return !target.draggable && !target.hasPointerCapture(event.pointerId);
  }

  const selecting = (): Press | undefined =>
    [...presses.values()].find(({ marquee, hasMoved }) => marquee && hasMoved);
  function showMarquee(): void {
    const press = selecting();
    if (press) camera.showMarquee(boxAround([camera.fromContent(press.marquee!.corner), press.at]));
  }
  panAtEdges(
    camera,
    () => selecting() !== undefined,
    () => (showMarquee(), camera.editor.onPan?.()),
  );

  on('pointerdown', (event) => {
    isPressed = true;
    if (!isFree(event)) return;
    // A touch that the browser took for scrolling may have left no end.
    if (event.isPrimary) presses.clear();
    const [at, isOnPaper] = [toLocal(event), event.sceneObject === element];
    const marquee =
      event.shiftKey && isOnPaper
        ? { corner: camera.toContent(at), kept: camera.editor.selection() }
        : undefined;
    presses.set(event.pointerId, { first: event, at, isOnPaper, hasMoved: false, marquee });
    if (presses.size > 1) for (const id of presses.keys()) element.setPointerCapture(id);
  });

  on('pointermove', (event) => {
    const press = presses.get(event.pointerId);
    if (!press) return;
    if (!event.buttons) return void presses.delete(event.pointerId);
    const other = [...presses.values()].find((each) => each !== press);
    // One finger scrolls the page, except in an editor.
    if (!other && event.pointerType === 'touch' && !camera.props.editable) return;
    if (
      !press.hasMoved &&
      Math.hypot(event.clientX - press.first.clientX, event.clientY - press.first.clientY) < SLOP
    )
      return;
    if (!press.hasMoved) element.setPointerCapture(event.pointerId);
    const [from, to] = [press.at, toLocal(event)];
    Object.assign(press, { at: to, hasMoved: true });
    if (press.marquee) return showMarquee();
    const share = other ? 0.5 : 1;
    camera.panBy((to.x - from.x) * share, (to.y - from.y) * share);
    if (!other || !distance(from, other.at)) return;
    other.hasMoved = true;
    const middle = { x: (to.x + other.at.x) / 2, y: (to.y + other.at.y) / 2 };
    camera.zoomTo((camera.zoom * distance(to, other.at)) / distance(from, other.at), middle);
  });

  for (const type of ['pointerup', 'pointercancel'] as const) {
    on(type, ({ pointerId }) => {
      const press = presses.get(pointerId);
      presses.delete(pointerId);
      // A tap moves the focus after its release.
      setTimeout(() => (isPressed = false));
      if (press?.marquee) camera.showMarquee(undefined);
      if (!press || type === 'pointercancel') return;
      if (press.marquee) selectWithin(camera, press.marquee, press.at);
      else if (press.isOnPaper && !press.hasMoved) camera.editor.select([]);
    });
  }
  on('focusin', (event) => {
    const entity = entityAt(event);
    if (entity && !isPressed) camera.reveal(entity.object, entity.box);
  });
}

export function takeNavigation(camera: Camera): void {
  const { element, player, signal, toLocal } = camera.context;
  takePointers(camera);

  // The plain wheel scrolls the page. A pinch on a trackpad comes with Ctrl.
  const onWheel = (event: WheelEvent): void => {
    if (
      !(event.ctrlKey || event.metaKey) ||
      event.defaultPrevented ||
      !element.interactive ||
      !isShown(camera.object)
    )
      return;
    const at = toLocal(event);
    if (!boxContains(camera.box, at)) return;
    event.preventDefault();
    const turn = Math.max(-22, Math.min(22, event.deltaY * (event.deltaMode ? 16 : 1)));
    camera.zoomTo(camera.zoom * Math.exp(-turn / 100), at);
  };
  player.addEventListener('wheel', onWheel, { signal, passive: false });

  const onKey = (event: KeyboardEvent): void => {
    const { key, sceneObject } = event;
    const isOwn = sceneObject === element || sceneObject === entityAt(event)?.element;
    if (
      !isOwn ||
      event.defaultPrevented ||
      event.ctrlKey ||
      event.metaKey ||
      event.altKey ||
      camera.editor.isBusy
    )
      return;
    const by = arrowStep(event, PAN_STEP);
    if (by) camera.panBy(-by.x, -by.y);
    else if (key === '0') camera.fit(FIT_PADDING);
    else if (['+', '=', '-'].includes(key))
      camera.zoomTo(camera.zoom * (key === '-' ? 1 / ZOOM_STEP : ZOOM_STEP));
    else return;
    event.preventDefault();
    if (!by) camera.editor.say('zoomed', { percent: camera.zoom * 100 });
  };
  element.addEventListener('keydown', onKey, { signal });
}
