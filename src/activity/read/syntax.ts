/** Far deeper than any template, and shallow enough for the stack. */
const MAX_DEPTH = 1000;

/** A mistake in a file, at a line and column that count from 1. */
export class SyntaxFault extends Error {
  readonly line: number;
  readonly column: number;
  readonly isLimit: boolean;

  constructor(text: string, index: number, problem: string, isLimit = false) {
    const lines = text.slice(0, index).split(/\r\n?|\n/);
    const [line, column] = [lines.length, lines.at(-1)!.length + 1];
    super(`line ${line}, column ${column}: ${problem}.`);
    [this.line, this.column] = [line, column];
    this.isLimit = isLimit;
  }
}

/** Word processors and web pages bring characters that look right, or cannot be seen. */
function describe(character: string): string {
  if (/[“”„‘’]/.test(character)) return `the curly quote ${character}. Use straight double quotes`;
  if (!/[\p{C}\p{Z}]/u.test(character)) return JSON.stringify(character);
  return `the invisible character U+${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}`;
}

/** A place in a text, for the readers of JSON and EDN. */
export class Scanner {
  /** Hears of a key that a map has twice. */
  onRepeat: ((key: string) => void) | undefined;
  readonly text: string;
  index = 0;
  #depth = 0;

  constructor(text: string) {
    this.text = text;
  }

  get next(): string | undefined {
    return this.text[this.index];
  }

  /** Takes what a sticky pattern matches here. */
  take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.index;
    const found = pattern.exec(this.text)?.[0];
    this.index += found?.length ?? 0;
    return found;
  }

  fail(problem: string, index = this.index): never {
    throw new SyntaxFault(this.text, index, problem);
  }

  expected(what: string): never {
    const code = this.text.codePointAt(this.index);
    const found = code === undefined ? 'the file ends' : `found ${describe(String.fromCodePoint(code))}`;
    return this.fail(`expected ${what}, but ${found}`);
  }

  nested<T>(read: () => T): T {
    if (++this.#depth > MAX_DEPTH)
      throw new SyntaxFault(this.text, this.index, `this is nested more than ${MAX_DEPTH} deep`, true);
    const value = read();
    this.#depth--;
    return value;
  }

  /** Takes a quoted text. `plain` matches a run of the characters that may stand in it unescaped. */
  string(plain: RegExp): string {
    const start = this.index++;
    let value = '';
    for (;;) {
      value += this.take(plain) ?? '';
      if (this.take(/"/y)) return value;
      if (this.next === '\t') this.fail('a text cannot hold a tab. Write \\t');
      if (this.next !== '\\') this.fail('this text has no closing quote', start);
      const escape =
        this.take(/\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y) ??
        this.fail('this is not an escape. Write \\\\ for a backslash');
      value += JSON.parse(`"${escape}"`) as string;
    }
  }
}
