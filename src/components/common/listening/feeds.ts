import type { SceneErrorCode } from '../../../engine/values/errors.js';
import { runningOutput, wakeOutput } from '../../../engine/sound/output.js';
import { routeMedia } from './media-route.js';

/** Where a feed sends what it finds. */
export interface Inlet {
  readonly signal: AbortSignal;
  /** Takes the node that carries the sound from now on. */
  readonly connect: (node: AudioNode) => void;
  /** Asks for the feed to be polled now. */
  readonly check: () => void;
  /** `problem` completes a sentence about the source. */
  readonly refuse: (code: SceneErrorCode, problem: string) => void;
}

/** Connects its source if it can. Returns whether sound may come without notice, so that polling must go on. */
export type Feed = () => boolean;

export interface Tappable {
  tap(callback: (node: AudioNode) => void): () => void;
}

/** How long the browser gets to start its output, in ms. */
const PATIENCE = 3000;

function tagFeed(audio: Tappable, { signal, connect }: Inlet): Feed {
  signal.addEventListener('abort', audio.tap(connect));
  return () => {
    let isAudible = false;
    audio.tap(() => (isAudible = true))();
    return isAudible;
  };
}

/** It goes to the analyser alone, so a microphone never reaches the speakers. */
function streamFeed(stream: MediaStream, { connect, refuse }: Inlet): Feed {
  let heard: MediaStreamTrack | undefined;
  if (!stream.getAudioTracks().length) refuse('bad-value', 'has no audio track.');
  return () => {
    const track = stream.getAudioTracks().find(({ readyState }) => readyState === 'live');
    const output = runningOutput();
    if (track && !output) wakeOutput();
    if (track && output && track !== heard)
      connect(output.createMediaStreamSource(new MediaStream([(heard = track)])));
    return true;
  };
}

/** How each browser tells whether a file has sound. */
interface SoundTells {
  mozHasAudio?: boolean;
  audioTracks?: { length: number };
  webkitAudioDecodedByteCount?: number;
}

function mediaFeed(media: HTMLMediaElement, inlet: Inlet): Feed {
  const { signal, connect, check, refuse } = inlet;
  let [tried, stream, feed]: [string?, MediaStream?, Feed?] = [];
  let silent: string | undefined;
  let blockedSince: number | undefined;
  media.addEventListener('playing', check, { signal });
  return () => {
    if (media.paused) return false;
    if (media.srcObject instanceof MediaStream) {
      if (stream !== media.srcObject) feed = streamFeed((stream = media.srcObject), inlet);
      tried = undefined;
      return feed!();
    }
    stream = undefined;
    const {
      mozHasAudio,
      audioTracks,
      webkitAudioDecodedByteCount: decoded,
    } = media as HTMLMediaElement & SoundTells;
    if (
      media.currentTime > 0.2 &&
      silent !== media.currentSrc &&
      !(mozHasAudio ?? audioTracks?.length ?? decoded ?? 1)
    ) {
      silent = media.currentSrc;
      refuse('bad-value', 'has no sound track, so there is nothing to show.');
    }
    if (!runningOutput()) {
      wakeOutput();
      if (!media.muted && performance.now() - (blockedSince ??= performance.now()) > PATIENCE) {
        blockedSince = Infinity;
        refuse('asset', 'cannot be analysed until the browser lets Web Audio start. That may take a click.');
      }
    } else if (media.readyState && tried !== media.currentSrc) {
      tried = media.currentSrc;
      blockedSince = undefined;
      void routeMedia(media).then((route) => {
        if (typeof route === 'string') refuse('asset', route);
        else if (route) connect(route);
        else tried = undefined;
      });
    }
    return true;
  };
}

/** `undefined` if the target is nothing that sounds. */
export function feedFor(target: object, inlet: Inlet): Feed | undefined {
  if (target instanceof HTMLMediaElement) return mediaFeed(target, inlet);
  if (target instanceof MediaStream) return streamFeed(target, inlet);
  if ('tap' in target) return tagFeed(target as Tappable, inlet);
  if (!(target instanceof AudioNode && target.numberOfOutputs) || target instanceof AudioDestinationNode)
    return undefined;
  inlet.connect(target);
  return () => true;
}
