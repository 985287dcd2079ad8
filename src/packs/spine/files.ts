import {
  AtlasAttachmentLoader,
  SkeletonJson,
  TextureAtlas,
  TextureFilter,
  type SkeletonData,
} from '@esotericsoftware/spine-core';
import { loadError, messageOf, type Picture } from '../../sdk/standalone.js';
import type { RigHost } from './contract.js';
import { upgradeSkeleton } from './upgrade/index.js';

/** A skeleton's files, read. Objects that show the same ones share them. */
export interface SkeletonFiles {
  readonly data: SkeletonData;
  readonly scalesWithoutSkew: boolean;
}

/** By the first page of their atlas, which lasts as long as any object holds it, and then by their text. */
const known = new WeakMap<object, Map<string, SkeletonFiles>>();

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

/** A page's name is a file's, in which `#` and a lone `%` are letters. */
const asPath = (name: string): string =>
  /^[a-z]+:/i.test(name) ? name : name.replace(/#|%(?![\da-f]{2})|\?(?!\w+=)/gi, encodeURIComponent);

function readSkeleton(url: string, json: string, atlas: TextureAtlas): SkeletonFiles {
  let file: { bones?: unknown } | null;
  try {
    file = JSON.parse(json) as typeof file;
  } catch {
    throw loadError(url, 'It is not JSON. Export the skeleton from Spine as JSON, not as binary.');
  }
  if (!Array.isArray(file?.bones)) throw loadError(url, 'It is not a Spine skeleton: it has no bones.');
  try {
    const rules = upgradeSkeleton(file);
    return { ...rules, data: new SkeletonJson(new AtlasAttachmentLoader(atlas)).readSkeletonData(file) };
  } catch (error) {
    throw loadError(url, `The skeleton is broken: ${messageOf(error)}`);
  }
}

/** Loads a skeleton, its atlas and the atlas's pages, and keeps them until the host's signal aborts. */
export async function loadFiles(
  { context: { assets }, signal, isPremultiplied }: RigHost,
  url: string,
  givenAtlasUrl?: string,
): Promise<SkeletonFiles & { pages: Picture[] }> {
  const atlasUrl = givenAtlasUrl || url.replace(/(\.[^./?#]*)?(?=[?#]|$)/, '.atlas');
  const read = async (address: string): Promise<string> => {
    const text = await assets.text(address, { signal, quiet: true });
    if (/^\s*</.test(text)) throw loadError(address, 'The server sent a web page instead.');
    return text;
  };
  const texts = [read(url), read(atlasUrl)];
  // When both are missing, the skeleton is the one to name.
  texts[1].catch(() => undefined);
  const [json, atlasText] = [await texts[0], await texts[1]];
  signal.throwIfAborted();

  const atlas = new TextureAtlas(atlasText);
  const base = /^(data|blob):/.test(atlasUrl) ? assets.resolve('.') : atlasUrl;
  const pages = atlas.pages.map(({ name }) => assets.picture(new URL(asPath(name), base).href));
  signal.addEventListener('abort', () => pages.forEach((page) => assets.release(page)));
  await Promise.all(pages.map((page) => page.loaded));
  signal.throwIfAborted();

  atlas.pages.forEach(({ name, pma, minFilter, magFilter }, i) => {
    const { source } = pages[i].texture!;
    // Before 4.0 an atlas could not say so, and the editor's own examples put it in the name.
    const isPma = pma || isPremultiplied || /[-_.]pma\d*\.\w+$/i.test(name);
    if (isPma && source.alphaMode !== 'premultiplied-alpha') {
      source.alphaMode = 'premultiplied-alpha';
      source.update();
    }
    // Regions that were not packed for mipmaps would bleed into each other.
    if (minFilter === TextureFilter.Linear || minFilter === TextureFilter.Nearest)
      source.autoGenerateMipmaps = false;
    if (magFilter === TextureFilter.Nearest) source.style.magFilter = 'nearest';
  });
  const [holder = atlas] = pages;
  const shared = known.get(holder) ?? new Map<string, SkeletonFiles>();
  const key = atlasText + json;
  if (!shared.has(key)) {
    bindRegions(atlas, pages);
    known.set(holder, shared.set(key, readSkeleton(url, json, atlas)));
  }
  return { ...shared.get(key)!, pages };
}
