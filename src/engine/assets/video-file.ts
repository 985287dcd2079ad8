import { quote, sceneError } from '../values/errors.js';
import { fileRefusal } from '../values/urls.js';

/** Waits for an event of a video. Rejects if the video fails or `signal` aborts first. */
export function eventOf(video: HTMLVideoElement, type: string, signal: AbortSignal): Promise<void> {
  const done = new AbortController();
  return new Promise<void>((resolve, reject) => {
    signal.throwIfAborted();
    video.addEventListener(type, () => resolve(), done);
    video.addEventListener('error', reject, done);
    signal.addEventListener('abort', reject, done);
  }).finally(() => done.abort());
}

/** Waits for an event and for its frame, which on a busy machine comes later. A hidden page never says when. */
async function show(
  video: HTMLVideoElement,
  type: string,
  signal: AbortSignal,
  patience: number,
): Promise<void> {
  const shown = new Promise((resolve) => video.requestVideoFrameCallback?.(resolve) ?? resolve(0));
  await eventOf(video, type, signal);
  const wait = document.hidden || !video.videoWidth ? 0 : patience;
  await Promise.race([shown, new Promise((resolve) => setTimeout(resolve, wait))]);
}

export function seek(video: HTMLVideoElement, seconds: number, signal: AbortSignal): Promise<void> {
  video.currentTime = seconds;
  return show(video, 'seeked', signal, 200);
}

/** Gives a video that has its first frame, knows its length and can seek. `signal` releases it. */
export async function loadVideo(url: string, signal: AbortSignal): Promise<HTMLVideoElement> {
  const video = Object.assign(document.createElement('video'), {
    crossOrigin: 'anonymous',
    preload: 'auto',
    playsInline: true,
  });
  let copy = '';
  signal.addEventListener('abort', () => {
    video.removeAttribute('src');
    video.load();
    URL.revokeObjectURL(copy);
  });
  const open = (src: string): Promise<void> => {
    video.src = src;
    video.load();
    return show(video, 'loadeddata', signal, 1000);
  };
  try {
    await open(url);
    if (!video.seekable.length || !video.seekable.end(0) || video.duration === Infinity) {
      // The server does not send ranges, so only a copy can seek.
      const file = await (await fetch(url, { signal })).blob();
      signal.throwIfAborted();
      await open((copy = URL.createObjectURL(file)));
    }
    if (video.duration === Infinity) {
      // A browser's own recording does not state its length until its end has been read.
      for (const time of [1e9, 0]) {
        video.currentTime = time;
        await eventOf(video, 'seeked', signal);
      }
    }
    return video;
  } catch (cause) {
    throw sceneError(
      'asset',
      `Cannot play the video ${quote(url)}. ${fileRefusal(url) ?? 'Check the URL, its CORS headers and its format.'}`,
      cause,
    );
  }
}
