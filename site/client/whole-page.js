// An example is a piece of a page. These give it the rest.
import { PACKS, importsFrom, packsIn } from '../../dist/delivery/packs.js';
import { ROOT } from './address.js';

const KIT_SCRIPT = new RegExp(
  `<script[^>]* src="(?:[^"]*/)?(?:auto|autoload|scene-player(?:\\.classic)?|${PACKS.join('|')})\\.js"[^>]*></script>\\s*`,
  'g',
);

/** The scripts that give it the kit, and the names that it imports. */
function kitFor(markup) {
  const isUsed = ([name]) => name === 'scene-player' || new RegExp(`['"]${name}['"]`).test(markup);
  const imports = Object.fromEntries(Object.entries(importsFrom(`${ROOT}kit/`)).filter(isUsed));
  const scripts = ['scene-player', ...packsIn(markup)].map(
    (name) => `<script type="module" src="${ROOT}kit/${name}.js"></script>`,
  );
  return [`<script type="importmap">${JSON.stringify({ imports }, null, 2)}</script>`, ...scripts].join('\n');
}

/** A page that works wherever it is saved, because it takes the kit and its files from this site. */
export function wholePage(markup, title, style = '') {
  const body = markup
    .replace(/^\s*<!doctype[^>]*>/i, '')
    .replace(KIT_SCRIPT, '')
    .replace(/(?<=["'`(])assets\//g, `${ROOT}assets/`);
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title.replace(/[<&]/g, (sign) => `&#${sign.charCodeAt(0)};`)}</title>
${kitFor(markup)}
<style>body { font-family: system-ui, sans-serif }${style}</style>

${body}`;
}
