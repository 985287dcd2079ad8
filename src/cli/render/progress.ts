const WIDTH = 30;

/** A bar on a terminal. Anywhere else, such as in a log, a line for each tenth. */
export class Progress {
  readonly #began = Date.now();
  #tenths = 0;
  #isShown = false;

  show(share: number): void {
    const filled = Math.floor(share * WIDTH);
    const left = Math.ceil(((Date.now() - this.#began) * (1 - share)) / share / 1000);
    const line = `[${'#'.repeat(filled).padEnd(WIDTH, '-')}] ${Math.floor(share * 100)}%`;
    const tenths = Math.floor(share * 10);
    if (process.stderr.isTTY)
      process.stderr.write(`\r${line}${share > 0.05 && left ? `, ${left} s left` : ''}\x1b[K`);
    else if (tenths > this.#tenths) console.error(line);
    [this.#tenths, this.#isShown] = [Math.max(tenths, this.#tenths), process.stderr.isTTY];
  }

  clear(): void {
    if (this.#isShown) process.stderr.write('\r\x1b[K');
    this.#isShown = false;
  }
}
