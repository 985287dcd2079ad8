// Reads what the built package declares, for the files that are generated from it.
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { ROOT } from './static-server.mjs';

// Pixi reads this as it loads.
globalThis.navigator ??= { userAgent: '' };

const dist = (path) => import(new URL(`../dist/${path}`, import.meta.url));
const { kebabCase, camelCase } = await dist('engine/names.js');

const folders = readdirSync(join(ROOT, 'src/components')).filter((folder) =>
  existsSync(join(ROOT, 'src/components', folder, 'component.ts')),
);
const program = ts.createProgram(
  [
    join(ROOT, 'dist/engine/wrapper.d.ts'),
    ...folders.map((folder) => join(ROOT, `dist/components/${folder}/component.d.ts`)),
  ],
  {
    strict: true,
    skipLibCheck: true,
    types: [],
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    module: ts.ModuleKind.ESNext,
    target: ts.ScriptTarget.ES2022,
  },
);
const checker = program.getTypeChecker();

/** The methods of an exported class, with the first sentence or two of their comments. */
function methodsOf(file, exported) {
  const symbol = checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(join(ROOT, 'dist', file))))
    .find(({ name }) => name === exported);
  const instance = checker.getTypeOfSymbol(symbol).getConstructSignatures()[0].getReturnType();
  return instance
    .getProperties()
    .filter(
      ({ flags, name }) => flags & ts.SymbolFlags.Method && /^[a-z]/.test(name) && !/^on[A-Z]/.test(name),
    )
    .map((method) => ({
      name: method.name,
      parameters: checker
        .getTypeOfSymbol(method)
        .getCallSignatures()[0]
        .parameters.map(({ name }) => name),
      description: ts.displayPartsToString(method.getDocumentationComment(checker)).replace(/\s+/g, ' '),
    }));
}

const propsOf = (definitions) =>
  Object.entries(definitions).map(([key, definition]) => ({
    ...definition,
    attribute: kebabCase(camelCase(definition.alias ?? key)),
  }));

export const player = { props: propsOf((await dist('elements/player-props.js')).playerProps) };
export const common = {
  props: propsOf((await dist('engine/common-props.js')).commonProps),
  methods: methodsOf('engine/wrapper.d.ts', 'Wrapper'),
};

export const components = await Promise.all(
  folders.map(async (folder) => {
    const {
      componentType,
      tagName = `scene-${componentType}`,
      description,
      defaultProps,
      events = {},
    } = await dist(`components/${folder}/component.js`);
    const methods = methodsOf(`components/${folder}/component.d.ts`, 'wrapperClass').filter(
      ({ name }) => !common.methods.some((method) => method.name === name),
    );
    return { type: componentType, tagName, description, props: propsOf(defaultProps), methods, events };
  }),
);

export const actionTypes = [
  ...(await dist('activity/actions/index.js')).builtInActions(await dist('engine/actions.js')).keys(),
].sort();
