import type { NodeContext } from '../scene/node-context.js';
import { optionalToAwait } from '../values/errors.js';
import type { Mixer } from './mixer.js';
import type { SoundCue, SoundOptions, SoundPlayback } from './playback.js';

/** A component's sounds. A failure is reported and rejects. A rebuild or removal stops them. */
export interface SceneSound {
  /** Resolves with true at the end, and with false if it is stopped or replaced. */
  readonly play: (url: string, options?: SoundOptions) => Promise<boolean>;
  /** Like `play`, with a handle on the sound. */
  readonly start: (url: string, options?: SoundOptions) => SoundPlayback;
  /** Keeps a file ready until removal, or until `signal` aborts. Resolves with its length in milliseconds. */
  readonly preload: (url: string, options?: { signal?: AbortSignal }) => Promise<number>;
  /** For sound made elsewhere: gives the player's `muted` now and on each change. Returns a function that stops it. */
  readonly watchMuted: (callback: (isMuted: boolean) => void) => () => void;
  /** @internal For sound made elsewhere: shows the captions that are due at a time. */
  readonly showCues: (cues?: readonly SoundCue[], time?: number) => void;
}

export function nodeSound(context: NodeContext, mixer: Mixer): SceneSound {
  let reported: Error | undefined;
  const report = (error: Error): void => {
    // A preload and the plays that wait for it fail as one.
    if (error !== reported) context.report('asset', (reported = error).message);
  };

  const start: SceneSound['start'] = (url, options) => {
    const signal = context.isDisposed ? context.signal : options?.signal;
    const playback = mixer.start(context.assets.resolve(url), { ...options, signal });
    const disown = context.own(() => playback.stop());
    void playback.finished.catch(report).then(disown);
    return playback;
  };

  context.own(() => mixer.showCues(context));

  return {
    start,
    showCues: (cues, time) => mixer.showCues(context, cues, time),
    watchMuted: (callback) => context.own(mixer.watchMuted(callback)),
    play: (url, options) => start(url, options).finished,
    preload(url, { signal } = {}) {
      const hold = new AbortController();
      const release = context.own(() => hold.abort());
      if (signal?.aborted) release();
      signal?.addEventListener('abort', release, { signal: hold.signal });
      const length = mixer.preload(context.assets.resolve(url), hold.signal);
      length.catch((error: Error) => hold.signal.aborted || report(error));
      return optionalToAwait(length);
    },
  };
}
