import { dispatchOnObject, iterateEvents } from '../../engine/scene/events.js';
import type { SceneNode } from '../../engine/scene/node.js';
import { getProps, setProps, type LayerOptions } from '../../engine/scene/prop-maps.js';
import type { Scene } from '../../engine/scene/scene.js';
import { NODE } from '../../engine/scene/node-of.js';
import { Wrapper, methodNames } from '../../engine/scene/wrapper.js';

/** Focus and pointer capture. An object's element has no box, so its player does both on its behalf. */
export interface ObjectInput {
  focus(node: SceneNode, options?: FocusOptions): void;
  blur(node: SceneNode): void;
  capture(pointerId: number, node: SceneNode | undefined): void;
  captorOf(pointerId: number): SceneNode | undefined;
}

export const inputs = new WeakMap<Scene, ObjectInput>();

const inputOf = ({ scene }: SceneNode): ObjectInput | undefined => scene && inputs.get(scene);

/** What all object tags share. `defineTag` derives one class from it for each component. */
export abstract class ObjectElement extends HTMLElement {
  abstract readonly [NODE]: SceneNode;

  events(type: string, options?: { signal?: AbortSignal }): AsyncIterableIterator<Event> {
    return iterateEvents(this, type, options?.signal);
  }

  getProps(options?: LayerOptions): Record<string, unknown> {
    return getProps(this[NODE], options);
  }

  setProps(props: Readonly<Record<string, unknown>>): void {
    setProps(this[NODE], props);
  }

  override click(): void {
    dispatchOnObject(
      this,
      new PointerEvent('click', { bubbles: true, cancelable: true, composed: true, pointerId: -1 }),
    );
  }

  override focus(options?: FocusOptions): void {
    inputOf(this[NODE])?.focus(this[NODE], options);
  }

  override blur(): void {
    inputOf(this[NODE])?.blur(this[NODE]);
  }

  override setPointerCapture(pointerId: number): void {
    inputOf(this[NODE])?.capture(pointerId, this[NODE]);
  }

  override releasePointerCapture(pointerId: number): void {
    if (this.hasPointerCapture(pointerId)) inputOf(this[NODE])!.capture(pointerId, undefined);
  }

  override hasPointerCapture(pointerId: number): boolean {
    return inputOf(this[NODE])?.captorOf(pointerId) === this[NODE];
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
