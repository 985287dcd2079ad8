// What Node gets for every entry, so that a server can import the kit. Pixi needs a browser, and
// a server draws nothing: tags render as they are written, and upgrade in the page.

import type { TemplateProblem } from './activity/validate.js';
import type { ActionRunner } from './engine/scene/actions.js';
import type { ComponentDefinition } from './engine/scene/registry.js';
import type { LoadOptions, TemplateSource } from './engine/scene/template-host.js';
import { actions, components } from './node/own-types.js';

class Inert {}

export function defineComponent(definition: ComponentDefinition): ComponentDefinition {
  components.set(definition.componentType, definition);
  return definition;
}

/** As in a browser, except that text which is not a URL is the path of a file. */
export async function validateTemplate(
  source: TemplateSource,
  options: Pick<LoadOptions, 'fragments'> = {},
): Promise<TemplateProblem[]> {
  const { validateInNode } = await import('./node/validate.js');
  return validateInNode(source, options);
}

export const createWrapper = <Options>(options: Options): Options => options;
export const defineAction = (type: string, run: ActionRunner): void => void actions.set(type, run);
export const defineGlyphs = (): void => undefined;
export { Inert as ScenePlayerElement, Inert as Wrapper };

/** Every name is a class, so that a module can extend one as it loads. */
export const pixi: object = new Proxy(
  {},
  { get: (_, name) => (/^[A-Z]/.test(String(name)) ? Inert : undefined) },
);
