// Writes docs/reference.md from the built components. With --check, fails if it is out of date.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { common, components, player } from './describe-components.mjs';
import { ROOT } from './static-server.mjs';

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

const filepath = join(ROOT, 'docs/reference.md');
const text = await format(reference, { ...(await resolveConfig(filepath)), filepath });
if (!process.argv.includes('--check')) writeFileSync(filepath, text);
else if (text !== readFileSync(filepath, 'utf8')) {
  console.error('docs/reference.md is out of date. Run `npm run generate`.');
  process.exit(1);
}
