/** A player or a router, as its saver sees it. */
export interface SaverTarget {
  /** Fires `scene-state-change`. */
  element: HTMLElement;
  getState(): unknown;
  /** Rejects if the state is refused. Gives `false` for one that is to be passed over in silence. */
  setState(text: string, isFirst: boolean): Promise<boolean | void>;
  report(message: string): void;
}

/** A state without what changes merely because time passes. */
const summaryOf = (state: unknown): string =>
  JSON.stringify(state, (key, value: unknown) => (key === 'elapsed' ? undefined : value));

/**
 * Keeps a state in `localStorage`, which alone can be written while a tab closes. What it cannot read is
 * never written over: it may be another scene's, or a newer kit's. It then takes the next free slot of its key.
 */
export class Saver {
  readonly #key: string;
  readonly #target: SaverTarget;
  readonly #window: Window;
  #slot: string | undefined;
  /** What the slot held when this tab last read or wrote it, and a summary of this tab's state then. */
  #text: string | null = null;
  #summary = '';
  #isReading = false;
  #hasFailed = false;
  #listening: AbortController | undefined;

  constructor(key: string, target: SaverTarget) {
    this.#key = key;
    this.#target = target;
    this.#window = target.element.ownerDocument.defaultView!;
  }

  /** Applies what is stored, and saves from then on. After `close()`, it goes on where it was. */
  async open(): Promise<void> {
    if (this.#listening) return;
    const { signal } = (this.#listening = new AbortController());
    await (this.#slot ? this.#follow() : this.#findSlot());
    const [win, page] = [this.#window, this.#window.document];
    const onTurn = (): void => void (page.hidden ? this.save() : this.#follow());
    this.#target.element.addEventListener('scene-state-change', () => this.save(), { signal });
    page.addEventListener('visibilitychange', onTurn, { signal });
    win.addEventListener('pagehide', () => this.save(), { signal });
    for (const type of ['focus', 'pageshow']) win.addEventListener(type, onTurn, { signal });
    win.addEventListener('storage', () => void (this.#isInUse && !this.#hasNews() && this.#follow()), {
      signal,
    });
  }

  close(): void {
    this.save();
    this.#listening?.abort();
    this.#listening = undefined;
  }

  save(): void {
    const slot = this.#slot;
    if (!slot || !this.#listening || this.#isReading) return;
    this.#attempt((storage) => {
      const state = this.#target.getState();
      const [text, summary, stored] = [JSON.stringify(state), summaryOf(state), storage.getItem(slot)];
      const hasNews = summary !== this.#summary;
      // A tab that was left open must not undo the work that was done in another one.
      const isOvertaken = stored !== this.#text && stored !== null;
      if (isOvertaken ? !hasNews || !this.#isInUse : stored === text || (stored === null && !hasNews)) return;
      storage.setItem(slot, text);
      [this.#text, this.#summary] = [text, summary];
    });
  }

  get #isInUse(): boolean {
    return !this.#window.document.hidden && this.#window.document.hasFocus();
  }

  #hasNews(): boolean {
    return this.#attempt(() => summaryOf(this.#target.getState()) !== this.#summary) ?? false;
  }

  async #findSlot(): Promise<void> {
    let refusal: string | undefined;
    for (let number = 1; ; number++) {
      const slot = number > 1 ? `${this.#key} (${number})` : this.#key;
      const text = this.#attempt((storage) => storage.getItem(slot)) ?? null;
      const outcome = text === null || (await this.#read(text, true));
      if (typeof outcome === 'string') refusal ??= outcome;
      if (outcome !== true) continue;
      if (text === null && refusal)
        this.#target.report(`What is saved is left as it is, and play starts anew: ${refusal}`);
      this.#slot = slot;
      return this.#noteRead(text);
    }
  }

  /** Takes over what another tab has saved. */
  async #follow(): Promise<void> {
    const text = this.#attempt((storage) => storage.getItem(this.#slot!));
    if (text == null || text === this.#text || this.#isReading) return;
    if ((await this.#read(text, false)) === true) this.#noteRead(text);
    else await this.#findSlot();
  }

  /** Gives the cause of a refusal. */
  async #read(text: string, isFirst: boolean): Promise<boolean | string> {
    this.#isReading = true;
    try {
      return (await this.#target.setState(text, isFirst)) !== false;
    } catch (error) {
      return (error as Error).message.replace(/^setState: /, '');
    } finally {
      this.#isReading = false;
    }
  }

  #noteRead(text: string | null): void {
    this.#text = text;
    this.#summary = this.#attempt(() => summaryOf(this.#target.getState())) ?? '';
  }

  /** A failure is reported once, and the next change tries again. */
  #attempt<Result>(work: (storage: Storage) => Result): Result | undefined {
    try {
      return work(this.#window.localStorage);
    } catch (error) {
      const { name, message } = error as Error;
      const cause = /quota/i.test(name)
        ? "the browser's storage is full"
        : error instanceof DOMException
          ? "the browser's storage is blocked"
          : message;
      if (!this.#hasFailed) this.#target.report(`The work cannot be saved: ${cause}. Play goes on.`);
      this.#hasFailed = true;
      return undefined;
    }
  }
}
