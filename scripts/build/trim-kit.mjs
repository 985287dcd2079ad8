import { existsSync, readFileSync } from 'node:fs';
import ts from 'typescript';

const TEMPLATE = /(?<=\bcss ?`)[^`]*(?=`)/g;
/** How deep a prop's definition lies in a value that satisfies each type. */
const DEPTHS = { PropDefinition: 0, PropDefinitions: 1 };

const minifyCss = (css) =>
  css
    .replace(/\/\*[^]*?\*\//g, '')
    .replace(/\s+/g, ' ')
    .replace(/ ?([{};]) ?/g, '$1')
    .replace(/([:,]) /g, '$1')
    .replaceAll(';}', '}');

/** The top-level variables of a module, by name, each with its first value. */
const variablesOf = (name, text) =>
  new Map(
    ts
      .createSourceFile(name, text, ts.ScriptTarget.Latest)
      .statements.filter(ts.isVariableStatement)
      .flatMap(({ declarationList }) => declarationList.declarations)
      .filter(({ initializer }) => initializer)
      .map((declaration) => [declaration.name.text, declaration.initializer]),
  );

const propertiesOf = (node) =>
  ts.isObjectLiteralExpression(node) ? node.properties.filter(ts.isPropertyAssignment) : [];

function descriptionsIn(node, depth) {
  const properties = propertiesOf(node);
  if (depth) return properties.flatMap(({ initializer }) => descriptionsIn(initializer, depth - 1));
  return properties.filter(({ name }) => name.text === 'description');
}

/**
 * Drops from a compiled module the sentences for editors, which read the package. Only the source knows
 * what a prop definition is: a value that `satisfies PropDefinitions`, or `PropDefinition`.
 */
export function dropDescriptions(code, source) {
  const variables = variablesOf('module.js', code);
  const edits = [];
  for (const [name, value] of variablesOf('module.ts', source)) {
    const depth = ts.isSatisfiesExpression(value) ? DEPTHS[value.type.typeName?.text] : undefined;
    for (const { pos, end } of depth === undefined ? [] : descriptionsIn(variables.get(name), depth))
      edits.push([pos, code[end] === ',' ? end + 1 : end, '']);
  }
  if (variables.has('componentType')) {
    // The names of events stay, for `action-…` attributes.
    const events = variables.has('events') ? propertiesOf(variables.get('events')) : [];
    for (const node of [
      variables.get('description'),
      variables.get('properties'),
      ...events.map(({ initializer }) => initializer),
    ])
      if (node) edits.push([node.pos, node.end, "''"]);
  }
  return edits
    .sort(([a], [b]) => b - a)
    .reduce((rest, [start, end, text]) => rest.slice(0, start) + text + rest.slice(end), code);
}

/** Drops descriptions, and the layout of style sheets. */
export const trimKit = {
  name: 'trim-kit',
  transform(code, id) {
    const source = id.replace(/(.*[\\/])dist([\\/].*)\.js$/, '$1src$2.ts');
    if (id.includes('node_modules') || source === id || !existsSync(source)) return undefined;
    const trimmed = code.includes('description')
      ? dropDescriptions(code, readFileSync(source, 'utf8'))
      : code;
    return trimmed.replace(TEMPLATE, minifyCss);
  },
};
