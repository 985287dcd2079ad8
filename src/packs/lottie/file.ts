// Reads a .json or .lottie file, which is untrusted: what it names outside itself is left out.
import { unzipSync } from 'fflate';
import { isRecord, messageOf, sceneError } from '../../sdk/index.js';
import { decodeText } from '../../sdk/internal.js';
import { prune, type Json } from './prune.js';

export const MOST_BYTES = 50_000_000;

export interface LottieFile {
  data: Json;
  width: number;
  height: number;
  fps: number;
  /** The file's number for its first frame, and how many it has. */
  first: number;
  frames: number;
  /** Counted from its first frame. */
  markers: Map<string, [from: number, to: number]>;
  pictures: Map<string, ImageBitmap>;
  /** What it has that is not drawn. */
  lacks: Set<string>;
}

type Files = Record<string, Uint8Array<ArrayBuffer> | undefined>;

const parse = (bytes: Uint8Array): unknown => JSON.parse(decodeText(bytes.slice().buffer));
const listOf = (value: unknown): Json[] => (Array.isArray(value) ? value.filter(isRecord) : []);

function unpack(bytes: Uint8Array, tooLarge: () => Error): { data: unknown; files: Files } {
  if (bytes[0] !== 0x50 || bytes[1] !== 0x4b) return { data: parse(bytes), files: {} };
  let size = 0;
  const filter = ({ originalSize }: { originalSize: number }): boolean => {
    if ((size += originalSize + 1000) > MOST_BYTES) throw tooLarge();
    return true;
  };
  const files = unzipSync(bytes, { filter }) as Files;
  const manifest = (files['manifest.json'] ? parse(files['manifest.json']) : {}) as Json;
  const id =
    (manifest.initial as Json | undefined)?.animation ??
    manifest.activeAnimationId ??
    listOf(manifest.animations)[0]?.id;
  const names = Object.keys(files).filter((name) => /^(a|animations)\/.*\.json$/.test(name));
  const name = names.find((each) => each.endsWith(`/${String(id)}.json`)) ?? names[0];
  if (!name) throw new Error('it holds no animation');
  return { data: parse(files[name]!), files };
}

async function readPictures(assets: Json[], files: Files): Promise<Map<string, ImageBitmap>> {
  const pictures = new Map<string, ImageBitmap>();
  for (const { id, p: path } of assets) {
    if (typeof path !== 'string') continue;
    try {
      const [, encoded] = /^data:[^,]*;base64,(.*)$/s.exec(path) ?? [];
      const name = path.split('/').pop()!;
      const bytes = encoded
        ? Uint8Array.from(atob(encoded), (letter) => letter.charCodeAt(0))
        : (files[`images/${name}`] ?? files[`i/${name}`]);
      if (bytes) pictures.set(String(id), await createImageBitmap(new Blob([bytes])));
    } catch {
      // Its layers are left out, and reported.
    }
  }
  return pictures;
}

/** `subject` starts a sentence about the file. */
export async function readLottie(buffer: ArrayBuffer, subject: string): Promise<LottieFile> {
  const limit = (what: string): Error => sceneError('limit', `${subject} ${what}.`);
  const tooLarge = (): Error => limit(`holds more than ${MOST_BYTES / 1e6} MB`);
  if (buffer.byteLength > MOST_BYTES) throw tooLarge();
  let data: unknown;
  let files: Files | undefined;
  try {
    ({ data, files } = unpack(new Uint8Array(buffer), tooLarge));
  } catch (error) {
    throw (error as { code?: unknown }).code === 'limit'
      ? error
      : sceneError('asset', `${subject} is not a Lottie file: ${messageOf(error)}`, error);
  }
  const [width, height, fps, first, last] = ['w', 'h', 'fr', 'ip', 'op'].map((key) =>
    Number(isRecord(data) ? (data[key] ?? 0) : NaN),
  );
  if (
    !isRecord(data) ||
    !Array.isArray(data.layers) ||
    ![width, height, fps, last - first].every((each) => each > 0 && each < Infinity)
  )
    throw sceneError(
      'asset',
      `${subject} is not a Lottie file: it needs "layers", a size, a frame rate and a length.`,
    );
  const pictures = await readPictures(listOf(data.assets), files);
  const markers: LottieFile['markers'] = new Map();
  for (const { cm: name, tm: time, dr: length } of listOf(data.markers))
    markers.set(String(name).trim(), [Number(time) - first || 0, Number(time) - first + Number(length) || 0]);
  const lacks = prune(data, pictures, limit);
  return {
    data: { v: '5.7.0', ...data, markers: undefined },
    width,
    height,
    fps,
    first,
    frames: last - first,
    markers,
    pictures,
    lacks,
  };
}
