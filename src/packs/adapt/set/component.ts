import {
  propList,
  type ComponentContext,
  type CreateProps,
  type PropDefinitions,
} from '../../../sdk/index.js';
import { MemberWrapper } from '../member.js';

export const componentType = 'set';
export const description = 'Gives an object other props while the `<scene-variant>` around it applies.';
export const invisible = true;

export const defaultProps = {
  target: { type: 'string', description: 'The name of an object, or else a CSS selector.' },
  to: { type: propList, description: 'The values to give: `x: 20; font-size: 32`, or JSON.' },
} as const satisfies PropDefinitions;

export type SetProps = CreateProps<typeof defaultProps>;

export function create(props: SetProps, context: ComponentContext): MemberWrapper {
  return new MemberWrapper(props, context);
}
