import type { ComponentContext } from '../../engine/scene/context.js';
import type { CreateProps } from '../../engine/props/element-types.js';
import type { PropDefinitions } from '../../engine/props/definitions.js';
import { source } from '../common/listening/source-prop.js';
import { paint } from '../common/paint.js';
import { SoundBarWrapper } from './wrapper.js';

export const componentType = 'sound-bar';
export const description = 'Columns that dance to show that something is sounding or listening.';
export const wrapperClass = SoundBarWrapper;

export const defaultProps = {
  source,
  active: { default: false, description: 'Whether the columns move, if there is no `source`.' },
  width: { default: 284, min: 0, description: 'In scene units.' },
  height: { default: 172, min: 0, description: 'In scene units. At rest the columns fill half of it.' },
  fill: {
    type: paint,
    default: 'linear-gradient(90deg, #ec96bd, #90268e)',
    description: 'A colour or gradient, across all columns.',
  },
} as const satisfies PropDefinitions;

export type SoundBarProps = CreateProps<typeof defaultProps>;

export function create(props: SoundBarProps, context: ComponentContext): SoundBarWrapper {
  return new SoundBarWrapper(props, context);
}
