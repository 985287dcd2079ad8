import type { ComponentContext } from '../../engine/scene/context.js';
import type { CreateProps } from '../../engine/props/element-types.js';
import type { PropDefinitions } from '../../engine/props/definitions.js';
import { solidColor, TOOLS } from '../common/painting.js';
import { strokeList } from './strokes.js';
import { PaintingAreaWrapper } from './wrapper.js';

export const componentType = 'painting-area';
export const description = 'A clear sheet to paint on, by pointer, touch or keyboard.';
export const events = {
  input: 'The user has finished a stroke, or has undone or redone one by keyboard.',
  change: 'Follows each `input`.',
};
export const wrapperClass = PaintingAreaWrapper;

export const defaultProps = {
  width: { type: 'number', min: 0, description: 'The width, if not that of the stage.' },
  height: { type: 'number', min: 0, description: 'The height, if not that of the stage.' },
  tool: { values: TOOLS, default: 'brush', description: 'What the next stroke is made with.' },
  color: { type: solidColor, default: 0x4479bb, description: 'The colour of the next stroke.' },
  'line-width': {
    type: 'number',
    min: 1,
    description: 'The width of the next stroke, if not that of its tool.',
  },
  strokes: {
    type: strokeList,
    default: [],
    description: 'The painting, as JSON. Read it to save, and set it to restore.',
  },
  cursor: { default: 'crosshair', description: 'The CSS cursor over it.' },
} as const satisfies PropDefinitions;

export type PaintingAreaProps = CreateProps<typeof defaultProps>;

export function create(props: PaintingAreaProps, context: ComponentContext): PaintingAreaWrapper {
  return new PaintingAreaWrapper(props, context);
}
