import { isRecord, type PropDefinitions, type ValueType } from '../../sdk/standalone.js';
import { WORDS, type LessonMessages } from './words.js';

export const THEMES = ['calm', 'playful', 'light', 'dark', 'auto'];

const theme: ValueType<string> = {
  read(input) {
    const words = String(input)
      .trim()
      .toLowerCase()
      .split(/[\s,]+/);
    return words.every((word) => THEMES.includes(word)) ? words.join(' ') : undefined;
  },
  expects: 'a theme. Try "calm" or "playful", with "light", "dark" or "auto"',
};

function readMap(input: unknown): Record<string, string> | undefined {
  try {
    return [typeof input === 'string' ? JSON.parse(input) : input].find(isRecord) as Record<string, string>;
  } catch {
    return undefined;
  }
}

const messages: ValueType<Partial<LessonMessages>> = {
  read: readMap,
  expects: 'a map of messages. Try {"check": "Comprobar"}',
  problems: (input) =>
    Object.keys(readMap(input)!)
      .filter((key) => !Object.hasOwn(WORDS, key))
      .map((key) => `There is no message "${key}". Try ${Object.keys(WORDS).join(', ')}.`),
};

/** The words in a tag, without those of the objects in it. */
export const ownText = (element: Element): string | undefined =>
  wordsIn(element).replace(/ +/g, ' ').replace(/^ | $/gm, '').trim() || undefined;

const wordsIn = (parent: Node): string =>
  Array.from(parent.childNodes, (node) => {
    if (node.nodeType === Node.TEXT_NODE) return node.nodeValue!.replace(/[\t\n\r\f]/g, ' ');
    if (node.nodeName === 'BR') return '\n';
    if (/^(SCENE-|SCRIPT|STYLE)/.test(node.nodeName)) return '';
    return /^(P|DIV|LI)$/.test(node.nodeName) ? `${wordsIn(node)}\n` : wordsIn(node);
  }).join('');

export const lookProps = {
  theme: {
    type: theme,
    description:
      "`calm` or `playful`, and `light`, `dark` or `auto`. If unset, the player's `--scene-theme`.",
  },
} as const satisfies PropDefinitions;

export const sheetProps = {
  ...lookProps,
  messages: { type: messages, description: 'Translations of its own words, such as Check and Next.' },
  width: { type: 'number', min: 0, max: 100_000, description: 'If unset, it takes the room that there is.' },
  height: { type: 'number', min: 0, max: 100_000, description: 'What does not fit in this scrolls.' },
} as const satisfies PropDefinitions;

export const partProps = {
  text: { type: 'string', fromContent: ownText, description: 'Its words. If unset, the content of the tag.' },
  src: { type: 'image', description: 'A picture.' },
  width: { type: 'number', min: 0, max: 100_000, description: 'Its width, if it has `x` and `y`.' },
  height: { type: 'number', min: 0, max: 100_000, description: 'Its height, if it has `x` and `y`.' },
} as const satisfies PropDefinitions;
