import type { ComponentContext, CreateProps, PropDefinitions } from '../../../sdk/index.js';
import { CENTRE, lookAt } from './look-at.js';
import { CameraWrapper } from './wrapper.js';

export const componentType = 'camera';
export const description =
  'A group that is looked at: it zooms, pans and rolls. It needs `scene-player/timeline`.';

export const defaultProps = {
  zoom: { default: 1, min: 0.001, max: 1000, description: 'How many times larger things look.' },
  'look-at': {
    type: lookAt,
    default: CENTRE,
    description: 'What is in the middle of the view: a point, or the name of an object, which it follows.',
  },
  roll: {
    type: 'angle',
    default: 0,
    description: 'Turns the picture about the middle of the view, clockwise.',
  },
  width: { type: 'number', min: 0, description: "Of the view, which then clips. If unset, the stage's." },
  height: { type: 'number', min: 0, description: "Of the view, which then clips. If unset, the stage's." },
} as const satisfies PropDefinitions;

export type CameraProps = CreateProps<typeof defaultProps>;

export function create(props: CameraProps, context: ComponentContext): CameraWrapper {
  return new CameraWrapper(props, context);
}
