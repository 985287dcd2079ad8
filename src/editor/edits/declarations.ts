import { propList } from '../../sdk/index.js';
import type { Attributes } from '../source/markup.js';

export const declarationsIn = (text: string | null): Record<string, unknown> =>
  Object.fromEntries(
    Object.entries(propList.read(text ?? '') ?? {}).map(([name, value]) => [
      name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`),
      value,
    ]),
  );

/** Changes values in a list such as `x: 3; fill: red`, and leaves the spelling of the others. */
export function withDeclarations(list: string | null, values: Attributes): string {
  let text = list ?? '';
  if (/^\s*\{|,\s*[a-z-]+\s*[:=]|[A-Z]\w*\s*:/.test(text)) {
    const all = Object.entries({ ...declarationsIn(text), ...values }).filter(
      ([, value]) => value !== undefined,
    );
    return JSON.stringify(Object.fromEntries(all));
  }
  for (const [name, value] of Object.entries(values)) {
    const known = new RegExp(`((?:^|;)\\s*${name}\\s*[:=]\\s*)[^;]*`);
    if (value === undefined) text = text.replace(known, '').replace(/^;\s*/, '');
    else if (known.test(text)) text = text.replace(known, (_, start: string) => `${start}${value}`);
    else text = [text.replace(/;?\s*$/, ''), `${name}: ${value}`].filter(Boolean).join('; ');
  }
  return text;
}
