// Turns files that are dropped, pasted or chosen into objects.
import { messageOf, type Point } from '../../sdk/index.js';
import { decodeText } from '../../sdk/internal.js';
import { mediaTypeOf, toDataUrl } from '../../delivery/pack/media-types.js';
import { innerMatrixOf } from '../canvas/objects.js';
import type { Session } from '../session.js';
import { add, freePlace, insertObject, type Preset } from './insert.js';
import { namer } from './names.js';

/** Keeps a file, and gives the URL to write for it. */
export type StoreFile = (file: File) => Promise<string>;

const MOST_EMBEDDED = 20e6;
/** A photo with a longer side than this is made smaller before it is embedded. */
const LONGEST = 2048;

export const ACCEPTED = {
  picture: 'image/*',
  sound: 'audio/*',
  any: 'image/*,audio/*,video/*,.json,.lottie',
};

async function shrink(file: File): Promise<File> {
  const picture = await createImageBitmap(file);
  const share = LONGEST / Math.max(picture.width, picture.height);
  if (share >= 1) return file;
  const canvas = new OffscreenCanvas(Math.round(picture.width * share), Math.round(picture.height * share));
  Object.assign(canvas.getContext('2d')!, { imageSmoothingQuality: 'high' }).drawImage(
    picture,
    0,
    0,
    canvas.width,
    canvas.height,
  );
  return new File([await canvas.convertToBlob({ type: 'image/jpeg', quality: 0.88 })], file.name);
}

/** With no folder to put it in, a file goes into the page itself. */
export const embedFile: StoreFile = async (given) => {
  const file = mediaTypeOf(given.name) === 'image/jpeg' ? await shrink(given) : given;
  if (file.size > MOST_EMBEDDED)
    throw new Error(
      `It is larger than ${MOST_EMBEDDED / 1e6} MB. Edit with “scene-player edit”, which keeps files beside the page.`,
    );
  return toDataUrl(file.name, new Uint8Array(await file.arrayBuffer()));
};

async function sizeOfPicture(file: File): Promise<[number, number]> {
  const image = Object.assign(new Image(), {
    src: URL.createObjectURL(new Blob([file], { type: mediaTypeOf(file.name) })),
  });
  try {
    await image.decode();
  } catch {
    throw new Error('It is not a picture that this browser can show.');
  } finally {
    URL.revokeObjectURL(image.src);
  }
  return [image.naturalWidth || 300, image.naturalHeight || 150];
}

/** What it is, and the size that it has of itself. */
async function identify(file: File): Promise<{ type: string; size?: [number, number] }> {
  const [kind] = (file.type || mediaTypeOf(file.name)).split('/');
  if (kind === 'image')
    return { type: /svg$/i.test(file.name) ? 'svg' : 'image', size: await sizeOfPicture(file) };
  if (kind === 'audio') return { type: 'audio' };
  if (kind === 'video') return { type: 'video', size: [1920, 1080] };
  if (/\.lottie$/i.test(file.name)) return { type: 'lottie', size: [512, 512] };
  const data =
    /\.json$/i.test(file.name) &&
    (JSON.parse(decodeText(await file.arrayBuffer())) as { layers?: unknown; w: number; h: number } | null);
  if (data && data.layers) return { type: 'lottie', size: [data.w, data.h] };
  throw new Error('It is no picture, SVG, Lottie file, sound or video.');
}

const wordsOf = ({ name }: File): string =>
  name
    .replace(/\.\w+$/, '')
    .replace(/[\s_.-]+/g, ' ')
    .trim();

export async function insertFiles(
  session: Session,
  files: File[],
  store: StoreFile,
  at?: Point,
): Promise<void> {
  const problems: string[] = [];
  const found: { file: File; type: string; size?: [number, number]; src: string }[] = [];
  for (const file of files)
    try {
      found.push({ file, ...(await identify(file)), src: await store(file) });
    } catch (error) {
      problems.push(`“${file.name}” was not added. ${messageOf(error)}`);
    }
  session.edit(() =>
    found.forEach(({ file, type, size, src }, i) => {
      const name =
        wordsOf(file)
          .toLowerCase()
          .replace(/[^\p{L}\p{N}]+/gu, '-') || type;
      if (!size)
        return void add(session, session.scope, type, { id: namer(session)(name), autoplay: true, src });
      const { width: across, height: down } = session.player;
      const share = Math.min(
        (0.42 * across) / size[0],
        (0.66 * down) / size[1],
        type === 'image' ? 1 : Infinity,
      );
      const [width, height] = size.map((side) => Math.max(1, Math.round(side * share)));
      const middle = at ? { x: at.x + 24 * i, y: at.y + 24 * i } : freePlace(session);
      const corner = innerMatrixOf(session.scope).applyInverse({
        x: middle.x - width / 2,
        y: middle.y - height / 2,
      });
      const moves = type === 'lottie' || /\.(gif|apng)$/i.test(file.name);
      const attributes: Preset['attributes'] = () => ({
        ...{
          x: Math.round(corner.x),
          y: Math.round(corner.y),
          width,
          [type === 'image' ? 'alt' : 'label']: wordsOf(file),
        },
        ...{ autoplay: moves || type === 'video' || undefined, loop: type === 'lottie' || undefined, src },
      });
      insertObject(session, { type, attributes }, middle, name);
    }),
  );
  if (problems.length) session.say(problems.join(' '));
}
