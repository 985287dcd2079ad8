import { Scanner } from './syntax.js';

const SPACE = /[ \t\r\n]*/y;
// eslint-disable-next-line no-control-regex
const PLAIN = /[^"\\\u0000-\u001f]+/y;
const SCALAR = /true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?/y;

function skipSpace(scanner: Scanner): void {
  scanner.take(SPACE);
  if (scanner.take(/(?=\/[/*])/y) !== undefined) scanner.fail('JSON allows no comments');
}

function checkValue(scanner: Scanner): void {
  skipSpace(scanner);
  const opener = scanner.next;
  if (opener === "'") scanner.fail('JSON puts text in double quotes');
  if (opener === '"') scanner.string(PLAIN);
  else if (opener === '{' || opener === '[')
    scanner.nested(() => checkItems(scanner, opener === '{' ? '}' : ']'));
  else if (!scanner.take(SCALAR)) scanner.expected('a value');
  skipSpace(scanner);
}

function checkItems(scanner: Scanner, closer: string): void {
  scanner.index++;
  skipSpace(scanner);
  if (scanner.next !== closer) {
    do {
      const comma = scanner.index - 1;
      skipSpace(scanner);
      if (scanner.next === closer) scanner.fail('JSON allows no comma after the last item', comma);
      if (closer === '}') {
        if (scanner.next !== '"') scanner.expected('a key in double quotes');
        checkValue(scanner);
        if (!scanner.take(/:/y)) scanner.expected('":"');
      }
      checkValue(scanner);
    } while (scanner.take(/,/y));
  }
  if (scanner.next !== closer) scanner.expected(`"," or "${closer}"`);
  scanner.index++;
}

/** `JSON.parse` keeps the last of two entries with one key, and says nothing. */
function findRepeats(text: string, onRepeat: (key: string) => void): void {
  const maps: Set<string>[] = [];
  for (let i = 0; i < text.length; i++) {
    if (text[i] === '{') maps.push(new Set());
    else if (text[i] === '}') maps.pop();
    else if (text[i] === '"') {
      const start = ++i;
      while (text[i] !== '"') i += text[i] === '\\' ? 2 : 1;
      let next = i + 1;
      while (text[next] <= ' ') next++;
      if (text[next] !== ':') continue;
      const [keys, key] = [maps.at(-1)!, text.slice(start, i)];
      if (keys.size === keys.add(key).size) onRepeat(key);
    }
  }
}

/** Browsers word their errors differently, and some give no place, so a failure is traced here. */
export function readJson(text: string, onRepeat?: (key: string) => void): unknown {
  try {
    const data: unknown = JSON.parse(text);
    if (onRepeat) findRepeats(text, onRepeat);
    return data;
  } catch {
    const scanner = new Scanner(text);
    checkValue(scanner);
    return scanner.expected('the end of the file');
  }
}
