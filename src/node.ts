// What Node gets for every entry, so that a server can import the kit. Pixi needs a browser, and
// a server draws nothing: tags render as they are written, and upgrade in the page.

class Inert {}

export const defineComponent = <Definition>(definition: Definition): Definition => definition;
export const createWrapper = <Options>(options: Options): Options => options;
export const defineAction = (): void => undefined;
export const defineGlyphs = (): void => undefined;
export { Inert as ScenePlayerElement, Inert as Wrapper };

/** Every name is a class, so that a module can extend one as it loads. */
export const pixi: object = new Proxy(
  {},
  { get: (_, name) => (/^[A-Z]/.test(String(name)) ? Inert : undefined) },
);
