import { dispatchOnObject } from '../../engine/scene/events.js';
import { objectAt } from '../../engine/scene/hit-test.js';
import type { SceneNode } from '../../engine/scene/node.js';
import type { Scene } from '../../engine/scene/scene.js';
import { lineage } from '../../engine/scene/watches.js';
import type { Drag } from './drag.js';
import { canDrag, type Drags } from './drags.js';

type Target = SceneNode | undefined;
/** Gives a small control that an event has just missed, if what it has hit is no control. */
type ControlFinder = (event: MouseEvent, hit: Target) => Target;

interface PointerState {
  event: PointerEvent;
  /** The object under the pointer, then the objects around it. */
  hovered: SceneNode[];
  pressed?: Target;
  captor?: Target;
  /** Whether the touch is for an object, and so must not scroll the page. */
  holdsTouch?: boolean;
  /** The press on a draggable object, until it has travelled far enough to be a drag. */
  grab?: { node: SceneNode; event: PointerEvent };
  drag?: Drag;
}

/** How far a press may wander and still be a click, in CSS pixels. */
const SLOP = { mouse: 2, other: 6 };
/** The longest that a browser waits between a release and its click, in ms. */
const CLICK_PATIENCE = 400;

/** Turns the pointer events of a player's surface into the same events on the objects under them. */
export class PointerInput {
  readonly #scene: Scene;
  readonly #surface: HTMLElement;
  readonly #pointers = new Map<number, PointerState>();
  /** Who gets the click that follows the last release. */
  #clicked: { node: Target; wasDrag: boolean } | undefined;
  readonly #drags: Drags;
  readonly #controlNear: ControlFinder;

  constructor(scene: Scene, surface: HTMLElement, drags: Drags, controlNear: ControlFinder) {
    this.#controlNear = controlNear;
    this.#drags = drags;
    this.#scene = scene;
    this.#surface = surface;
    for (const type of ['pointerdown', 'pointermove', 'pointerup', 'pointercancel'] as const) {
      surface.addEventListener(type, (event) => this.#onPointer(event));
    }
    surface.addEventListener('pointerleave', (event) => this.#forget(event));
    surface.addEventListener('lostpointercapture', ({ pointerId, target }) => {
      const state = this.#pointers.get(pointerId);
      if (state && target === surface) this.#release(state, true);
    });
    // `touch-action` would stop every touch on the player from scrolling, not only these.
    const holdTouch = (event: TouchEvent): void => {
      if (event.cancelable && [...this.#pointers.values()].some((state) => state.holdsTouch))
        event.preventDefault();
    };
    surface.addEventListener('touchmove', holdTouch, { passive: false });
    for (const type of ['click', 'auxclick'] as const) {
      surface.addEventListener(type, (event) => {
        const { node, wasDrag } = this.#clicked ?? { node: this.objectUnder(event), wasDrag: false };
        this.#clicked = undefined;
        if (wasDrag) return event.stopPropagation();
        this.#forward(event, node);
        if (type === 'click' && !event.defaultPrevented) drags.tap(node, scene.host.toScene(event));
      });
    }
    for (const type of ['dblclick', 'contextmenu'] as const) {
      surface.addEventListener(type, (event) => this.#forward(event, this.objectUnder(event)));
    }
  }

  /** Whether a real press has just ended, whose click is still to come. */
  get expectsClick(): boolean {
    return this.#clicked !== undefined;
  }

  /** Whether a pointer is down on an object. */
  get isPressed(): boolean {
    return [...this.#pointers.values()].some((state) => state.pressed);
  }

  /** Sends a pointer's events to one object, wherever it goes, until it is released. */
  capture(pointerId: number, node: Target): void {
    const state = this.#pointers.get(pointerId);
    if (!state) return;
    state.captor = node;
    state.holdsTouch = node !== undefined;
    if (!state.event.isTrusted) return;
    if (node) this.#surface.setPointerCapture(pointerId);
    else this.#surface.releasePointerCapture(pointerId);
  }

  captorOf(pointerId: number): Target {
    return this.#pointers.get(pointerId)?.captor;
  }

  /** Objects may have moved under a pointer that is standing still. */
  refreshHover(): void {
    for (const state of this.#pointers.values()) {
      const point = state.drag && this.#scene.host.toScene(state.event);
      if (point && state.drag!.isBehind(point)) this.#drags.move(state.drag!, point);
      this.#hover(state, this.#targetOf(state));
    }
  }

  /** The browser sends no `pointerleave` to an element that is taken out of the page. */
  reset(): void {
    this.#pointers.clear();
    this.#clicked = undefined;
  }

  objectUnder(event: MouseEvent): Target {
    const point = this.#scene.host.toScene(event);
    const top = objectAt(this.#scene, point);
    const hit =
      (top?.values.passive ? objectAt(this.#scene, point, (node) => !node.values.passive) : undefined) ?? top;
    return this.#controlNear(event, hit) ?? hit;
  }

  #targetOf(state: PointerState): Target {
    return state.captor?.isAttached ? state.captor : this.objectUnder(state.event);
  }

  #onPointer(event: PointerEvent): void {
    const { type, pointerId } = event;
    const state = this.#pointers.get(pointerId) ?? { event, hovered: [] };
    this.#pointers.set(pointerId, state);
    // A cancellation comes with no position.
    if (type !== 'pointercancel') state.event = event;
    const target = this.#targetOf(state);
    this.#hover(state, target);

    if (type === 'pointerdown') {
      state.pressed = target;
      this.#clicked = undefined;
      // As in HTML, a touch stays with what it began on.
      if (event.pointerType === 'touch') state.captor = target;
    } else if (type === 'pointerup') {
      const node = lineage(state.pressed).find((each) => state.hovered.includes(each));
      const clicked = (this.#clicked = { node, wasDrag: state.drag !== undefined });
      // A touch that has moved gives no click.
      setTimeout(() => this.#clicked === clicked && (this.#clicked = undefined), CLICK_PATIENCE);
    }
    this.#forward(event, target);

    if (type === 'pointerdown') this.#grab(state, event, target);
    else if (type === 'pointermove') this.#pull(state, event);
    else this.#release(state, type === 'pointercancel');
    this.#showCursor(state);
  }

  #grab(state: PointerState, event: PointerEvent, target: Target): void {
    // An object that has captured the pointer, such as a slider in a draggable group, keeps it.
    const node = event.button === 0 && !state.holdsTouch ? lineage(target).find(canDrag) : undefined;
    if (!node) return;
    state.grab = { node, event };
    this.capture(event.pointerId, target);
  }

  #pull(state: PointerState, event: PointerEvent): void {
    const { grab } = state;
    const { host } = this.#scene;
    if (grab) {
      const travel = Math.hypot(event.clientX - grab.event.clientX, event.clientY - grab.event.clientY);
      if (travel <= SLOP[event.pointerType === 'mouse' ? 'mouse' : 'other']) return;
      state.grab = undefined;
      state.drag = this.#drags.begin(grab.node, host.toScene(grab.event));
    }
    if (state.drag) this.#drags.move(state.drag, host.toScene(event));
  }

  #release(state: PointerState, isInterrupted: boolean): void {
    const { drag } = state;
    state.pressed = state.captor = state.grab = state.drag = state.holdsTouch = undefined;
    if (drag) this.#drags.end(drag, isInterrupted);
  }

  #showCursor({ hovered, drag }: PointerState): void {
    const cursorOf = ({ values, wrapper }: SceneNode): unknown =>
      (wrapper as { cursor?: string } | undefined)?.cursor ||
      values.cursor ||
      (values.draggable && 'grab') ||
      (values.clickable && 'pointer');
    this.#surface.style.cursor = this.#drags.of(drag?.node)
      ? 'grabbing'
      : ((hovered.map(cursorOf).find(Boolean) as string | undefined) ?? '');
  }

  #forget(event: PointerEvent): void {
    const state = this.#pointers.get(event.pointerId);
    if (state) this.#hover(Object.assign(state, { event }), undefined);
    this.#pointers.delete(event.pointerId);
  }

  #hover(state: PointerState, target: Target): void {
    const before = state.hovered;
    const after = (state.hovered = lineage(target));
    this.#showCursor(state);
    if (before[0] === target) return;

    const shared = initFrom(state.event);
    const fire = (type: string, node: Target, related: Target): void => {
      if (!node?.isAttached) return;
      const bubbles = type === 'pointerover' || type === 'pointerout';
      const init = {
        ...shared,
        bubbles,
        cancelable: bubbles,
        composed: bubbles,
        relatedTarget: related?.element,
      };
      dispatchOnObject(node.element, new PointerEvent(type, init));
    };
    fire('pointerout', before[0], target);
    for (const node of before) if (!after.includes(node)) fire('pointerleave', node, target);
    fire('pointerover', target, before[0]);
    for (const node of [...after].reverse())
      if (!before.includes(node)) fire('pointerenter', node, before[0]);
  }

  /** The copy takes the original's place, so that a listener further up hears one event. */
  #forward(event: MouseEvent, target: Target): void {
    if (!target?.isAttached) return;
    event.stopPropagation();
    const copy = new PointerEvent(event.type, event);
    // A busy page gets one move for many, and a pen's stroke needs them all.
    copy.getCoalescedEvents = () => (event as Partial<PointerEvent>).getCoalescedEvents?.() ?? [];
    if (!dispatchOnObject(target.element, copy)) event.preventDefault();
  }
}

/** The position, the buttons and the keys. */
function initFrom(event: PointerEvent): PointerEventInit {
  const { clientX, clientY, screenX, screenY, button, buttons, altKey, ctrlKey, metaKey, shiftKey } = event;
  const { pointerId, pointerType, isPrimary, pressure, tiltX, tiltY, width, height, view } = event;
  const keys = { altKey, ctrlKey, metaKey, shiftKey };
  const pointer = { pointerId, pointerType, isPrimary, pressure, tiltX, tiltY, width, height };
  return { clientX, clientY, screenX, screenY, button, buttons, view, ...keys, ...pointer };
}
