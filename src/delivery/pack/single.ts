import { dirname, join, relative } from 'pathe';
import { toUrl } from '../page/urls.js';
import type { Contents } from './contents.js';
import { toDataUrl } from './media-types.js';
import { mapImports } from './modules.js';

/** Runs in the page, which may not read files from disk. It answers for them from a table. */
function serveFiles(table: Record<string, string>): void {
  const keyOf = (url: string): string => {
    const { href } = Object.assign(new URL(url, document.baseURI), { search: '', hash: '' });
    return href.replace(/%([\da-f]{2})/gi, (_, byte: string) => String.fromCharCode(parseInt(byte, 16)));
  };
  const files = new Map(Object.entries(table).map(([url, data]) => [keyOf(url), data]));
  const find = <Given>(url: Given): Given | string =>
    (typeof url === 'string' || url instanceof URL
      ? /^(data|blob):/.test(String(url))
        ? undefined
        : files.get(keyOf(String(url)))
      : undefined) ?? url;
  const ownFetch = fetch;
  // A template's URLs are read from the address of its response, which must be the one that was asked for.
  const from = (url: string, found: Response): Response =>
    Object.defineProperties(found, {
      url: { value: url },
      clone: { value: () => from(url, Response.prototype.clone.call(found)) },
    });
  window.fetch = (url, options) =>
    find(url) === url
      ? ownFetch(url, options)
      : ownFetch(find(url), options).then((found) =>
          from(new URL(url as string, document.baseURI).href, found),
        );
  for (const { prototype } of [HTMLImageElement, HTMLMediaElement]) {
    const src = Object.getOwnPropertyDescriptor(prototype, 'src')!;
    Object.defineProperty(prototype, 'src', {
      ...src,
      set(this: Element, url: string) {
        src.set!.call(this, find(url));
      },
    });
  }
}

const inScript = (value: unknown): string => JSON.stringify(value).replaceAll('<', '\\u003c');

/** For an import map: the kit's modules as `data:` URLs. Those have no folder, so they import each other by name. */
export function inlineModules(
  kitFiles: Map<string, string>,
  nameOf: (file: string) => string,
): Record<string, string> {
  const imports: Record<string, string> = {};
  for (const [file, code] of kitFiles) {
    if (!/(?<!classic)\.js$/.test(file)) continue;
    const named = mapImports(code, (specifier) => nameOf(join(dirname(file), specifier)));
    imports[nameOf(file)] = toDataUrl(file, named);
  }
  return imports;
}

/** The markup that holds all of a page's files and modules, for the start of its head. */
export function inlineFiles(contents: Contents, kitFiles: Map<string, string>, folder: string): string {
  const table = [...contents.files].map(([path, content]) => [
    toUrl(relative(folder, path)),
    toDataUrl(path, content),
  ]);
  const imports = inlineModules(kitFiles, (file) =>
    contents.specifierOf(join(contents.kitFolder, file), folder),
  );
  for (const [path, code] of contents.modules)
    imports[contents.specifierOf(path, folder)] = toDataUrl('module.js', code);
  const licences = [...kitFiles].flatMap(([name, text]) =>
    name.endsWith('.txt') ? text.replaceAll('--', '- -').replaceAll('--', '- -') : [],
  );
  return `<script>(${String(serveFiles)})(${inScript(Object.fromEntries(table))});</script>
<script type="importmap">${inScript({ imports })}</script>
<!-- ${licences.join('\n')} -->`;
}
