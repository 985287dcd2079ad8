import { messageOf } from '../../../sdk/index.js';
import { readMap, toDictionary, type Dictionary } from '../dictionary.js';

/** XLIFF 1.2 has a source and a target in each `trans-unit`, and 2.0 in each `segment`. */
function readXliff(text: string): Dictionary {
  const file = new DOMParser().parseFromString(text, 'application/xml');
  const error = file.querySelector('parsererror');
  if (error) throw new Error(`It is not XML: ${(error.querySelector('div') ?? error).textContent.trim()}`);
  if (file.documentElement.localName !== 'xliff') throw new Error('It is neither JSON nor XLIFF.');
  const textIn = (part: Element, name: string): string | undefined =>
    part.querySelector(`:scope > ${name}`)?.textContent;
  return toDictionary(
    Array.from(file.querySelectorAll('trans-unit, unit'), (unit) => {
      // A tool may have cut a text into sentences, with the spaces between them apart.
      const parts = unit.localName === 'unit' ? [...unit.querySelectorAll('segment, ignorable')] : [unit];
      const isDone = parts.every((part) => part.localName === 'ignorable' || textIn(part, 'target'));
      const targets = parts.map((part) => textIn(part, 'target') ?? textIn(part, 'source'));
      return [
        parts.map((part) => textIn(part, 'source')).join(''),
        isDone ? targets.join('').trim() : '',
      ] as const;
    }),
  );
}

/** Throws a sentence on what is wrong with the file. */
export function readStrings(text: string): Dictionary {
  if (/^\s*</.test(text)) return readXliff(text.trim());
  let map: unknown;
  try {
    map = JSON.parse(text);
  } catch (error) {
    throw new Error(`It is not JSON: ${messageOf(error)}`, { cause: error });
  }
  return readMap(map);
}
