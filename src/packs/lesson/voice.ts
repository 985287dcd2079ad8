import { fillMessage, translate, type ComponentContext } from '../../sdk/index.js';
import { languageOf } from './page/theme.js';
import { WORDS, type LessonMessages, type Say } from './words.js';

export function formatNumber(value: number, lang: string, options?: Intl.NumberFormatOptions): string {
  try {
    return value.toLocaleString(lang || undefined, { maximumFractionDigits: 2, ...options });
  } catch {
    return formatNumber(value, 'en', options);
  }
}

/** The kit's own words: from `messages` on the tag or its lesson, or else from the player's strings. */
export const speakerOf =
  ({ element, player }: ComponentContext): Say =>
  (key, fields = {}) => {
    const own = [element, element.closest('scene-lesson')]
      .map((each) => (each as { messages?: Partial<LessonMessages> } | null)?.messages?.[key])
      .find(Boolean);
    const texts = Object.entries(fields).map(([name, value]) => [
      name,
      typeof value === 'number' ? formatNumber(value, languageOf(element)) : value,
    ]);
    return fillMessage(
      translate(player, String(own ?? WORDS[key])),
      Object.fromEntries(texts) as Record<string, string>,
    );
  };
