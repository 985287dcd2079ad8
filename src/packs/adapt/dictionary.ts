// What is translated, and how a text is looked up. The `strings` command shares this.

/** The props that hold words, and those that hold URLs, of any tag. */
export const WORD_PROPS = [
  'text',
  'label',
  'alt',
  'heading',
  'prompt',
  'hint',
  'feedback',
  'answer',
  'bank',
  'placeholder',
];
export const URL_PROPS = ['src', 'audio', 'img', 'captions', 'poster'];

/** How a text was spaced or composed in the markup does not matter. */
export const keyOf = (text: string): string => text.replace(/\s+/g, ' ').trim().normalize();

export type Dictionary = Map<string, string>;

/** An empty translation is one that is still to be made. */
export const toDictionary = (pairs: Iterable<readonly [string, string]>): Dictionary =>
  new Map(
    [...pairs].flatMap(([source, target]) => (target.trim() ? [[keyOf(source), target] as const] : [])),
  );

/** Throws unless it is a map from texts to texts. */
export function readMap(map: unknown): Dictionary {
  if (typeof map !== 'object' || !map || Array.isArray(map))
    throw new Error('It is not a map, such as {"ship": "barco"}.');
  const entries = Object.entries(map).filter(([, target]) => target !== null);
  const [wrong] = entries.find(([, target]) => typeof target === 'object') ?? [];
  if (wrong !== undefined) throw new Error(`The translation of "${wrong}" is not text.`);
  return toDictionary(entries.map(([source, target]) => [source, String(target)]));
}

/** How well a file's language suits the wanted one: 0 for not at all, and more for better. */
export function suitability(own: string, wanted: string): number {
  const [a, b] = [own, wanted].map((lang) => `${lang.trim().toLowerCase().replaceAll('_', '-')}-`);
  if (a === '-' || a.split('-')[0] !== b.split('-')[0]) return 0;
  return b.startsWith(a) ? 1 + a.length : a.startsWith(b) ? 1 : 0;
}
