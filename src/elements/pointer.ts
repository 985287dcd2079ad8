import { dispatchOnObject } from '../engine/events.js';
import { objectAt } from '../engine/hit-test.js';
import type { SceneNode } from '../engine/node.js';
import type { Scene } from '../engine/scene.js';

type Target = SceneNode | undefined;

interface PointerState {
  event: PointerEvent;
  /** The object under the pointer, then the objects around it. */
  hovered: SceneNode[];
  pressed?: Target;
  captor?: Target;
}

function lineage(node: Target): SceneNode[] {
  const nodes: SceneNode[] = [];
  for (let level = node ?? null; level; level = level.parent) nodes.push(level);
  return nodes;
}

/** Turns the pointer events of a player's surface into the same events on the objects under them. */
export class PointerInput {
  readonly #scene: Scene;
  readonly #surface: HTMLElement;
  readonly #pointers = new Map<number, PointerState>();
  /** Who gets the click that follows the last release. */
  #clicked: { node: Target } | undefined;

  constructor(scene: Scene, surface: HTMLElement) {
    this.#scene = scene;
    this.#surface = surface;
    for (const type of ['pointerdown', 'pointermove', 'pointerup', 'pointercancel'] as const) {
      surface.addEventListener(type, (event) => this.#onPointer(event));
    }
    surface.addEventListener('pointerleave', (event) => this.#forget(event));
    surface.addEventListener('lostpointercapture', ({ pointerId }) => {
      const state = this.#pointers.get(pointerId);
      if (state) state.captor = undefined;
    });
    for (const type of ['click', 'auxclick'] as const) {
      surface.addEventListener(type, (event) => {
        const { node } = this.#clicked ?? { node: this.#objectUnder(event) };
        this.#clicked = undefined;
        this.#forward(event, node);
      });
    }
    for (const type of ['dblclick', 'contextmenu'] as const) {
      surface.addEventListener(type, (event) => this.#forward(event, this.#objectUnder(event)));
    }
  }

  /** Sends a pointer's events to one object, wherever it goes, until it is released. */
  capture(pointerId: number, node: Target): void {
    const state = this.#pointers.get(pointerId);
    if (!state) return;
    state.captor = node;
    if (!state.event.isTrusted) return;
    if (node) this.#surface.setPointerCapture(pointerId);
    else this.#surface.releasePointerCapture(pointerId);
  }

  captorOf(pointerId: number): Target {
    return this.#pointers.get(pointerId)?.captor;
  }

  /** Objects may have moved under a pointer that is standing still. */
  refreshHover(): void {
    for (const state of this.#pointers.values()) this.#hover(state, this.#targetOf(state));
  }

  /** The browser sends no `pointerleave` to an element that is taken out of the page. */
  reset(): void {
    this.#pointers.clear();
    this.#clicked = undefined;
  }

  #objectUnder(event: MouseEvent): Target {
    return objectAt(this.#scene, this.#scene.host.toScene(event));
  }

  #targetOf(state: PointerState): Target {
    return state.captor?.isAttached ? state.captor : this.#objectUnder(state.event);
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
      this.#clicked = { node: lineage(state.pressed).find((node) => state.hovered.includes(node)) };
    }
    this.#forward(event, target);
    if (type === 'pointerup' || type === 'pointercancel') state.pressed = state.captor = undefined;
  }

  #forget(event: PointerEvent): void {
    const state = this.#pointers.get(event.pointerId);
    if (state) this.#hover(Object.assign(state, { event }), undefined);
    this.#pointers.delete(event.pointerId);
  }

  #hover(state: PointerState, target: Target): void {
    const before = state.hovered;
    const after = (state.hovered = lineage(target));
    this.#surface.style.cursor = after.some((node) => node.values.clickable) ? 'pointer' : '';
    if (before[0] === target) return;

    const fire = (type: string, node: Target, related: Target): void => {
      if (!node?.isAttached) return;
      const bubbles = type === 'pointerover' || type === 'pointerout';
      // The browser's event gives the position and the keys.
      const init = Object.assign(initFrom(state.event), {
        bubbles,
        composed: bubbles,
        relatedTarget: related?.element,
      });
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
    if (!dispatchOnObject(target.element, new PointerEvent(event.type, event))) event.preventDefault();
  }
}

function initFrom(event: PointerEvent): PointerEventInit {
  const init: Record<string, unknown> = {};
  for (const key in event) init[key] = Reflect.get(event, key);
  return init;
}
