// Writes the files that follow from the built components. With --check, fails if one is out of date.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { common, components, player } from './describe-components.mjs';
import { ROOT } from './static-server.mjs';
import { schema } from './template-schema.mjs';

const code = (text) => `\`${text}\``;
const table = (head, rows) =>
  rows.length ? [head, head.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n') : '';

function showDefault({ default: value, type }) {
  if (value == null || value === '' || value.length === 0) return '';
  const isColor = typeof value === 'number' && (type === 'color' || type?.expects?.startsWith('a colour'));
  if (isColor) return code(`#${value.toString(16).padStart(6, '0')}`);
  return code(typeof value === 'object' ? Object.values(value).join(' ') : value);
}

const describeProp = ({ values, description = '' }) =>
  `${values ? `${values.map(code).join(', ')}. ` : ''}${description}`;

function section(title, { description = '', props, methods = [], events = {} }) {
  return [
    `## ${title}`,
    description,
    table(
      ['Attribute', 'Default', 'Meaning'],
      props.map((prop) => [code(prop.attribute), showDefault(prop), describeProp(prop)]),
    ),
    table(
      ['Method', 'Meaning'],
      methods.map((method) => [code(`${method.name}(${method.parameters.join(', ')})`), method.description]),
    ),
    table(
      ['Event', 'Meaning'],
      Object.entries(events).map(([name, meaning]) => [code(name), meaning]),
    ),
  ].join('\n\n');
}

const reference = [
  '# Reference',
  '<!-- Made by `npm run generate` from the components. Edit those, not this. -->',
  'Each attribute is also a property, in camel case. [Scenes](scenes.md) says how values are written, and lists the methods of the player.',
  section('`<scene-player>`', player),
  section('Every object', common),
  ...components.map((component) => section(code(`<${component.tagName}>`), component)),
].join('\n\n');

const namesOf = ({ props }) => JSON.stringify([...new Set(props.map((prop) => prop.attribute))].join(' '));
const attributes = `// Made by \`npm run generate\`, because Node cannot load the components. Edit those, not this.

export const COMMON_ATTRIBUTES: string = ${namesOf(common)};

export const ATTRIBUTES_BY_TYPE: Record<string, string> = {
${components.map((component) => `'${component.type}': ${namesOf(component)},`).join('\n')}
};`;

for (const [file, source] of [
  ['docs/reference.md', reference],
  ['schema/template.schema.json', JSON.stringify(schema)],
  ['src/node/attributes.ts', attributes],
]) {
  const filepath = join(ROOT, file);
  const text = await format(source, { ...(await resolveConfig(filepath)), filepath });
  if (existsSync(filepath) && text === readFileSync(filepath, 'utf8')) continue;
  if (!process.argv.includes('--check')) writeFileSync(filepath, text);
  else {
    console.error(`${file} is out of date. Run \`npm run generate\`.`);
    process.exitCode = 1;
  }
}
