// Shortens the names of Pixi's private members, which a minifier leaves alone. That saves 3 KB with gzip.
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';

const PIXI = 'node_modules/pixi.js/lib';
const LETTERS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';

// From Pixi's source and not from a bundle, so that every file of the build has the same names.
const counts = new Map();
for (const file of readdirSync(PIXI, { recursive: true })
  .filter((name) => name.endsWith('.mjs'))
  .sort()) {
  for (const [name] of readFileSync(join(PIXI, file), 'utf8').matchAll(/(?<=\.)_[a-z]\w{3,}/g))
    counts.set(name, (counts.get(name) ?? 0) + 1);
}
// A link's target is spelt like one, and so is a word of SCORM.
for (const word of ['_self', '_blank', '_parent', '_count']) counts.delete(word);
// With a capital, since Pixi has short names of its own without one.
const SHORT = new Map(
  [...counts.keys()]
    .sort((a, b) => counts.get(b) - counts.get(a))
    .map((name, i) => [name, `_${LETTERS[26 + (i % 26)]}${LETTERS[Math.floor(i / 26)]}`]),
);

/** It changes every whole word, in text too, so that a member is still found by its quoted name. */
export const shortenNames = (code) =>
  code.replace(/(?<![\w$])_[a-z]\w{3,}/g, (name) => SHORT.get(name) ?? name);
