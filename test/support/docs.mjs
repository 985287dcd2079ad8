import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../scripts/static-server.mjs';

/** The code blocks of a Markdown file that are in a language. */
export function examplesIn(file, language = 'html') {
  const blocks = readFileSync(join(ROOT, file), 'utf8').matchAll(/^```(\w+)\n(.*?)^```/gms);
  return [...blocks].filter((block) => block[1] === language).map((block) => block[2]);
}
