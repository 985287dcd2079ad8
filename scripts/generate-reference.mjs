// The tables of docs/reference.md.
import { common, components, elements, writtenDefault } from './describe-components.mjs';

const code = (text) => (text === undefined ? '' : `\`${text}\``);
const table = (head, rows) =>
  rows.length ? [head, head.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n') : '';
const meanings = (kind, items = []) =>
  table(
    [kind, 'Meaning'],
    items.map(({ name, description }) => [code(name), description]),
  );

const describeProp = ({ values, description }) =>
  `${values ? `${values.map(code).join(', ')}. ` : ''}${description}`;

const asCall = ({ name, parameters, description }) => ({
  name: `${name}(${parameters.map((parameter) => parameter.name).join(', ')})`,
  description,
});

function section(title, tag) {
  return [
    `## ${title}`,
    tag.description ?? '',
    table(
      ['Attribute', 'Default', 'Meaning'],
      tag.props.map((prop) => [code(prop.attribute), code(writtenDefault(prop)), describeProp(prop)]),
    ),
    meanings('Property', tag.properties),
    meanings('Method', tag.methods.map(asCall)),
    meanings('Event', tag.events),
    meanings('Slot', tag.slots),
    meanings('CSS part', tag.cssParts),
    meanings('CSS property', tag.cssProperties),
  ].join('\n\n');
}

const tagSection = (tag) => section(code(`<${tag.tagName}>`), tag);

export const reference = [
  '# Reference',
  '<!-- Made by `npm run generate` from the components. Edit those, not this. -->',
  "Each attribute is also a property, in camel case. Each attribute of an object tag's own also has a getter and a setter, such as `getFill()` and `setFill()`, unless the DOM has taken the name. [Scenes](scenes.md) says how values are written.",
  ...elements.map(tagSection),
  section('Every object', common),
  ...components.map(tagSection),
].join('\n\n');
