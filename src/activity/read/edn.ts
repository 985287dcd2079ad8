// The EDN libraries on npm accept broken files without a word, so this one is the kit's own.
import { textOf } from '../values.js';
import { Scanner } from './syntax.js';

const TOKEN = /[^\s,;"()[\]{}]+/y;
const CLOSERS: Record<string, string | undefined> = { '(': ')', '[': ']', '{': '}' };
const WORDS = new Map<string, unknown>([
  ['nil', null],
  ['true', true],
  ['false', false],
]);
const CHARACTERS = new Map([
  ['newline', '\n'],
  ['return', '\r'],
  ['space', ' '],
  ['tab', '\t'],
]);

function skipBlanks(scanner: Scanner): void {
  for (;;) {
    if (scanner.take(/#_/y)) scanner.nested(() => readForm(scanner));
    else if (!scanner.take(/[\s,]+|;[^\r\n]*/y)) return;
  }
}

function readItems(scanner: Scanner): unknown[] {
  const start = scanner.index;
  const opener = scanner.text[scanner.index++];
  const items: unknown[] = [];
  for (skipBlanks(scanner); scanner.next !== CLOSERS[opener]; skipBlanks(scanner)) {
    if (scanner.next === undefined) scanner.fail(`this "${opener}" is never closed`, start);
    if (')]}'.includes(scanner.next)) scanner.expected(`"${CLOSERS[opener]}"`);
    items.push(readForm(scanner));
  }
  scanner.index++;
  return items;
}

function readMap(scanner: Scanner, namespace = ''): unknown {
  const start = scanner.index;
  const items = readItems(scanner);
  if (items.length % 2) scanner.fail('this map has a key without a value', start);
  const entries = items.flatMap((key, i) =>
    i % 2 ? [] : [[namespace + (key === null ? 'null' : textOf(key)), items[i + 1]]],
  );
  const keys = new Set<unknown>();
  for (const [key] of entries) if (keys.size === keys.add(key).size) scanner.onRepeat?.(key as string);
  return Object.fromEntries(entries);
}

function readNumber(scanner: Scanner, token: string, start: number): number {
  const [, digits, divisor] =
    /^([-+]?(?:0x[\da-f]+|\d+(?:\.\d*)?(?:e[-+]?\d+)?))(?:[nm]|\/(\d+))?$/i.exec(token) ?? [];
  const value = ((token[0] === '-' ? -1 : 1) * Number(digits?.replace(/^[-+]/, ''))) / Number(divisor ?? 1);
  return Number.isFinite(value) ? value : scanner.fail(`"${token.slice(0, 40)}" is not a number`, start);
}

function readDispatch(scanner: Scanner): unknown {
  if (scanner.take(/#(?=\{)/y)) return readItems(scanner);
  const namespace = scanner.take(/#:[^\s,{]+\s*(?=\{)/y);
  if (namespace) return readMap(scanner, `${namespace.slice(2).trim()}/`);
  // A tagged value, such as #inst "…", is the value.
  return scanner.take(/#[a-z][^\s,;"()[\]{}]*/iy)
    ? readForm(scanner)
    : scanner.fail('this "#" starts nothing that EDN has');
}

function readForm(scanner: Scanner): unknown {
  skipBlanks(scanner);
  const { next, index } = scanner;
  if (next === '"') return scanner.string(/[^"\\]+/y);
  if (next === '{') return scanner.nested(() => readMap(scanner));
  if (next === '[' || next === '(') return scanner.nested(() => readItems(scanner));
  if (next === '#') return scanner.nested(() => readDispatch(scanner));
  if (next === '\\') {
    const name = scanner.take(/\\(?:u[\da-f]{4}|[a-z]+|.)/isy)?.slice(1) ?? '';
    if (/^u[\da-f]{4}$/i.test(name)) return String.fromCharCode(parseInt(name.slice(1), 16));
    return (
      CHARACTERS.get(name) ?? (name.length === 1 ? name : scanner.fail('this is not a character', index))
    );
  }
  const token = scanner.take(TOKEN) ?? scanner.expected('a value');
  if (/^[-+]?\d/.test(token)) return readNumber(scanner, token, index);
  if (token === ':') scanner.fail('this keyword has no name', index);
  return WORDS.has(token) ? WORDS.get(token) : token.replace(/^:/, '');
}

/** Reads EDN as JSON's values: keywords and symbols become text, and lists and sets become arrays. */
export function readEdn(text: string, onRepeat?: (key: string) => void): unknown {
  const scanner = Object.assign(new Scanner(text), { onRepeat });
  const value = readForm(scanner);
  skipBlanks(scanner);
  return scanner.next === undefined ? value : scanner.expected('the end of the file');
}

/** An EDN key usually begins with a colon, and a JSON key is followed by one. */
export function looksLikeEdn(text: string): boolean {
  if (/^[\s,]*(?:[;#(]|\{[\s,]*[:;#])/.test(text)) return true;
  // JSON that lacks only its first colon still has the others.
  return (
    /^\s*\{\s*"[^"]*"(?:\s*[^\s:]|\s+:(?!true|false|null)[a-z])/i.test(text) &&
    !/"\s*:[\s\d"[{]/.test(text.replace(/"(?:[^"\\]|\\.){0,1000}"/gs, '""'))
  );
}
