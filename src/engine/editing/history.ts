/** The edits that can be undone, and those that have been. The editor and diagrams share it. */
export class History<Edit> {
  readonly #length: number;
  #done: Edit[] = [];
  #undone: Edit[] = [];

  constructor(length = Infinity) {
    this.#length = length;
  }

  /** The one that `undo` would take back. */
  get last(): Edit | undefined {
    return this.#done.at(-1);
  }

  /** The one that `redo` would make again. */
  get next(): Edit | undefined {
    return this.#undone.at(-1);
  }

  add(edit: Edit): void {
    if (this.#done.push(edit) > this.#length) this.#done.shift();
    this.#undone = [];
  }

  undo(): Edit | undefined {
    this.#undone.push(...this.#done.splice(-1));
    return this.next;
  }

  redo(): Edit | undefined {
    this.#done.push(...this.#undone.splice(-1));
    return this.last;
  }

  clear(): void {
    [this.#done, this.#undone] = [[], []];
  }
}
