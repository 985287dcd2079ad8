import type { ComponentContext } from '../../engine/scene/context.js';

/** The tag's properties that hold a countdown, in seconds. */
export interface CountdownState {
  time: number;
  remaining: number | undefined;
  running: boolean;
}

/** In ms: the colon blinks twice as often as the digits change. */
const BEAT = 500;

/** Keeps a tag's `remaining` in step with the clock. It sleeps between beats. */
export class Countdown {
  readonly #context: ComponentContext;
  readonly #state: CountdownState;
  /** The props as it last left them, to tell the page's changes from its own. */
  #time: number;
  #remaining: number | undefined;
  #due: number | undefined;
  #cancel: (() => void) | undefined;

  constructor(context: ComponentContext) {
    this.#context = context;
    this.#state = context.element as unknown as CountdownState;
    this.#time = this.#state.time;
    this.#remaining = this.#state.remaining;
    if (context.timeSource) context.onTime((time, rate) => this.#showAt(time, rate));
    // `remaining` is as of the last beat.
    context.keep({
      save: () => (this.#due ? { elapsed: (this.#remaining ?? this.#time) * 1000 - this.#left } : undefined),
      restore: ({ elapsed }) => this.#begin(Number(elapsed) || 0),
    });
  }

  /** Follows the tag's props. */
  sync(): void {
    const { time, remaining, running } = this.#state;
    if (this.#context.timeSource) return;
    if (remaining === this.#remaining) {
      if (time !== this.#time) this.#write(undefined);
      else if (running === (this.#due !== undefined)) return;
      else if (!running) this.#write(this.#left / 1000);
    }
    this.#begin();
  }

  /** Goes back to the full time. */
  rewind(running: boolean): void {
    this.#write(undefined);
    this.#state.running = running;
    this.#begin();
  }

  #showAt(time: number, rate: number): void {
    const [{ element, emit, setLayer }, state] = [this.#context, this.#state];
    const before = state.remaining;
    const remaining = (Math.max(0, Math.ceil((state.time * 1000 - time) / BEAT)) * BEAT) / 1000;
    setLayer(element, 'animated', state.running ? { remaining } : {});
    if (rate > 0 && before && state.remaining === 0) emit('scene-timer-end');
  }

  get #left(): number {
    return Math.max(0, Math.round(this.#due! - this.#context.clock.now));
  }

  #write(remaining: number | undefined): void {
    this.#state.remaining = this.#remaining = remaining;
  }

  #begin(elapsed = 0): void {
    const { time, remaining, running } = this.#state;
    if (this.#context.timeSource) return;
    this.#cancel?.();
    this.#time = time;
    this.#remaining = remaining;
    this.#due = running ? this.#context.clock.now + (remaining ?? time) * 1000 - elapsed : undefined;
    if (running) this.#sleep();
  }

  #sleep(): void {
    const left = this.#left;
    const next = Math.max(0, Math.ceil(left / BEAT) - 1) * BEAT;
    const { clock, emit } = this.#context;
    this.#cancel = clock.after(this.#due! - next - clock.now, () => {
      this.#write(next / 1000);
      if (next) return this.#sleep();
      this.#due = undefined;
      this.#state.running = false;
      emit('scene-timer-end');
    });
  }
}
