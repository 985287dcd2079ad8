import type { PropDefinitions } from '../../engine/props/definitions.js';
import type { CreateProps } from '../../engine/props/element-types.js';
import { paint } from './paint.js';
import { shadowProps } from './shadow-props.js';

/** The props of a filled shape. */
export const shapeProps = {
  fill: {
    type: paint,
    default: 0x4f7cff,
    description: 'A colour or a CSS gradient.',
  },
  'border-width': {
    type: 'number',
    min: 0,
    description: 'The border lies outside the shape. 1 if only a colour is given.',
  },
  'border-color': { type: 'color', description: 'Black if only a width is given.' },
  'shadow-color': { type: 'color', description: 'Half-clear black if only another shadow prop is given.' },
  'shadow-distance': { type: 'number', description: 'How far the shadow is shifted. 3 if unset.' },
  'shadow-blur': { type: 'number', min: 0, description: 'Blur radius, as in `box-shadow`. 2 if unset.' },
  ...shadowProps,
} as const satisfies PropDefinitions;

export type ShapeProps = CreateProps<typeof shapeProps>;
