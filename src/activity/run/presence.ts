/** Whether a scene is current and its player is in a page. Whatever holds a file or a device goes by it. */
export class Presence {
  #visit: AbortController | undefined;

  /** Aborts when that is no longer so. */
  get signal(): AbortSignal {
    return this.#visit?.signal ?? AbortSignal.abort();
  }

  /** False if it was there already. */
  enter(): boolean {
    if (this.#visit) return false;
    this.#visit = new AbortController();
    return true;
  }

  leave(): void {
    this.#visit?.abort();
    this.#visit = undefined;
  }
}
