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
}

export interface Atlas {
  image?: string;
  frames: AtlasFrame[];
  animations: Record<string, readonly (number | string)[]>;
}

interface AtlasFile {
  frames?: AtlasFrame[] | Record<string, AtlasFrame>;
  textures?: (AtlasFile & { image?: string })[];
  animations?: Atlas['animations'];
  meta?: { image?: string; frameTags?: { name: string; from: number; to: number; direction?: string }[] };
}

/** Throws an error that says what is wrong with the file. */
export function readAtlas(json: unknown): Atlas {
  const file = (json ?? {}) as AtlasFile;
  const listed = file.frames ?? file.textures?.[0]?.frames ?? [];
  const frames = Array.isArray(listed)
    ? listed
    : Object.entries(listed).map(([filename, frame]) => ({ ...frame, filename }));
  if (!frames.length) throw new Error('it has no "frames"');
  frames.forEach((entry, i) => {
    const { x, y, w, h } = entry?.frame ?? {};
    if (![x, y, w, h].every((value) => Number.isFinite(value) && value >= 0))
      throw new Error(`frame ${entry?.filename ?? i} lacks x, y, w or h`);
  });

  const animations = Object.entries(file.animations ?? {}).filter(([, list]) => Array.isArray(list));
  for (const { name, from, to, direction = '' } of file.meta?.frameTags ?? []) {
    const run = [...frames.keys()].slice(from, to + 1);
    if (direction.includes('reverse')) run.reverse();
    animations.push([name, direction.includes('pingpong') ? [...run, ...run.slice(1, -1).reverse()] : run]);
  }
  return {
    image: file.meta?.image ?? file.textures?.[0]?.image,
    frames,
    animations: Object.fromEntries(animations),
  };
}

export async function loadAtlas(url: string, signal: AbortSignal): Promise<Atlas> {
  const response = await fetch(url, { signal }).catch((error: unknown) => {
    if (signal.aborted || !url.startsWith('file:')) throw error;
    throw new Error(
      'browsers do not let a page read file: URLs. Serve the page over HTTP, or use a data: URL',
    );
  });
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  const atlas = readAtlas(await response.json());
  // Nothing is relative to a data: or blob: URL.
  if (atlas.image && !/^(data|blob):/.test(url)) atlas.image = new URL(atlas.image, response.url || url).href;
  return atlas;
}
