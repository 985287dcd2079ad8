// What only the text of an SVG file can tell. Few pictures need it. Loaded on demand, so it imports nothing.

const ROOT = /<svg\b[^>]*>/;

const read = async (url: string, signal: AbortSignal): Promise<string> =>
  (await fetch(url, { signal })).text();

const asUrl = (text: string, like: string): string =>
  `data:image/svg+xml,${encodeURIComponent(text)}${/#.*/.exec(like)?.[0] ?? ''}`;

/** Chromium lets nobody read the pixels of an SVG with a `<foreignObject>`, unless it is a `data:` URL. */
export async function inlineUrl(url: string, signal: AbortSignal): Promise<string> {
  return asUrl(await read(url, signal), url);
}

/** The width of its `viewBox`, if that is all the size that it has. */
export async function boxWidth(url: string, signal: AbortSignal): Promise<number | undefined> {
  const root = ROOT.exec(await read(url, signal))?.[0] ?? '';
  const box = /\sviewBox\s*=\s*["']([^"']*)/
    .exec(root)?.[1]
    .trim()
    .split(/[\s,]+/);
  return box && !/\s(width|height)\s*=\s*["'][^"'%]*["']/.test(root) ? Number(box[2]) : undefined;
}

/** A sentence, if the URL's fragment picks nothing out of the file. */
export async function fragmentAdvice(url: string, signal: AbortSignal): Promise<string | undefined> {
  const [text, id] = [await read(url, signal), url.split('#')[1]];
  const isView = (text.match(/<view\b[^>]*>/g) ?? []).some((tag) => tag.includes(id));
  if (isView || text.includes(':target') || !text.includes(id)) return undefined;
  return `"#${id}" does not pick that part out of the file, which is shown whole. Name a <view> of the file, or use #svgView(viewBox(x,y,width,height)).`;
}
