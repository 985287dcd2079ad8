// Properties of a tag that are not props: what they hold is the learner's work, and has no layers.
import type { ComponentContext, SceneObjectElement } from '../../sdk/index.js';

type Members = Record<string, (value?: unknown) => unknown>;

/** What was set before the tag had a player. */
const early = new WeakMap<object, Map<string, unknown>>();

const built = new WeakSet<Element>();

/** Gives a tag the property `name`, which calls `getName()`, and `setName()` or the method `setter`. */
export function defineProperty(tag: string, name: string, setter?: string): void {
  const getter = `get${name[0].toUpperCase()}${name.slice(1)}`;
  Object.defineProperty(customElements.get(tag)!.prototype, name, {
    configurable: true,
    get(this: Element & Members) {
      return early.get(this)?.get(name) ?? (built.has(this) ? this[getter]() : undefined);
    },
    set(this: Element & Members, value: unknown) {
      if (!setter) return;
      if (built.has(this)) this[setter](value);
      else early.set(this, new Map([[name, value]]));
    },
  });
}

/** Call it in `create`. It applies what was set before the tag was defined, or had a player. */
export function adoptEarlyValue({ element, signal }: ComponentContext, name: string): void {
  built.add(element);
  signal.addEventListener('abort', () => built.delete(element));
  if (Object.hasOwn(element, name)) {
    early.set(element, new Map([[name, Reflect.get(element, name)]]));
    Reflect.deleteProperty(element, name);
  }
  if (early.has(element))
    queueMicrotask(() => {
      const value = early.get(element)?.get(name);
      if (early.delete(element)) Reflect.set(element, name, value);
    });
}

/** Makes `focus()` of a tag go to its real control. */
export function defineFocus(
  tag: string,
  controls: WeakMap<Element, { focus(options?: FocusOptions): void }>,
): void {
  (customElements.get(tag)!.prototype as HTMLElement).focus = function (this: SceneObjectElement, options) {
    if (controls.has(this)) this.getBounds();
    controls.get(this)?.focus(options);
  };
}
