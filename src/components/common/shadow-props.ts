import type { PropDefinitions } from '../../engine/props/definitions.js';

/** The props that are the same for the shadow of a shape and that of a text. */
export const shadowProps = {
  'shadow-angle': {
    type: 'angle',
    default: 45,
    description: 'Degrees clockwise from the right; 90 is straight down.',
  },
  'shadow-opacity': {
    type: 'fraction',
    default: 1,
    description: "Multiplies the shadow colour's own opacity.",
  },
} as const satisfies PropDefinitions;
