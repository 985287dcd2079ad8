import type { ComponentContext, CreateProps, PropDefinitions } from '../../../sdk/index.js';
import { MemberWrapper } from '../member.js';

export const componentType = 'strings';
export const description = 'Translations into one language. It needs `scene-player/adapt`.';
export const invisible = true;
export const events = {
  'scene-language-change': 'The player has taken on another language, `detail.lang`. It fires on the player.',
};

export const defaultProps = {
  language: { type: 'string', description: 'Its language, such as `es`. In markup, `lang` does the same.' },
  src: { type: 'url', description: 'A JSON map from source texts to translations, or an XLIFF file.' },
  strings: { type: 'json', description: 'Such a map itself, in place of a file.' },
} as const satisfies PropDefinitions;

export type StringsProps = CreateProps<typeof defaultProps>;

export function create(props: StringsProps, context: ComponentContext): MemberWrapper {
  return new MemberWrapper(props, context);
}
