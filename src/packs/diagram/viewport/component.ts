import type { ComponentContext, CreateProps, PropDefinitions } from '../../../sdk/index.js';
import { ViewportWrapper } from './wrapper.js';

export const componentType = 'viewport';
export const description = 'A view that pans and zooms, and the editor of the nodes and links in it.';
export const wrapperClass = ViewportWrapper;
export const events = {
  'scene-before-change': 'An edit is about to be made. Cancel it to refuse the edit.',
  'scene-change':
    'An edit has been made, or is asked for: one for each gesture, with `reason` and `changes`.',
  'scene-select': 'The user has changed the selection, which is `detail.selected`.',
};

export const defaultProps = {
  width: { type: 'number', min: 0, description: "If unset, the stage's. With a size, it clips." },
  height: { type: 'number', min: 0, description: "If unset, the stage's." },
  zoom: { default: 1, min: 0.001, description: 'How much its content is enlarged.' },
  'pan-x': { default: 0, description: "Where its content's 0, 0 is, from its left edge." },
  'pan-y': { default: 0, description: "Where its content's 0, 0 is, from its top edge." },
  'min-zoom': { default: 0.1, min: 0.001, description: 'The furthest that the user can zoom out.' },
  'max-zoom': { default: 4, min: 0.001, description: 'The furthest that the user can zoom in.' },
  'auto-fit': { default: false, description: 'Starts with everything in view.' },
  grid: { default: 0, min: 0, description: 'The step that moves and sizes snap to, shown as dots.' },
  guides: {
    default: false,
    description: 'Snaps a dragged node to the edges and middles of others. A toolbar does that too.',
  },
  minimap: { default: false, description: 'Shows a small map of the whole diagram in a corner.' },
  fill: { type: 'color', description: 'The colour of the paper. If unset, it is clear.' },
  editable: {
    default: false,
    description: 'Lets it add and remove tags itself. Otherwise it asks for that.',
  },
  readonly: { default: false, description: 'Allows no edits: only panning, zooming and selecting.' },
  'link-props': {
    type: 'json',
    description: 'The props of the links that the user makes: `{"route": "elbow"}`.',
  },
  resolvers: { type: 'json', description: "Binds parts, by their names, to each node's `data`." },
  messages: {
    type: 'json',
    description: 'Translations of what it tells screen readers, and of its toolbar.',
  },
} as const satisfies PropDefinitions;

export type ViewportProps = CreateProps<typeof defaultProps>;

export function create(props: ViewportProps, context: ComponentContext): ViewportWrapper {
  return new ViewportWrapper(props, context);
}
