import { parseFragment } from 'parse5';
import { messageOf } from '../../engine/values/errors.js';
import { readMap, toDictionary, type Dictionary } from '../../packs/adapt/dictionary.js';
import { readText } from '../disk.js';

/** HTML's parser knows every entity that XML has. */
function textOfXml(markup: string): string {
  const plain = markup.replace(
    /<!\[CDATA\[(.*?)\]\]>|<[^>]*>/gs,
    (_, data?: string) => data?.replaceAll('&', '&amp;').replaceAll('<', '&lt;') ?? '',
  );
  return parseFragment(plain)
    .childNodes.map((node) => ('value' in node ? node.value : ''))
    .join('');
}

function readXliff(text: string): Dictionary {
  if (!/<xliff\b[^]*<\/xliff>\s*$/.test(text)) throw new Error('It is not XLIFF, or it is cut off.');
  const textsOf = (unit: string, name: string): string =>
    Array.from(unit.matchAll(new RegExp(`<${name}(?:\\s[^>]*)?(?<!/)>(.*?)</${name}>`, 'gs')), ([, inside]) =>
      textOfXml(inside),
    ).join(' ');
  const units = text
    .replace(/<(alt-trans|mtc:matches)\b.*?<\/\1>/gs, '')
    .matchAll(/<(trans-unit|unit)\b.*?<\/\1>/gs);
  return toDictionary(
    Array.from(units, ([unit]) => [textsOf(unit, 'source'), textsOf(unit, 'target')] as const),
  );
}

/** Throws, with the name of the file, unless it holds translations. */
export function readTranslations(path: string, name: string): Dictionary {
  const text = readText(path);
  try {
    return /^\s*</.test(text) ? readXliff(text) : readMap(JSON.parse(text));
  } catch (error) {
    throw new Error(`"${name}" cannot be read: ${messageOf(error)}`, { cause: error });
  }
}
