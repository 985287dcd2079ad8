// The manifest again, in the formats of VS Code and of JetBrains' editors.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { declarations } from './generate-manifest.mjs';
import { ROOT } from './static-server.mjs';

const { name, version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));

const markdown = (value) => ({ kind: 'markdown', value });
const named = ({ name, description }) => ({ name, description });

function vscodeAttribute({ name, description, type, default: initial }) {
  // "v" says that the attribute needs no value.
  const isFlag = type.text === 'boolean' && initial !== 'true';
  const values = type.text === 'boolean' ? ['true', 'false'] : type.text.match(/(?<=')[\w-]+(?=')/g);
  return {
    name,
    description: markdown(initial ? `${description} Default: \`${initial}\`.` : description),
    ...(isFlag ? { valueSet: 'v' } : { values: values?.map((word) => ({ name: word })) }),
  };
}

export const vscodeData = {
  version: 1.1,
  tags: declarations.map(({ tagName, description, attributes }) => ({
    name: tagName,
    description: markdown(description),
    attributes: attributes.map(vscodeAttribute),
  })),
};

const webTypesAttribute = ({ name, description, type, default: initial }) => ({
  name,
  description,
  default: initial?.replace(/^"|"$/g, ''),
  value: { type: type.text === 'ColorValue' ? 'string' : type.text, required: type.text !== 'boolean' },
});

export const webTypes = {
  $schema: 'https://json.schemastore.org/web-types',
  name,
  version,
  'description-markup': 'markdown',
  'js-types-syntax': 'typescript',
  contributions: {
    html: {
      elements: declarations.map((tag) => ({
        name: tag.tagName,
        description: tag.description,
        attributes: tag.attributes.map(webTypesAttribute),
        slots: tag.slots?.map(named),
        js: {
          properties: tag.members
            .filter(({ kind }) => kind === 'field')
            .map((field) => ({ ...named(field), type: field.type.text, 'read-only': field.readonly })),
          events: tag.events.map(named),
        },
        css: tag.cssParts && { parts: tag.cssParts.map(named), properties: tag.cssProperties.map(named) },
      })),
    },
  },
};
