import {
  AtlasAttachmentLoader,
  SkeletonJson,
  TextureAtlas,
  TextureFilter,
  type SkeletonData,
} from '@esotericsoftware/spine-core';
import type { Picture } from '../../engine/assets/pictures.js';
import type { RigHost } from '../../components/animation/runtime.js';
import { upgradeSkeleton } from './upgrade/index.js';

/** A skeleton's files, read. Objects that show the same ones share them. */
export interface SkeletonFiles {
  readonly data: SkeletonData;
  readonly scalesWithoutSkew: boolean;
}

interface Download {
  readonly texts: Promise<[json: string, atlas: string]>;
  readonly abort: AbortController;
  holders: number;
  files?: SkeletonFiles;
}

const downloads = new Map<string, Download>();

const failure = (url: string, cause: string): Error =>
  new Error(`Could not load "${url.length > 300 ? `${url.slice(0, 100)}…` : url}". ${cause}`);

async function fetchText(url: string, signal: AbortSignal): Promise<string> {
  const response = await fetch(url, { signal }).catch(() => {
    throw failure(url, 'The network failed, or its server refused CORS.');
  });
  if (!response.ok) throw failure(url, `The server answered ${response.status}.`);
  const text = await response.text();
  if (/^\s*</.test(text)) throw failure(url, 'The server sent a web page instead.');
  return text;
}

async function fetchBoth(url: string, atlasUrl: string, signal: AbortSignal): Download['texts'] {
  const [json, atlas] = [fetchText(url, signal), fetchText(atlasUrl, signal)];
  // When both are missing, the skeleton is the one to name.
  atlas.catch(() => undefined);
  return [await json, await atlas];
}

function holdDownload(url: string, atlasUrl: string, signal: AbortSignal): Download {
  const key = `${url} ${atlasUrl}`;
  const abort = new AbortController();
  const download = downloads.get(key) ?? { texts: fetchBoth(url, atlasUrl, abort.signal), abort, holders: 0 };
  const forget = (): void => void (downloads.get(key) === download && downloads.delete(key));
  downloads.set(key, download);
  download.holders++;
  download.texts.catch(forget);
  // Not at once: a rebuild lets go just before it asks for the same files.
  signal.addEventListener('abort', () =>
    queueMicrotask(() => {
      if (--download.holders) return;
      forget();
      download.abort.abort();
    }),
  );
  return download;
}

/** Each region's `texture` names its page by index, because every object holds its own pictures. */
function bindRegions({ pages }: TextureAtlas, pictures: Picture[]): void {
  pages.forEach((page, index) => {
    // The oldest atlases do not give a page's size.
    page.width ||= pictures[index].width;
    page.height ||= pictures[index].height;
    const source = { page: index };
    for (const region of page.regions) {
      const isTurned = region.degrees === 90;
      region.texture = source;
      region.u = region.x / page.width;
      region.v = region.y / page.height;
      region.u2 = (region.x + (isTurned ? region.height : region.width)) / page.width;
      region.v2 = (region.y + (isTurned ? region.width : region.height)) / page.height;
    }
  });
}

function readSkeleton(url: string, json: string, atlas: TextureAtlas): SkeletonFiles {
  let file: { bones?: unknown } | null;
  try {
    file = JSON.parse(json) as typeof file;
  } catch {
    throw failure(url, 'It is not JSON. Export the skeleton from Spine as JSON, not as binary.');
  }
  if (!Array.isArray(file?.bones)) throw failure(url, 'It is not a Spine skeleton: it has no bones.');
  try {
    const rules = upgradeSkeleton(file);
    return { ...rules, data: new SkeletonJson(new AtlasAttachmentLoader(atlas)).readSkeletonData(file) };
  } catch (error) {
    throw failure(url, `The skeleton is broken: ${(error as Error).message}`);
  }
}

/** Loads a skeleton, its atlas and the atlas's pages, and keeps them until the host's signal aborts. */
export async function loadFiles(
  { context: { assets }, signal }: RigHost,
  url: string,
  givenAtlasUrl?: string,
): Promise<SkeletonFiles & { pages: Picture[] }> {
  const atlasUrl = givenAtlasUrl || url.replace(/(\.[^./?#]*)?(?=[?#]|$)/, '.atlas');
  const download = holdDownload(url, atlasUrl, signal);
  const [json, atlasText] = await download.texts;
  signal.throwIfAborted();

  const atlas = new TextureAtlas(atlasText);
  const base = /^(data|blob):/.test(atlasUrl) ? assets.resolve('.') : atlasUrl;
  const pages = atlas.pages.map(({ name }) => assets.picture(new URL(name, base).href));
  signal.addEventListener('abort', () => pages.forEach((page) => assets.release(page)));
  await Promise.all(pages.map((page) => page.loaded));
  signal.throwIfAborted();

  atlas.pages.forEach(({ pma, minFilter, magFilter }, i) => {
    const { source } = pages[i].texture!;
    if (pma) source.alphaMode = 'premultiplied-alpha';
    // Regions that were not packed for mipmaps would bleed into each other.
    if (minFilter === TextureFilter.Linear || minFilter === TextureFilter.Nearest)
      source.autoGenerateMipmaps = false;
    if (magFilter === TextureFilter.Nearest) source.style.magFilter = 'nearest';
  });
  if (!download.files) {
    bindRegions(atlas, pages);
    download.files = readSkeleton(url, json, atlas);
  }
  return { ...download.files, pages };
}
