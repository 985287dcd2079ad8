/** A server has no `HTMLElement`, and must still be able to import the classes. */
export const BaseElement = globalThis.HTMLElement ?? (class {} as typeof HTMLElement);

/** Makes each name a property that reads and writes its attribute, because frameworks set either. */
export function reflect(prototype: HTMLElement, names: string[]): void {
  for (const name of names) {
    Object.defineProperty(prototype, name, {
      configurable: true,
      get(this: HTMLElement) {
        return this.getAttribute(name) ?? '';
      },
      set(this: HTMLElement, value: string | null | undefined) {
        if (value == null) this.removeAttribute(name);
        else this.setAttribute(name, value);
      },
    });
  }
}

/** Properties that were set before the tag was defined would hide the class's own. */
export function adoptEarlyProperties(element: HTMLElement, names: string[]): void {
  for (const name of names.filter((each) => Object.hasOwn(element, each))) {
    const value: unknown = Reflect.get(element, name);
    Reflect.deleteProperty(element, name);
    Reflect.set(element, name, value);
  }
}
