import { loadVideo, seek } from '../../engine/assets/video-file.js';
import type { ComponentContext } from '../../engine/scene/context.js';
import { noteSpeaking } from '../../engine/sound/output.js';
import { Wrapper } from '../../engine/scene/wrapper.js';
import { optionalToAwait, quote, sceneError } from '../../engine/values/errors.js';
import { valueTypes } from '../../engine/values/types.js';
import { CanvasSprite } from '../common/canvas-sprite.js';
import { Captions } from '../common/captions.js';
import type { VideoProps } from './component.js';

/** How far, in ms, a playing video may stray from the scene's clock. A seek can be heard. */
const MAX_DRIFT = 300;
/** A file rounds the times of its frames, so a seek to the start of one could land just before it. */
const NUDGE = 0.6;

interface Playback {
  start: number;
  end: number;
  promise: Promise<boolean>;
  resolve(result: boolean): void;
  reject(error: Error): void;
}

interface SavedVideo {
  elapsed: number;
  /** What it was asked to play, unless that is over. */
  range?: { start: number; end?: number };
  isPlaying: boolean;
}

export class VideoWrapper extends Wrapper<CanvasSprite> {
  readonly #context: ComponentContext;
  readonly #captions: Captions;
  readonly #tellTimeline: (() => void) | undefined;
  /** How fast its timeline plays it. */
  #rate = 0;
  #props: VideoProps;
  #url: string | undefined;
  #file = new AbortController();
  #video: HTMLVideoElement | undefined;
  #failure: Error | undefined;
  #playback: Playback | undefined;
  #isPlaying = false;
  #isMuted = false;
  #awaitsAutoplay = false;
  #isBlocked = false;
  /** The place in the clip, as of the scene time `#since`, which is unset while it stands. */
  #place = 0;
  #since: number | undefined;
  #timers: (() => void)[] = [];
  /** The time of the video that was last sought, and of the frame in the texture. */
  #sought = 0;
  #shown: number | undefined;

  constructor(props: VideoProps, context: ComponentContext) {
    super({ name: props.objectName, type: props.type, object: props.parent.addChild(new CanvasSprite()) });
    this.#context = context;
    this.#props = props;
    this.#captions = new Captions(context, () => this.#tellTimeline?.());
    this.#tellTimeline = context.timeSource?.add(context, {
      captions: this.#captions,
      length: () => this.#video && this.#video.duration * 1000,
      show: (time, rate) => {
        const isSteady = rate === this.#rate && Math.abs(time - this.#place) < MAX_DRIFT;
        [this.#place, this.#rate] = [time, rate];
        if (!isSteady) this.#drive();
      },
    });
    this.#captions.use(props.captions);
    context.sound.watchMuted((isMuted) => {
      this.#isMuted = isMuted;
      this.#isBlocked = false;
      this.#drive();
    });
    context.clock.onPauseChange(() => this.#drive());
    context.onBeforeDraw(() => this.#showFrame());
    this.setSrc(props.src);
    if (!this.#tellTimeline)
      context.keep({ save: () => this.#save(), restore: (saved) => this.#restore(saved) });
  }

  /** @internal For a spectrum to listen to. */
  get media(): HTMLVideoElement | undefined {
    return this.#video;
  }

  /** Loads another clip, and stops the one that is playing. */
  setSrc(url: string | undefined): void {
    if (url === this.#url && !this.#failure) return;
    const { assets, whenStarted } = this.#context;
    this.#unload();
    this.#url = url;
    this.#fit();
    if (!url) return;
    const { signal } = (this.#file = new AbortController());
    const fail = (error: Error): void => {
      if (signal.aborted) return;
      this.#context.report('asset', error.message);
      this.#playback?.reject(error);
      this.#unload();
      this.#failure = error;
    };
    const loaded = (video: HTMLVideoElement): void => {
      if (signal.aborted) return;
      this.#video = video;
      video.onerror = () => fail(sceneError('asset', `The video ${quote(url)} broke off.`));
      this.#fit();
      this.#run(this.#isPlaying);
      this.#tellTimeline?.();
    };
    void assets.track(loadVideo(assets.resolve(url), signal).then(loaded, fail));
    this.#awaitsAutoplay = true;
    whenStarted(() => !signal.aborted && this.#awaitsAutoplay && this.#autoplay());
  }

  /** Plays on, or plays a range in milliseconds. Resolves `true` at the end, and `false` if it is stopped. */
  play(range?: { start?: number; end?: number }): Promise<boolean> {
    const [start, end] = [range?.start ?? 0, range?.end].map((time) =>
      time == null ? Infinity : (valueTypes.duration.read(time) ?? NaN),
    );
    let error = this.#failure;
    if (!error) {
      if (!this.#url) error = sceneError('asset', 'play() needs a src.');
      else if (this.#tellTimeline) error = sceneError('bad-value', 'It follows its timeline. Play that.');
      else if (!(start >= 0 && end >= start))
        error = sceneError('bad-value', `play: ${quote(range)} is not a range. Try {start: 0, end: 1500}.`);
      if (error) this.#context.report(this.#url ? 'bad-value' : 'asset', error.message);
    }
    if (error) return optionalToAwait(Promise.reject(error));

    if (!this.#playback || (range?.start ?? range?.end) != null) {
      this.#settle(false);
      const playback = { start, end } as Playback;
      playback.promise = optionalToAwait(
        new Promise((resolve, reject) => Object.assign(playback, { resolve, reject })),
      );
      this.#playback = playback;
      this.#place = start;
    }
    this.#isBlocked = false;
    this.#run(true);
    return this.#playback.promise;
  }

  /** Holds the frame. `play()` goes on from there. */
  pause(): void {
    this.#run(false);
  }

  /** Pauses and rewinds. */
  stop(): void {
    this.#settle(false);
    if (!this.#tellTimeline) this.#place = 0;
  }

  /** Plays again from the beginning. */
  resetVideo(): void {
    void this.play({ start: 0 });
  }

  override onPropsChange(props: VideoProps): void {
    const hadAutoplay = this.#props.autoplay;
    this.#props = props;
    this.#captions.use(props.captions);
    this.#tellTimeline?.();
    this.#fit();
    this.#drive();
    if (!hadAutoplay && this.#url) this.#autoplay();
  }

  override onDestroy(): void {
    this.#unload();
  }

  get #now(): number {
    return this.#place + (this.#since === undefined ? 0 : this.#context.clock.now - this.#since);
  }

  #save(): SavedVideo | undefined {
    const playback = this.#playback;
    const range = playback && {
      start: playback.start,
      end: playback.end < Infinity ? playback.end : undefined,
    };
    const isUntouched = !range && !this.#place && (this.#awaitsAutoplay || !this.#props.autoplay);
    return isUntouched ? undefined : { elapsed: this.#now, range, isPlaying: this.#isPlaying };
  }

  #restore({ elapsed, range, isPlaying }: SavedVideo): Promise<boolean> | undefined {
    const playing = range && this.play(range);
    this.#awaitsAutoplay = false;
    this.#place = Number(elapsed) || 0;
    this.#run(isPlaying && Boolean(this.#playback));
    return playing;
  }

  #autoplay(): void {
    this.#awaitsAutoplay = false;
    if (this.#props.autoplay && !this.#context.clock.reducesMotion && !this.#tellTimeline) void this.play();
  }

  #unload(): void {
    this.stop();
    this.#file.abort();
    this.#video = this.#failure = this.#shown = undefined;
    this.#sought = 0;
    this.object.release();
  }

  #fit(): void {
    const { videoWidth = 0, videoHeight = 0 } = this.#video ?? {};
    const ratio = videoWidth / videoHeight || 16 / 9;
    const { height: given, width = given === undefined ? videoWidth : given * ratio } = this.#props;
    this.object.cover({ x: 0, y: 0, width, height: given ?? width / ratio });
  }

  #settle(hasEnded: boolean): void {
    this.#run(false);
    this.#playback?.resolve(hasEnded);
    this.#playback = undefined;
    this.#context.sound.showCues();
  }

  /** Starts or stops the clip's time, which is the scene's. The video element only follows it. */
  #run(isPlaying: boolean): void {
    const { clock, emit, sound } = this.#context;
    this.#place = this.#now;
    this.#since = undefined;
    this.#isPlaying = isPlaying;
    for (const cancel of this.#timers.splice(0)) cancel();
    if (isPlaying && this.#video) {
      const { start, end } = this.#playback!;
      const last = Math.min(end, this.#video.duration * 1000);
      const finish = (): void => {
        const repeats = this.#props.loop && last > start;
        this.#since = undefined;
        this.#place = repeats ? start : last;
        if (repeats) return this.#run(true);
        this.#settle(true);
        emit('scene-video-end');
      };
      this.#since = clock.now;
      this.#timers = [
        clock.after(last - this.#place, finish),
        clock.onFrame(() => sound.showCues(this.#captions.cues, this.#now)),
      ];
    }
    this.#drive();
  }

  get #isLive(): boolean {
    return (this.#since !== undefined || this.#rate > 0) && !this.#context.clock.paused;
  }

  #drive(): void {
    const video = this.#video;
    if (!video) return;
    video.volume = this.#props.volume;
    video.playbackRate = this.#rate || 1;
    video.muted = this.#isMuted || this.#isBlocked;
    video.onplay =
      video.onpause =
      video.onemptied =
      video.onvolumechange =
        () => noteSpeaking(video, !video.paused && !video.muted);
    this.#context.invalidate();
    if (!this.#isLive) return video.pause();
    this.#seek(video.paused ? 50 : MAX_DRIFT);
    video.play().catch((error: Error) => {
      if (error.name !== 'NotAllowedError' || video.muted) return;
      this.#isBlocked = true;
      this.#drive();
    });
  }

  #seek(tolerance: number): void {
    const video = this.#video!;
    const time = this.#now;
    if (Math.abs(video.currentTime * 1000 - time) <= tolerance) return;
    const seeked = seek(video, (time + NUDGE) / 1000, this.#file.signal).then(
      () => (this.#shown = undefined),
    );
    // A scene that stands waits for its frame; one that runs does not.
    if (this.#isLive) seeked.catch(() => undefined);
    else void this.#context.assets.track(seeked);
  }

  /** Seeking waits until here, so that `advance` decodes only the frame that it ends on. */
  #showFrame(): void {
    const video = this.#video;
    if (!video?.videoWidth) return;
    if (this.#isLive) {
      this.#sought = NaN;
      if (video.readyState > 2) this.#seek(MAX_DRIFT);
    } else if (this.#sought !== this.#now) {
      this.#sought = this.#now;
      this.#seek(1);
    }
    if (video.seeking || video.readyState < 2 || video.currentTime === this.#shown) return;
    this.#shown = video.currentTime;
    const pen = this.object.pen ?? this.object.renew(video.videoWidth, video.videoHeight);
    pen.globalCompositeOperation = 'copy';
    pen.drawImage(video, 0, 0, pen.canvas.width, pen.canvas.height);
    this.object.texture.source.update();
  }
}
