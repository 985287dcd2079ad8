import type { ComponentContext } from '../../engine/scene/context.js';
import type { CreateProps } from '../../engine/props/element-types.js';
import type { PropDefinitions } from '../../engine/props/definitions.js';
import { paint } from '../common/paint.js';
import { BackgroundWrapper } from './wrapper.js';

export const componentType = 'background';
export const description = 'A picture or a colour behind the scene.';
export const wrapperClass = BackgroundWrapper;

export const defaultProps = {
  src: { type: 'image', description: 'Any URL that `<img>` takes, CORS permitting.' },
  'image-size': {
    values: ['natural', 'stretch', 'contain', 'cover'],
    default: 'natural',
    description: 'How the picture fills the stage. `natural` puts it in the corner as it is.',
  },
  fill: { type: paint, description: 'A colour or gradient over the whole stage, behind the picture.' },
} as const satisfies PropDefinitions;

export type BackgroundProps = CreateProps<typeof defaultProps>;

export function create(props: BackgroundProps, context: ComponentContext): BackgroundWrapper {
  return new BackgroundWrapper(props, context);
}
