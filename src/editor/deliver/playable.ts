// The page as a frame can run it: with its own scripts, on the editor's copy of the kit.
import { init } from 'es-module-lexer';
import { serialize } from 'parse5';
import { completeHead, settleRouters } from '../../delivery/pack/frame.js';
import { entryOf } from '../../delivery/pack/kit.js';
import { mapImports } from '../../delivery/pack/modules.js';
import { PACKS, SIDE_ENTRIES, importsFrom, packsIn } from '../../delivery/packs.js';
import { attributeOf, rawTextOf, remove, setAttribute, setRawText } from '../../delivery/page/html.js';
import { Page } from '../../delivery/page/page.js';
import { findKit } from './kit.js';

export interface PlayOptions {
  kit: string | undefined;
  language: string;
  /** More code to run after the kit has loaded. */
  code?: string;
}

const specifierOf = (entry: string): string =>
  SIDE_ENTRIES.includes(entry) ? `scene-player/${entry}` : 'scene-player';

export const pageOf = (text: string, path = '/page.html'): Page =>
  new Page(path, text.replace(/^\ufeff/, ''));

function ownImportsOf(text: string): object {
  try {
    return (JSON.parse(text) as { imports: object }).imports;
  } catch {
    return {};
  }
}

export async function playablePage(
  text: string,
  { kit: given, language, code = '' }: PlayOptions,
): Promise<string> {
  const [page, [kit]] = [pageOf(text), await Promise.all([findKit(given), init()])];
  if (!page.find('scene-player')) throw new Error('There is nothing to show yet.');
  const imports: Record<string, string> = {};
  for (const script of page.elements.filter(({ tagName }) => tagName === 'script')) {
    const [type, src] = ['type', 'src'].map((name) => attributeOf(script, name));
    if (type === 'importmap') Object.assign(imports, ownImportsOf(rawTextOf(script)));
    if (type === 'importmap' || (src && entryOf(src, undefined))) remove(script);
    else if (type === 'module' && !src)
      try {
        setRawText(
          script,
          mapImports(
            rawTextOf(script),
            (name) => [entryOf(name, undefined)].map((entry) => (entry ? specifierOf(entry) : name))[0],
          ),
        );
      } catch {
        // The frame reports what is wrong with it.
      }
  }
  Object.assign(imports, importsFrom(kit));
  // A try must start afresh, and leave a learner's saved work and a platform alone.
  for (const { element } of page.ofType('player', 'router')) setAttribute(element!, 'persist', undefined);
  for (const { element } of page.ofType('lms')) remove(element!);
  for (const { element } of language ? page.ofType('player') : []) setAttribute(element!, 'lang', language);
  settleRouters(page, false);

  const hasTemplate = page.ofType('player', 'route').some(({ props }) => props.src);
  const packs = hasTemplate ? PACKS : packsIn(text);
  const names = [
    'scene-player',
    ...[...packs, ...(page.ofType('animation').length ? ['spine'] : [])].map(specifierOf),
  ];
  const scripts = `<script type="importmap">${JSON.stringify({ imports }).replaceAll('<', '\\u003c')}</script>
<script>frameElement.dispatchEvent(new Event('begin'))</script>
<script type="module">${names.map((name) => `import '${name}';`).join('')}${code}</script>`;
  completeHead(page, 'Preview', scripts, true);
  return serialize(page.document);
}
