import type { Clock } from '../time/clock.js';

/** Holds a scene's clock until the user presses Start. The player shows the button while it `isWaiting`. */
export class StartGate {
  onChange = (): void => undefined;

  readonly #clock: Clock;
  readonly #requests = new Set<() => void>();
  #autostart: boolean | undefined;

  constructor(clock: Clock) {
    this.#clock = clock;
  }

  get isWaiting(): boolean {
    return this.#requests.size > 0;
  }

  /** The player's `autostart`. While it is true, no request waits. */
  get autostart(): boolean | undefined {
    return this.#autostart;
  }

  set autostart(value: boolean | undefined) {
    this.#autostart = value;
    if (value) this.open();
  }

  /** Resolves on a press, or when `signal` withdraws the request. One press answers all requests. */
  request(signal?: AbortSignal): Promise<void> {
    return new Promise((resolve) => {
      if (this.#autostart || signal?.aborted) return resolve();
      const finish = (): void => {
        signal?.removeEventListener('abort', finish);
        this.#requests.delete(finish);
        resolve();
        this.#update();
      };
      signal?.addEventListener('abort', finish);
      this.#requests.add(finish);
      this.#update();
    });
  }

  /** What the button does. */
  open(): void {
    for (const finish of [...this.#requests]) finish();
  }

  #update(): void {
    this.#clock.hold('start', this.isWaiting);
    this.onChange();
  }
}
