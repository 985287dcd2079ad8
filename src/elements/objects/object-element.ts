import { dispatchOnObject, iterateEvents } from '../../engine/scene/events.js';
import type { SceneNode } from '../../engine/scene/node.js';
import { NODE, Wrapper, methodNames } from '../../engine/scene/wrapper.js';
import type { Interaction } from '../input/interaction.js';
import type { PlayerHost } from '../player/host.js';

const inputOf = (node: SceneNode): Interaction | undefined =>
  (node.scene?.host as PlayerHost | undefined)?.interaction;

/** What all object tags share. `defineTag` derives one class from it for each component. */
export abstract class ObjectElement extends HTMLElement {
  abstract readonly [NODE]: SceneNode;

  events(type: string, options?: { signal?: AbortSignal }): AsyncIterableIterator<Event> {
    return iterateEvents(this, type, options?.signal);
  }

  getProps(): Record<string, unknown> {
    return this[NODE].getProps();
  }

  setProps(props: Readonly<Record<string, unknown>>): void {
    this[NODE].setProps(props);
  }

  override click(): void {
    dispatchOnObject(
      this,
      new PointerEvent('click', { bubbles: true, cancelable: true, composed: true, pointerId: -1 }),
    );
  }

  override focus(options?: FocusOptions): void {
    inputOf(this[NODE])?.tree.focus(this[NODE], options);
  }

  override blur(): void {
    const tree = inputOf(this[NODE])?.tree;
    if (tree?.ownerOf(tree.focused)?.node === this[NODE]) tree.focused!.blur();
  }

  // The element has no box of its own, so the player captures the pointer on its behalf.
  override setPointerCapture(pointerId: number): void {
    inputOf(this[NODE])?.pointer.capture(pointerId, this[NODE]);
  }

  override releasePointerCapture(pointerId: number): void {
    if (this.hasPointerCapture(pointerId)) inputOf(this[NODE])!.pointer.capture(pointerId, undefined);
  }

  override hasPointerCapture(pointerId: number): boolean {
    return inputOf(this[NODE])?.pointer.captorOf(pointerId) === this[NODE];
  }
}

/** The default methods find their props through `NODE`, which elements and wrappers both have. */
export const DEFAULT_METHODS: ReadonlySet<string> = new Set(methodNames(Wrapper.prototype));

for (const name of DEFAULT_METHODS) {
  Object.defineProperty(
    ObjectElement.prototype,
    name,
    Object.getOwnPropertyDescriptor(Wrapper.prototype, name)!,
  );
}
