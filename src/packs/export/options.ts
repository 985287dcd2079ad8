import { readClockTime } from '../../sdk/internal.js';
import { quote, readNumber, sceneError } from '../../sdk/standalone.js';

export type VideoFormat = 'mp4' | 'webm' | 'gif';

export interface PictureOptions {
  /** The time to show, in milliseconds or as `"2s"`. The default is 0. */
  at?: number | string;
  /** Pixels per scene unit. The default is 1. */
  scale?: number;
}

export interface VideoOptions {
  /** The default is `mp4`. */
  format?: VideoFormat;
  /** Frames per second. The default is 30. */
  fps?: number;
  /** Pixels per scene unit. The default is 1. */
  scale?: number;
  /** The time of the first frame, in milliseconds or as `"2s"`. The default is 0. */
  from?: number | string;
  /** Where it ends. The default is the end of the timeline. */
  to?: number | string;
  /** Stops it. The promise then rejects with the signal's reason. */
  signal?: AbortSignal;
  /** Gets a share from 0 to 1 after each frame. */
  onProgress?: (progress: number) => void;
}

export const MEDIA_TYPES = { mp4: 'video/mp4', webm: 'video/webm', gif: 'image/gif' };

/** Browsers show a GIF that is any faster at a crawl. */
const FASTEST = { mp4: 240, webm: 240, gif: 50 };

const refusal = (name: string, input: unknown, problem: string): Error =>
  sceneError('bad-value', `${name} ${quote(input)} ${problem}.`);

export function readTime(name: string, input: unknown): number | undefined {
  const time = readClockTime(input);
  if (input != null && !(time! >= 0)) throw refusal(name, input, 'is not a time. Try 1500 or "1.5s"');
  return time;
}

export function readScale(input: unknown): number {
  const scale = readNumber(input ?? 1, {});
  if (!(scale! > 0)) throw refusal('scale', input, 'is not a number above 0. Try 2');
  return scale!;
}

export function readFormat(input: unknown = 'mp4'): VideoFormat {
  const format = String(input)
    .trim()
    .toLowerCase()
    .replace(/^(video\/|image\/|\.)/, '');
  if (!Object.hasOwn(MEDIA_TYPES, format)) throw refusal('format', input, 'is not one of mp4, webm and gif');
  return format as VideoFormat;
}

export function readFps(input: unknown, format: VideoFormat): number {
  const fps = readNumber(input ?? 30, {})!;
  if (!(fps >= 0.1 && fps <= FASTEST[format]))
    throw refusal('fps', input, `is not a rate for ${format}. Try 0.1 to ${FASTEST[format]}`);
  return fps;
}
