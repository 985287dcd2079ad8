import type { ComponentContext, CreateProps, PropDefinitions } from '../../../sdk/index.js';
import { MemberWrapper } from '../member.js';

export const componentType = 'variant';
export const description =
  'While its media query matches, it resizes the stage and applies its `<scene-set>`s. It needs `scene-player/adapt`.';
export const invisible = true;

export const defaultProps = {
  media: {
    type: 'string',
    description: 'A media query, such as `(max-width: 600px)`. Without one it always applies.',
  },
  width: { type: 'number', min: 1, max: 100_000, description: 'The width that it gives the stage.' },
  height: { type: 'number', min: 1, max: 100_000, description: 'The height that it gives the stage.' },
} as const satisfies PropDefinitions;

export type VariantProps = CreateProps<typeof defaultProps>;

export function create(props: VariantProps, context: ComponentContext): MemberWrapper {
  return new MemberWrapper(props, context);
}
