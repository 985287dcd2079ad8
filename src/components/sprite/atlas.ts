// Loaded on demand, so it imports nothing at run time.

export interface AtlasBox {
  x: number;
  y: number;
  w: number;
  h: number;
}

/** A frame as TexturePacker and Aseprite both write it. */
export interface AtlasFrame {
  filename?: string;
  frame: AtlasBox;
  rotated?: boolean;
  spriteSourceSize?: AtlasBox;
  sourceSize?: Pick<AtlasBox, 'w' | 'h'>;
  duration?: number;
  /** Fractions of `sourceSize`. */
  pivot?: { x: number; y: number };
  anchor?: { x: number; y: number };
  /** Which of the atlas's pictures it is on. */
  page?: number;
  /** The picture's pixels for each scene unit. */
  scale?: number;
}

export interface Atlas {
  /** For each page, the URLs that its name may mean. */
  images: string[][];
  frames: AtlasFrame[];
  animations: Record<string, readonly (number | string)[]>;
}

interface AtlasFile {
  frames?: AtlasFrame[] | Record<string, AtlasFrame>;
  textures?: (AtlasFile & { image?: string; scale?: unknown })[];
  animations?: Atlas['animations'];
  meta?: {
    image?: string;
    scale?: unknown;
    related_multi_packs?: string[];
    frameTags?: { name: string; from: number; to: number; direction?: string }[];
  };
}

const textOf = (value: unknown): string | undefined =>
  typeof value === 'string' || typeof value === 'number' ? `${value}` : undefined;
const listOf = <Item>(value: Item[] | undefined): Item[] =>
  Array.isArray(value) ? value.filter(Boolean) : [];

/** Aseprite's tags go by its timeline, from which an export may have left empty frames out. */
function timelineOf(frames: AtlasFrame[], last: number): number[] {
  const numbers = frames.map(({ filename }) => Number(/(\d+)(\.[a-z]\w*)?$/i.exec(String(filename))?.[1]));
  const isRising = numbers.every((number, i) => number > (numbers[i - 1] ?? -1));
  const hasGaps = numbers.at(-1)! - numbers[0] >= numbers.length || last >= numbers.length;
  return isRising && hasGaps ? numbers : [...frames.keys()];
}

/** A name in an atlas is a file's, in which `#`, `?` and `%` are letters. Failing that, it is taken as a URL. */
function urlsOf(name: unknown, base: string | undefined): string[] {
  if (typeof name !== 'string' || !name) return [];
  const file = /^[a-z]+:/i.test(name) ? name : name.replace(/[#?%]/g, encodeURIComponent);
  return [...new Set([file, name])].map((each) => (base ? new URL(each, base).href : each));
}

/** Reads the files of one atlas. Throws an error that says what is wrong with them. */
export function readAtlas(files: unknown[], base?: string): Atlas {
  const all = files.map((json) => (json ?? {}) as AtlasFile);
  const pages = all.flatMap((file) =>
    file.frames ? { ...file.meta, frames: file.frames } : listOf(file.textures),
  );
  const frames = pages.flatMap(({ frames: listed, scale }, page) =>
    Object.entries(listed ?? []).map(([key, entry]: [string, AtlasFrame]) => ({
      ...entry,
      filename: Array.isArray(listed) ? textOf(entry?.filename) : key,
      page,
      scale: Number(textOf(scale)) > 0 ? Number(textOf(scale)) : 1,
    })),
  );
  if (!frames.length) throw new Error('it has no "frames"');
  frames.forEach((entry, i) => {
    const { x, y, w, h } = entry.frame ?? {};
    if (![x, y, w, h].every((value) => Number.isFinite(value) && value >= 0))
      throw new Error(`frame ${entry.filename ?? i} lacks x, y, w or h`);
  });

  const animations = all
    .flatMap((file) => Object.entries(file.animations ?? {}))
    .filter(([, list]) => Array.isArray(list));
  const tags = listOf(all[0].meta?.frameTags).filter(
    ({ name, from, to }) => textOf(name) && [from, to].every(Number.isFinite),
  );
  const timeline = timelineOf(
    frames,
    tags.reduce((last, { to }) => Math.max(last, to), 0),
  );
  for (const { name, from, to, direction } of tags) {
    const run = [...frames.keys()].filter((i) => timeline[i] >= from && timeline[i] <= to);
    if (/reverse/.test(textOf(direction)!)) run.reverse();
    animations.push([
      name,
      /pingpong/.test(textOf(direction)!) ? [...run, ...run.slice(1, -1).reverse()] : run,
    ]);
  }
  return {
    images: pages.map(({ image }) => urlsOf(image, base)),
    frames,
    animations: Object.fromEntries(animations),
  };
}

async function download(url: string, signal: AbortSignal): Promise<[json: unknown, url: string]> {
  const response = await fetch(url, { signal }).catch((error: unknown) => {
    if (signal.aborted || !url.startsWith('file:')) throw error;
    throw new Error(
      'browsers do not let a page read file: URLs. Serve the page over HTTP, or use a data: URL',
    );
  });
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  return [await response.json(), response.url || url];
}

export async function loadAtlas(url: string, signal: AbortSignal): Promise<Atlas> {
  const [json, found] = await download(url, signal);
  // Nothing is relative to a data: or blob: URL.
  const base = /^(data|blob):/.test(url) ? undefined : found;
  const related = listOf((json as AtlasFile | null)?.meta?.related_multi_packs).flatMap(
    (name) => urlsOf(name, base)[0] ?? [],
  );
  const others = await Promise.all(related.map(async (each) => (await download(each, signal))[0]));
  return readAtlas([json, ...others], base);
}
