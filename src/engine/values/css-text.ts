/** Splits at `separator` characters that are outside parentheses, and drops empty pieces. */
export function splitOutsideParentheses(text: string, separator: RegExp): string[] {
  const pieces: string[] = [];
  let depth = 0;
  let start = 0;
  for (let i = 0; i < text.length; i++) {
    if (text[i] === '(') depth++;
    else if (text[i] === ')') depth--;
    else if (depth === 0 && separator.test(text[i])) {
      pieces.push(text.slice(start, i));
      start = i + 1;
    }
  }
  pieces.push(text.slice(start));
  return pieces.map((piece) => piece.trim()).filter(Boolean);
}

/** The pieces of a list written with spaces, commas or both. */
export const words = (text: string): string[] => splitOutsideParentheses(text, /[\s,]/);

/** Reads `name(body)`, or a bare `name`. */
export function readCall(text: string): { name: string; body: string } | undefined {
  const match = /^([a-z][a-z-]*)(?:\((.*)\))?$/is.exec(text.trim());
  return match ? { name: match[1].toLowerCase(), body: match[2] ?? '' } : undefined;
}

/** The parts of the page's style that a value can refer to. */
export interface StyleSource {
  /** The computed value of a CSS property on the player, or `''`. */
  get(property: string): string;
  readonly isDark: boolean;
}

export function refersToStyle(input: unknown): input is string {
  return typeof input === 'string' && input.length > 7 && /var\(|light-dark\(|currentcolor/i.test(input);
}

/** Replaces `var()`, `light-dark()` and `currentcolor`. Gives `undefined` for an unset variable. */
export function substituteStyle(text: string, style: StyleSource): string | undefined {
  const call = /(?<![\w-])(var|light-dark)\(/i.exec(text);
  if (!call) return text.replace(/currentcolor/gi, () => style.get('color'));

  const bodyStart = call.index + call[0].length;
  let end = bodyStart;
  for (let depth = 1; end < text.length; end++) {
    if (text[end] === '(') depth++;
    else if (text[end] === ')' && --depth === 0) break;
  }
  const [first = '', ...rest] = splitOutsideParentheses(text.slice(bodyStart, end), /,/);
  const second = rest.join(', ');
  const isVariable = call[1].toLowerCase() === 'var';
  const variable = first.startsWith('--') ? style.get(first) : '';
  const value = isVariable ? variable || second : style.isDark ? second : first;
  if (!value) return undefined;
  return substituteStyle(text.slice(0, call.index) + value + text.slice(end + 1), style);
}
