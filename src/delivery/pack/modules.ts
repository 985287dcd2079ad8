import { parse } from 'es-module-lexer';

/** Gives a module's text with each specifier replaced by what `replace` gives. It leaves those that are worked out as it runs. */
export function mapImports(
  code: string,
  replace: (specifier: string, isDynamic: boolean) => string,
  ownUrl?: string,
): string {
  const edits: [start: number, end: number, text: string][] = [];
  for (const { type, start, end } of parse(code)[0]) {
    const [from, to] = type === 'dynamic' ? [start, end] : [start - 1, end + 1];
    const [, , specifier] = /^(['"`])([^'"`$\\]+)\1$/.exec(code.slice(from, to)) ?? [];
    if (type !== 'import-meta' && specifier)
      edits.push([from, to, JSON.stringify(replace(specifier, type === 'dynamic'))]);
    else if (type === 'import-meta' && ownUrl && code.startsWith('.url', end))
      edits.push([start, end + 4, ownUrl]);
  }
  edits.sort(([a], [b]) => a - b);
  const pieces = edits.map(([start, , text], i) => code.slice(edits[i - 1]?.[1], start) + text);
  return pieces.join('') + code.slice(edits.at(-1)?.[1]);
}
