// Makes sounds for films, and reads films back with ffmpeg.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';

const run = (program, options, file, more = '') =>
  execFileSync(program, ['-v', 'error', ...options.split(' '), file, ...more.split(' ').filter(Boolean)], {
    maxBuffer: 2 ** 28,
  });

/** A WAV file of a tone at half of full scale. */
export const tone = (seconds) =>
  run('ffmpeg', '-f lavfi -i', `aevalsrc=0.5*sin(2*PI*880*t):d=${seconds}`, '-f wav -');

export const streamsOf = (file) => JSON.parse(run('ffprobe', '-of json -show_streams -i', file)).streams;

/** Each frame has `at(x, y)`, which gives `[red, green, blue]`, and `data`. */
export function framesOf(file) {
  const { width, height } = streamsOf(file).find(({ codec_type: type }) => type === 'video');
  const all = run('ffmpeg', '-i', file, '-vsync passthrough -f rawvideo -pix_fmt rgb24 -');
  const size = 3 * width * height;
  return Array.from({ length: all.length / size }, (_, i) => {
    const data = all.subarray(i * size, (i + 1) * size);
    return {
      data,
      width,
      height,
      at: (x, y) => [...data.subarray(3 * (y * width + x), 3 * (y * width + x + 1))],
    };
  });
}

/** The times at which its left channel starts and stops, in ms, and `peak(from, to)`. */
export function soundOf(file) {
  const samples = new Float32Array(
    new Uint8Array(run('ffmpeg', '-i', file, '-af pan=mono|c0=c0 -ar 48000 -f f32le -')).buffer,
  );
  const peak = (from, to) =>
    samples.subarray(48 * from, 48 * to).reduce((most, sample) => Math.max(most, Math.abs(sample)), 0);
  const edges = [];
  for (let time = 0; 48 * time < samples.length; time++)
    if (peak(time, time + 1) > 0.05 === (edges.length % 2 === 0)) edges.push(time);
  return { edges, peak };
}

export function assertNear(found, expected, tolerance) {
  const isNear =
    found.length === expected.length && expected.every((value, i) => Math.abs(value - found[i]) <= tolerance);
  assert.ok(isNear, `${found} is not ${expected}`);
}

/** Where the first dark pixel of a row is. */
export const edgeOf = (frame, y) =>
  Array.from({ length: frame.width }, (_, x) => frame.at(x, y)[1]).findIndex((green) => green < 128);

/** A black square that moves 4 units in each frame at 30 a second, above a patch of colour. */
export const SLIDE = `<scene-rect y="60" width="160" height="36" fill="rgb(200 120 40)"></scene-rect>
  <scene-rect width="20" height="40" fill="black"><scene-tween duration="1s" to="x: 120"></scene-tween></scene-rect>`;
