// Makes the packages of the `pack` command, with the web server in place of a disk.
import { useDisk } from '../../delivery/disk.js';
import { resolve } from 'pathe';
import { contentsOf, makePackage, type Package } from '../../delivery/pack/package.js';
import type { Page } from '../../delivery/page/page.js';
import { toUrl } from '../../delivery/page/urls.js';
import { findKit } from './kit.js';
import { pageOf } from './playable.js';

const KIT = '/.kit/';

async function download(url: string): Promise<Uint8Array<ArrayBuffer> | undefined> {
  const response = await fetch(url, { cache: 'no-cache' });
  // Some servers answer with their front page for whatever they lack.
  const isStandIn = response.headers.get('content-type')?.includes('text/html') && !/\.html?$/i.test(url);
  return response.ok && !isStandIn ? new Uint8Array(await response.arrayBuffer()) : undefined;
}

export async function packageOf(
  text: string,
  name: string,
  target: string,
  given: string | undefined,
  base = document.baseURI,
): Promise<Package> {
  const [kit, files, wanted] = [
    await findKit(given),
    new Map<string, Uint8Array<ArrayBuffer> | undefined>(),
    new Set<string>(),
  ];
  const folder = decodeURIComponent(new URL('.', base).pathname);
  const isFile = (path: string): boolean =>
    files.has(path) ? files.get(path) !== undefined : Boolean(wanted.add(path));
  const readBytes = (path: string): Uint8Array<ArrayBuffer> => {
    if (!isFile(path)) throw new Error(`Cannot open "${path.replace(KIT, kit)}".`);
    return files.get(path) ?? new Uint8Array();
  };
  const urlOf = (path: string): string =>
    path.startsWith(KIT) ? kit + path.slice(KIT.length) : new URL(toUrl(path), base).href;
  const prepare = (paths: string[]): Promise<unknown> =>
    Promise.all(
      paths
        .filter((path) => !files.has(path))
        .map(async (path) => files.set(path, await download(urlOf(path)))),
    );
  const freshPage = (): Page => {
    useDisk({ kit: KIT, isFile, readBytes, namesIn: () => undefined, prepare });
    return pageOf(text, `${folder}${name}.html`);
  };
  // A disk answers at once, and a server does not. So the page is read again until it asks for no new file.
  do {
    await prepare([...wanted]);
    wanted.clear();
    await contentsOf(freshPage(), `${name}.html`, target, resolve(folder)).catch(() => undefined);
  } while (wanted.size);
  return makePackage(freshPage(), `${name}.html`, target, { root: folder });
}
