import type { ComponentContext } from '../../engine/scene/context.js';
import type { CreateProps } from '../../engine/props/element-types.js';
import type { PropDefinitions } from '../../engine/props/definitions.js';
import { pathOrGlyph } from '../common/path-prop.js';
import { lineProps } from '../common/sheet.js';
import { tracingEvents, tracingProps } from '../common/tracer.js';
import { AnimatedSvgPathWrapper } from './wrapper.js';

export const componentType = 'animated-svg-path';
export const wrapperClass = AnimatedSvgPathWrapper;
export const description = 'A path or a letter that draws itself, or that the user traces.';
export const events = tracingEvents;

export const defaultProps = {
  path: {
    type: pathOrGlyph,
    default: 'M20 60Q60 0 100 60T180 60',
    description: 'SVG path data, or a character with a glyph. Each move starts a stroke.',
  },
  stroke: { type: 'color', default: 0, description: 'The colour of the line.' },
  ...lineProps,
  'stroke-width': { ...lineProps['stroke-width'], default: 10 },
  offset: { type: 'point', description: 'Added to the coordinates of the path.' },
  duration: { type: 'duration', default: 2000, min: 0, description: 'How long `play()` takes.' },
  'pen-start': {
    type: 'point',
    description: 'Where the lifted pen is when `play()` begins. At the first stroke if unset.',
  },
  ...tracingProps,
  active: { default: true, description: 'When false, tracing shows no guide and takes no input.' },
} as const satisfies PropDefinitions;

export type AnimatedSvgPathProps = CreateProps<typeof defaultProps>;

export function create(props: AnimatedSvgPathProps, context: ComponentContext): AnimatedSvgPathWrapper {
  return new AnimatedSvgPathWrapper(props, context);
}
