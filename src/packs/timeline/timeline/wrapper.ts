import { Wrapper, pixi, type ComponentContext, type SceneError } from '../../../sdk/index.js';
import { onDemand } from '../../../sdk/internal.js';
import * as controlsModule from '../controls/controls.js';
import type { Controls } from '../controls/controls.js';
import { Playhead } from '../playhead.js';
import { Scope } from '../scope.js';
import { watchScroll } from '../scroll.js';
import { Timeline } from '../timeline.js';
import type { TimelineProps } from './component.js';
import { connect } from './members.js';

const controls = onDemand(controlsModule);

/** An outer timeline that has moved further than this in one frame has been sought, in ms. */
const JUMP = 300;

export class TimelineWrapper extends Wrapper {
  readonly #context: ComponentContext;
  readonly #timeline: Timeline;
  readonly #playhead: Playhead;
  readonly #tellOuter: (() => void) | undefined;
  #props: TimelineProps;
  #controls: Controls | undefined;
  #scrolling: AbortController | undefined;
  #progress = 0;

  constructor(props: TimelineProps, context: ComponentContext) {
    const object = props.parent.addChild(new pixi.Container());
    super({ name: props.objectName, type: props.type, object, container: object });
    const { element, signal, timeSource } = (this.#context = context);
    const timeline = (this.#timeline = new Timeline(context));
    const playhead = (this.#playhead = new Playhead(timeline));
    Scope.of(element).film = timeSource ? undefined : playhead.film;
    connect(element, { playhead, seek: (time) => this.seek(time) }, signal);
    if (timeSource) playhead.drivenRate = 0;
    this.#tellOuter = timeSource?.add(context, {
      length: () => timeline.schedule.extent,
      show: (time, rate) => playhead.drive(time, rate, time < playhead.time || time > playhead.time + JUMP),
      inner: {
        sounds: () => timeline.sounds(),
        hasCaptions: () => timeline.media.some(({ hasCaptions }) => hasCaptions),
      },
    });
    playhead.onChange = () => this.#controls?.update();
    timeline.onSchedule = () => {
      this.#tellOuter?.();
      if (this.#scrolling) queueMicrotask(() => this.#followScroll());
    };
    this.onPropsChange((this.#props = props));
  }

  /** @internal For the editor. */
  get schedule(): Timeline['schedule'] {
    return this.#timeline.schedule;
  }

  /** Plays on, or from the start if it has ended. It resolves at once, as a video's does. */
  play(): Promise<void> {
    if (this.#playhead.drivenRate !== undefined)
      this.#context.report('bad-value', 'play: scrolling, an outer timeline or an export is driving it.');
    this.#playhead.play();
    return Promise.resolve();
  }

  /** Stops where it is. */
  pause(): void {
    this.#playhead.pause();
  }

  /** Goes to a time, or to a cue by its name. Resolves when that is drawn. */
  seek(timeOrCue: number | string): Promise<void> {
    const { player, report } = this.#context;
    const drawn = (async () => {
      this.#playhead.seek(timeOrCue);
      await player.settled();
      this.#playhead.settle();
    })();
    drawn.catch(({ code, message }: SceneError) => report(code, message));
    return drawn;
  }

  override onPropsChange(props: TimelineProps): void {
    const [before, isInner] = [this.#props, Boolean(this.#tellOuter)];
    this.#props = props;
    this.#playhead.review(props.autoplay && !before.autoplay);
    this.#watchScroll(props.drive === 'scroll' && !isInner);
    if (!props.controls || isInner) this.#controls = void this.#controls?.destroy();
    else
      controls.use(this.#context, ({ Controls }) => {
        if (this.#props.controls) this.#controls ??= new Controls(this.#timeline, this.#playhead);
      });
  }

  override onDestroy(): void {
    this.#scrolling?.abort();
    this.#controls = void this.#controls?.destroy();
    this.#timeline.destroy();
  }

  #watchScroll(isWanted: boolean): void {
    if (isWanted === Boolean(this.#scrolling)) return;
    this.#scrolling?.abort();
    this.#scrolling = isWanted ? new AbortController() : undefined;
    this.#playhead.drivenRate = isWanted ? 0 : undefined;
    const follow = (progress: number): void => {
      this.#progress = progress;
      // Inside `create` it has no objects yet.
      queueMicrotask(() => this.#followScroll());
    };
    if (this.#scrolling) watchScroll(this.#context.player, follow, this.#scrolling.signal);
  }

  #followScroll(): void {
    if (this.#scrolling?.signal.aborted === false)
      this.#playhead.drive(this.#progress * this.#timeline.schedule.extent, 0);
  }
}
