import { sceneError, type ScenePlayerElement } from '../../sdk/standalone.js';
import { Mix } from './mix.js';
import {
  MEDIA_TYPES,
  readFormat,
  readFps,
  readScale,
  readTime,
  type PictureOptions,
  type VideoOptions,
} from './options.js';
import { Shoot } from './shoot.js';
import { SAMPLE_RATE, type FilePiece, type Plan, type Writer } from './writer.js';

/** A day. */
const LONGEST = 86_400_000;

let aacEncoder: Promise<void> | undefined;

/** The browser's own AAC encoder, where there is one, delays sound by an amount that it does not tell. */
const useOwnAac = (): Promise<void> =>
  (aacEncoder ??= import('@mediabunny/aac-encoder').then(
    ({ registerAacEncoder }) => registerAacEncoder(),
    (error: unknown) => ((aacEncoder = undefined), Promise.reject(error as Error)),
  ));

async function openWriter(plan: Plan): Promise<Writer> {
  const { format, width, height, sampleRate } = plan;
  if (format === 'gif') return (await import('./gif.js')).openGif(plan);
  if (!globalThis.VideoEncoder)
    throw sceneError(
      'renderer',
      'This browser cannot encode video here. It needs WebCodecs, and https or localhost. A GIF needs neither.',
    );
  const movie = await import('./movie.js');
  if (!(await movie.canEncodePictures(plan))) {
    const other = format === 'mp4' ? 'webm' : 'mp4';
    throw sceneError(
      'limit',
      `This browser cannot encode ${format} at ${width}×${height} and ${plan.fps} fps. Try another scale, or ${other}.`,
    );
  }
  if (sampleRate && format === 'mp4') await useOwnAac();
  if (sampleRate && !(await movie.canEncodeSound(plan)))
    throw sceneError('renderer', `This browser cannot encode the sound of ${format}. Try mp4.`);
  return movie.openMovie(plan);
}

async function record(
  player: ScenePlayerElement,
  options: VideoOptions,
  write: Plan['write'],
): Promise<void> {
  const { signal, onProgress } = options;
  const format = readFormat(options.format);
  const [fps, scale] = [readFps(options.fps, format), readScale(options.scale)];
  const [from = 0, given] = [readTime('from', options.from), readTime('to', options.to)];
  signal?.throwIfAborted();
  const shoot = await Shoot.of(player);
  const to = given ?? shoot.end;
  if (to <= from)
    throw sceneError(
      'bad-value',
      `There is nothing to render: it would start at ${from} ms and end at ${to} ms.`,
    );
  if (to > LONGEST) throw sceneError('limit', 'A film ends within 24 hours.');
  const frames = Math.max(1, Math.ceil(((to - from) * fps) / 1000 - 1e-6));
  const timeOf = (frame: number): number => (frame * 1000) / fps;

  // Video keeps one colour for each two by two pixels.
  const film = await shoot.open(scale, format === 'gif' ? 1 : 2);
  const mix = new Mix(film, shoot.scene);
  let writer: Writer | undefined;
  try {
    const hasSound = format !== 'gif' && (shoot.mayHaveClockSounds || (await mix.hasAny(shoot.sounds)));
    const sampleRate = hasSound ? SAMPLE_RATE : undefined;
    writer = await openWriter({
      format,
      width: film.width,
      height: film.height,
      fps,
      frames,
      sampleRate,
      write,
    });
    await shoot.begin();
    await shoot.advance(from);
    shoot.scene.changed();
    for (let frame = 0; frame < frames; frame++) {
      signal?.throwIfAborted();
      const pixels = await film.draw();
      if (pixels) writer.take(pixels);
      await writer.addFrame(frame);
      const sounds = hasSound ? shoot.sounds : [];
      sounds.push(...(await shoot.advance(from + timeOf(frame + 1))));
      if (hasSound) await writer.addSound(await mix.between(timeOf(frame), timeOf(frame + 1), sounds));
      onProgress?.((frame + 1) / frames);
    }
    signal?.throwIfAborted();
    await writer.finish();
  } finally {
    mix.keepOnly([]);
    await Promise.allSettled([writer?.close()]);
    await shoot.close();
  }
}

/** Renders a scene to an MP4, a WebM or a GIF. Frame n shows it at exactly `from` + n / `fps`. */
export async function renderVideo(player: ScenePlayerElement, options: VideoOptions = {}): Promise<Blob> {
  let file = new Blob();
  await record(player, options, ({ position, data }) => {
    const gap = new Uint8Array(Math.max(0, position - file.size));
    file = new Blob([file.slice(0, position), gap, data, file.slice(position + data.length)]);
    return Promise.resolve();
  });
  return new Blob([file], { type: MEDIA_TYPES[readFormat(options.format)] });
}

/** The same, written as it goes, so that a long film needs no more memory. It closes `file`, or on a failure aborts it. */
export async function streamVideo(
  player: ScenePlayerElement,
  file: WritableStream<FilePiece>,
  options: VideoOptions = {},
): Promise<void> {
  const writer = file.getWriter();
  try {
    await record(player, options, (piece) => writer.write(piece));
  } catch (error) {
    await writer.abort(error);
    throw error;
  }
  await writer.close();
}

/** A PNG of one moment, as a film of the scene would show it. The player is left as it was. */
export async function renderPicture(player: ScenePlayerElement, options: PictureOptions = {}): Promise<Blob> {
  const [at = 0, scale] = [readTime('at', options.at), readScale(options.scale)];
  if (at > LONGEST) throw sceneError('limit', 'A film ends within 24 hours.');
  const shoot = await Shoot.of(player);
  const film = await shoot.open(scale, 1);
  try {
    await shoot.begin();
    await shoot.advance(at);
    await film.draw();
    return await shoot.picture(scale);
  } finally {
    await shoot.close();
  }
}
