import { isRecord, quote, type ComponentContext } from '../../sdk/index.js';
import type { Filmable } from '../../sdk/internal.js';
import type { Cue } from './cue/cue.js';
import { OpenCue } from './cue/open-cue.js';
import { timeOfSeek } from './moments.js';
import { tidy } from './schedule.js';
import type { Timeline } from './timeline.js';

interface Saved {
  /** While it plays, the time is under `elapsed`, which is no news. */
  time?: number;
  elapsed?: number;
  /** How many of the cues at that very time it has passed. */
  passed?: number;
  isWaiting?: boolean;
}

/** Where a timeline is, and how it moves on: by playing, by a seek, or driven from outside. */
export class Playhead {
  isPlaying = false;
  /** Called when anything that controls show may have changed. */
  onChange = (): void => undefined;
  readonly open: OpenCue;
  /** While scrolling, an outer timeline or an export moves it: how fast that goes. */
  drivenRate: number | undefined;

  readonly #timeline: Timeline;
  readonly #context: ComponentContext;
  /** It may be beyond the duration, which grows as files arrive. */
  #time = 0;
  #passed = 0;
  /** Whether a cue has stopped it here. */
  #isHeld = false;
  #awaitsAutoplay = true;
  #isFilmed = false;
  /** The timeline's time and the clock's, when it last began to play at this speed. */
  #anchor = { time: 0, now: 0, rate: 1 };
  #told = '';
  #stopFrames: (() => void) | undefined;

  constructor(timeline: Timeline) {
    const context = (this.#context = (this.#timeline = timeline).context);
    this.open = new OpenCue(context, () => this.play());
    timeline.onStale = () => this.#show(false);
    context.keep<Saved>({
      save: () => this.#save(),
      restore: (saved) => this.#restore(saved),
      clear: () => this.#clear(),
    });
    this.#autoplaySoon();
  }

  get time(): number {
    return Math.min(this.#time, this.duration);
  }

  get duration(): number {
    return this.#timeline.schedule.duration;
  }

  get hasEnded(): boolean {
    return (
      this.time === (this.#speed < 0 ? 0 : this.duration) &&
      !this.#cuesHere.slice(this.#passed).some(({ stops }) => stops)
    );
  }

  get film(): Filmable {
    const timeline = this.#timeline;
    return {
      measure: () => timeline.schedule,
      sounds: () => timeline.sounds(),
      show: (time) => {
        this.#time = time;
        this.#show(false);
      },
      take: () => {
        const [saved, { drivenRate }] = [this.#place, this];
        [this.#isFilmed, this.drivenRate] = [true, 0];
        this.#halt();
        return () => {
          [this.#isFilmed, this.drivenRate] = [false, drivenRate];
          if (!this.#context.signal.aborted) this.#goTo(saved);
        };
      },
    };
  }

  /** It passes a cue that pauses here, but no question that is unanswered. */
  play(): void {
    this.#awaitsAutoplay = false;
    if (this.isPlaying || this.drivenRate !== undefined) return;
    if (this.open.cue?.questions.some(({ isAnswered }) => !isAnswered)) return this.open.ask();
    if (this.hasEnded && !this.#isHeld && !this.open.isWaiting && this.duration > 0)
      this.#moveTo(this.#speed < 0 ? this.#timeline.schedule.extent : 0);
    const { cue } = this.open;
    if (cue?.stops) this.#passed = Math.max(this.#passed, this.#cuesHere.indexOf(cue) + 1);
    this.#run();
    this.#context.emit('scene-timeline-play');
  }

  pause(): void {
    const { isPlaying } = this;
    this.#awaitsAutoplay = false;
    this.#halt();
    this.#show(false);
    if (isPlaying) this.#context.emit('scene-timeline-pause');
  }

  /** Throws if it is no time, and names no cue. */
  seek(target: string | number): void {
    const { cues, extent } = this.#timeline.schedule;
    this.#moveTo(target === Infinity ? extent : tidy(Math.max(0, timeOfSeek(target, cues))));
    this.open.stay();
    this.open.isWaiting = !this.isPlaying && this.#cuesHere.some(({ isAsking }) => isAsking);
    this.#setAnchor();
    this.#show(true);
  }

  /** Once all files are here, a time beyond the end is the end. */
  settle(): void {
    this.#time = this.time;
  }

  drive(time: number, rate: number, isJump = false): void {
    if (this.#isFilmed) return;
    this.#halt();
    [this.#time, this.drivenRate] = [time, rate];
    this.#show(isJump);
  }

  /** Its props have changed. */
  review(startsNow: boolean): void {
    if (this.isPlaying && this.#anchor.rate !== this.#speed) this.#setAnchor();
    if (startsNow) this.#autoplaySoon();
    this.#timeline.changed();
  }

  get #speed(): number {
    return this.#timeline.node.values.playbackRate as number;
  }

  get #cuesHere(): Cue[] {
    const { time } = this;
    return this.#timeline.schedule.cues.filter((cue) => cue.time === time);
  }

  get #place(): Saved {
    return {
      [this.isPlaying ? 'elapsed' : 'time']: this.#time,
      passed: this.#passed || undefined,
      isWaiting: this.open.isWaiting || undefined,
    };
  }

  #moveTo(time: number): void {
    [this.#time, this.#passed, this.#isHeld] = [time, 0, false];
  }

  #setAnchor(): void {
    this.#anchor = { time: this.#time, now: this.#context.clock.now, rate: this.#speed };
  }

  #run(): void {
    this.#halt();
    [this.isPlaying, this.open.isWaiting, this.#isHeld] = [true, false, false];
    this.#setAnchor();
    this.#stopFrames = this.#context.clock.onFrame(() => this.#step());
    this.#show(true);
  }

  #halt(): void {
    this.isPlaying = false;
    this.#stopFrames = void this.#stopFrames?.();
    this.open.stay();
  }

  #step(): void {
    const { rate } = this.#anchor;
    if (!rate) return;
    for (let laps = 0; laps < 2; laps++) {
      const [anchor, { duration }] = [this.#anchor, this];
      const wanted = tidy(anchor.time + (this.#context.clock.now - anchor.now) * rate);
      if (!this.#playTo(Math.max(0, Math.min(duration, wanted)))) return;
      if (rate > 0 ? wanted < duration : wanted > 0) return;
      // A sound that is still on its way may make the timeline longer.
      if (this.#timeline.node.scene!.loads.isBusy && rate > 0) return this.#setAnchor();
      if (!this.#timeline.node.values.loop || !duration || duration === Infinity) {
        this.pause();
        return void this.#context.emit('scene-timeline-end');
      }
      this.#moveTo(rate > 0 ? 0 : duration);
      this.#anchor = {
        time: rate > 0 ? wanted % duration : duration + (wanted % duration),
        now: this.#context.clock.now,
        rate,
      };
      this.#show(true);
    }
  }

  /** Fires what lies on the way. False if a cue or a listener has stopped it or moved it. */
  #playTo(target: number): boolean {
    const anchor = this.#anchor;
    const isOnCourse = (): boolean => this.isPlaying && anchor === this.#anchor;
    for (;;) {
      const [from, { cues, ends }] = [this.time, this.#timeline.schedule];
      const cue =
        this.#cuesHere[this.#passed] ??
        (target > from
          ? cues.find(({ time }) => time > from && time <= target)
          : this.#firstAt(cues.findLast(({ time }) => time < from && time >= target)));
      const time = cue?.time ?? target;
      if (time !== from) this.#moveTo(time);
      if (cue) this.#passed++;
      this.#show(false);
      for (const end of ends) if (end.time > from && end.time <= time) end.node.emit('scene-tween-end');
      if (cue && isOnCourse()) this.#reach(cue);
      if (!cue || !isOnCourse()) return isOnCourse();
    }
  }

  #firstAt(cue: Cue | undefined): Cue | undefined {
    return cue && this.#timeline.schedule.cues.find(({ time }) => time === cue.time);
  }

  #reach(cue: Cue): void {
    const { stops, isAsking, name, time } = cue;
    // First, so that a listener finds it paused and can play on.
    if (stops) this.pause();
    this.#isHeld = stops;
    if (isAsking) this.open.ask();
    cue.context.emit('scene-cue', { name: name || null, time });
  }

  #show(isJump: boolean): void {
    const timeline = this.#timeline;
    if (this.#context.signal.aborted) return;
    const { time, duration, isPlaying, drivenRate } = this;
    const rate = drivenRate ?? (isPlaying ? this.#speed : 0);
    timeline.show(time, rate, isJump);
    timeline.node.scene?.stills[rate ? 'delete' : 'add'](timeline);
    const here = isPlaying || this.#isFilmed ? [] : this.#cuesHere;
    const last = here[this.#passed - 1] as Cue | undefined;
    this.open.show(last ?? here.find(({ stops }) => stops) ?? here[0], timeline.schedule.cues);
    this.onChange();
    const news = String([time, duration]);
    if (news === this.#told || this.#isFilmed) return;
    this.#told = news;
    // Moving on is no edit, but may be news for a state.
    this.#context.invalidate();
    this.#context.emit('scene-time-update', { currentTime: time, duration });
  }

  #autoplaySoon(): void {
    this.#awaitsAutoplay = true;
    this.#context.whenStarted(() => {
      if (!this.#awaitsAutoplay) return;
      this.#awaitsAutoplay = false;
      if (!this.#timeline.node.values.autoplay || this.drivenRate !== undefined || this.isPlaying) return;
      if (this.#time || this.#passed) return this.play();
      // Unlike `play()`, this lets a cue at the very start stop it.
      this.#run();
      this.#context.emit('scene-timeline-play');
    });
  }

  #save(): Saved | undefined {
    const isUntouched =
      !this.#time &&
      !this.isPlaying &&
      !this.#passed &&
      (this.#awaitsAutoplay || !this.#timeline.node.values.autoplay);
    return isUntouched || this.drivenRate !== undefined ? undefined : this.#place;
  }

  #restore(saved: Saved): void {
    if (!isRecord(saved) || !(Number(saved.elapsed ?? saved.time) >= 0))
      throw new Error(`${quote(saved)} is damaged.`);
    this.#awaitsAutoplay = false;
    if (this.drivenRate === undefined) this.#goTo(saved);
  }

  #goTo({ time, elapsed, passed, isWaiting }: Saved): void {
    this.#halt();
    [this.#time, this.#passed, this.open.isWaiting] = [
      Number(elapsed ?? time),
      Number(passed) || 0,
      Boolean(isWaiting),
    ];
    if (elapsed === undefined) this.#show(true);
    else this.#run();
  }

  #clear(): void {
    if (this.drivenRate === undefined) this.#goTo({ time: 0 });
    this.#autoplaySoon();
  }
}
