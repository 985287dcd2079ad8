import { validate, type CheckingTools, type TemplateProblem } from '../activity/validate.js';
import { ATTRIBUTES_BY_TYPE, COMMON_ATTRIBUTES } from '../catalog/attributes.js';
import type { ActionRunner } from '../engine/scene/actions.js';
import type { LoadOptions, TemplateSource } from '../engine/scene/template-host.js';
import { messageOf, quote, sceneError } from '../engine/values/errors.js';
import { camelCase, kebabCase, nearestName } from '../engine/values/names.js';
import { actions, components } from './own-types.js';

/** Those of a type of the program's own, or else of the kit's, with the ones that all types have. */
export function attributesOf(type: string): string[] | undefined {
  const component = components.get(type);
  if (!component && !Object.hasOwn(ATTRIBUTES_BY_TYPE, type)) return undefined;
  const own = component
    ? Object.entries(component.defaultProps ?? {}).map(([key, prop]) => kebabCase(prop.alias ?? key))
    : ATTRIBUTES_BY_TYPE[type].split(' ');
  return own.concat(COMMON_ATTRIBUTES.split(' '));
}

function checkingTools(): CheckingTools {
  return {
    camelCase,
    messageOf,
    nearestName,
    quote,
    sceneError,
    // Every pack of the kit is known here without an import.
    canLoadTypes: () => false,
    importAdvice: () => undefined,
    loadType: () => undefined,
    pageActions: actions,
    // The engine's own module puts a registry on the global object as it loads.
    createActionRegistry: <Context>() => {
      const types = new Map<string, ActionRunner<Context>>();
      return { types, defineAction: (type: string, run: ActionRunner<Context>) => void types.set(type, run) };
    },
    types: () => [...new Set([...Object.keys(ATTRIBUTES_BY_TYPE), ...components.keys()])],
    attributesOf,
  };
}

/** Node's `fetch` reads no files. */
async function openIfFile(source: TemplateSource): Promise<TemplateSource> {
  if (source instanceof Uint8Array) return new Blob([source.slice()]);
  if (typeof source !== 'string' && !(source instanceof URL)) return source;
  const name = String(source);
  if (/^(https?|data|blob):/i.test(name)) return source;
  const path = /^file:/i.test(name) ? new URL(name) : name;
  // Not imported, so that a server's bundler has nothing to resolve.
  return new File([await process.getBuiltinModule('fs/promises').readFile(path)], name);
}

export function validateInNode(
  source: TemplateSource,
  options: Pick<LoadOptions, 'fragments'>,
): Promise<TemplateProblem[]> {
  return openIfFile(source).then(
    (opened) => validate(opened, options, checkingTools()),
    (error: unknown) => [
      { code: 'asset', path: '', message: `Could not read the template: ${messageOf(error)}` },
    ],
  );
}
