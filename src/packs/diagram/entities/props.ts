import type { CreateProps, PropDefinitions } from '../../../sdk/index.js';

/** The props that nodes and links share. */
export const entityProps = {
  parts: {
    type: 'json',
    description: 'Text or props for its parts, by their names: `{"fields": "id", "body": {"dash": [4, 4]}}`.',
  },
  data: { type: 'json', description: "Any object of the application's, which resolvers bind to its parts." },
  behaviors: { type: 'list', description: 'Behaviours to add, and with a leading `-` to switch off.' },
  selected: { default: false, description: 'Whether it is in the selection.' },
  color: { type: 'color', description: 'The colour of its texts.' },
  'font-size': { type: 'number', min: 0, description: 'The size of its texts.' },
  'font-family': { type: 'string', description: 'The font of its texts, as in CSS.' },
} as const satisfies PropDefinitions;

export type EntityProps = CreateProps<typeof entityProps> & { entity: string };
