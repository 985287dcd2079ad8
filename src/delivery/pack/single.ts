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

/** Runs in the page. With `data:` URLs, each `import()` would take a tenth of a second to read its module's own. */
function nameModules(modules: Record<string, string>): void {
  const imports: Record<string, string> = {};
  for (const name in modules)
    imports[name] = URL.createObjectURL(new Blob([modules[name]], { type: 'text/javascript' }));
  const text = JSON.stringify({ imports });
  document.head.append(Object.assign(document.createElement('script'), { type: 'importmap', text }));
}

/** A script that holds modules, and lets the page import them by these names. */
export const inlineModules = (modules: Record<string, string>): string =>
  `(${String(nameModules)})(${inScript(modules)});`;

/** The kit's modules by name. In a script they have no folder, so they import each other by those names. */
export function namedModules(
  kitFiles: Map<string, string>,
  nameOf: (file: string) => string,
): Record<string, string> {
  const modules: Record<string, string> = {};
  for (const [file, code] of kitFiles)
    if (/(?<!classic)\.js$/.test(file))
      modules[nameOf(file)] = mapImports(code, (specifier) => nameOf(join(dirname(file), specifier)));
  return modules;
}

/** The markup that holds all of a page's files and modules, for the start of its head. */
export function inlineFiles(contents: Contents, kitFiles: Map<string, string>, folder: string): string {
  const table = [...contents.files].map(([path, content]) => [
    toUrl(relative(folder, path)),
    toDataUrl(path, content),
  ]);
  const modules = namedModules(kitFiles, (file) =>
    contents.specifierOf(join(contents.kitFolder, file), folder),
  );
  for (const [path, code] of contents.modules) modules[contents.specifierOf(path, folder)] = code;
  const licences = [...kitFiles].flatMap(([name, text]) =>
    name.endsWith('.txt') ? text.replaceAll('--', '- -').replaceAll('--', '- -') : [],
  );
  return `<script>(${String(serveFiles)})(${inScript(Object.fromEntries(table))});</script>
<script>${inlineModules(modules)}</script>
<!-- ${licences.join('\n')} -->`;
}
