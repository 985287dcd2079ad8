import type { Cue } from '../cue/cue.js';
import type { Playhead } from '../playhead.js';
import type { Timeline } from '../timeline.js';
import { make, write } from './dom.js';

/** In CSS pixels: half the thumb, and how near a cue a drag is taken to mean it. */
const [INSET, SNAP] = [10, 6];

/** The slider of a timeline, with a mark for each cue. It is a real range input, beneath a picture of one. */
export class Scrubber {
  readonly input = Object.assign(make('input'), { type: 'range', min: '0', step: 'any' });
  readonly node: HTMLElement;

  readonly #track = make('div', 'track');
  readonly #timeline: Timeline;
  readonly #playhead: Playhead;
  #marks = '';
  /** While a pointer holds it: whether it plays on afterwards. */
  #wasPlaying: boolean | undefined;

  constructor(timeline: Timeline, playhead: Playhead, toggle: () => void) {
    [this.#timeline, this.#playhead] = [timeline, playhead];
    const { input } = this;
    this.node = make('div', 'scrubber', input, this.#track);
    input.addEventListener('input', () => this.#take(input.valueAsNumber));
    input.addEventListener('pointerdown', () => (this.#wasPlaying ??= playhead.isPlaying));
    // A touch that becomes a drag of the slider is cancelled as a pointer, and ends with `change`.
    for (const type of ['change', 'pointerup', 'touchend', 'blur'])
      input.addEventListener(type, () => this.#letGo());
    input.addEventListener('keydown', (event) => {
      const time = this.#timeFor(event.key);
      if ((time === undefined && event.key !== ' ') || event.altKey || event.ctrlKey || event.metaKey) return;
      event.preventDefault();
      if (time === undefined) toggle();
      else playhead.seek(Math.max(0, Math.min(this.length, time)));
    });
  }

  /** An endless timeline grows as it plays. */
  get length(): number {
    return Math.max(this.#timeline.schedule.extent, this.#playhead.time);
  }

  /** `text` is what screen readers hear as its value. */
  update(text: string): void {
    const [{ input, length }, { time }, { cues }] = [this, this.#playhead, this.#timeline.schedule];
    const placeOf = (at: number): string => `${(100 * at) / length || 0}%`;
    write(input, 'max', String(length));
    if (this.#wasPlaying === undefined) input.valueAsNumber = time;
    write(input, 'aria-valuetext', text);
    this.#track.style.setProperty('--at', placeOf(time));
    const kindOf = (cue: Cue): string =>
      cue.stops ? 'mark stop' : cue.questions.length ? 'mark stop done' : 'mark';
    const marks = cues.map((cue) => [kindOf(cue), placeOf(cue.time)]);
    if (String(marks) === this.#marks) return;
    this.#marks = String(marks);
    this.#track.replaceChildren(
      ...marks.map(([kind, place]) => {
        const mark = make('i', kind);
        mark.style.left = place;
        return mark;
      }),
    );
  }

  #timeFor(key: string): number | undefined {
    const [{ time }, { length }, { cues }] = [this.#playhead, this, this.#timeline.schedule];
    const step = length > 60_000 ? 5000 : length > 5000 ? 1000 : length / 10;
    return {
      ArrowLeft: time - step,
      ArrowDown: time - step,
      ArrowRight: time + step,
      ArrowUp: time + step,
      PageUp: cues.find((cue) => cue.time > time)?.time ?? (cues.length ? length : time + length / 10),
      // From just after a cue, it goes to the one before that.
      PageDown:
        cues.findLast((cue) => cue.time < time - (this.#playhead.isPlaying ? 500 : 0))?.time ??
        (cues.length ? 0 : time - length / 10),
      Home: 0,
      End: length,
    }[key];
  }

  #take(time: number): void {
    const isHeld = this.#wasPlaying !== undefined;
    const reach = isHeld ? (SNAP * this.length) / (this.input.offsetWidth - 2 * INSET) : 0;
    if (isHeld) this.#playhead.pause();
    this.#playhead.seek(
      this.#timeline.schedule.cues.find((cue) => Math.abs(cue.time - time) <= reach)?.time ?? time,
    );
  }

  #letGo(): void {
    const [playhead, wasPlaying] = [this.#playhead, this.#wasPlaying];
    this.#wasPlaying = undefined;
    if (wasPlaying && !playhead.hasEnded) playhead.play();
  }
}
