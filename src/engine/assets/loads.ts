/** The files that one scene is waiting for. */
export class Loads {
  /** Called when a load starts or ends. */
  onProgress = (): void => undefined;
  /** Counts since it was last idle. A file that failed counts as loaded. */
  loaded = 0;
  total = 0;

  readonly #pending = new Set<Promise<unknown>>();
  readonly #startAll: () => void;
  #waiters: (() => void)[] = [];

  /** `startAll` starts the loads that have been put off. */
  constructor(startAll: () => void) {
    this.#startAll = startAll;
  }

  get isBusy(): boolean {
    this.#startAll();
    return this.#pending.size > 0;
  }

  /** The same promise counts once, however many objects wait for it. */
  track(load: Promise<unknown>): void {
    if (this.#pending.has(load)) return;
    if (!this.isBusy) this.loaded = this.total = 0;
    this.#pending.add(load);
    this.total++;
    const finish = (): void => {
      this.#pending.delete(load);
      this.loaded++;
      this.onProgress();
      if (!this.isBusy) for (const resolve of this.#waiters.splice(0)) resolve();
    };
    load.then(finish, finish);
    this.onProgress();
  }

  idle(): Promise<void> {
    return this.isBusy ? new Promise((resolve) => this.#waiters.push(resolve)) : Promise.resolve();
  }
}
