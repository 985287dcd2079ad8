export interface RandomOptions {
  /** Ornament only. It draws from a second sequence, so that how much of it runs changes nothing else. */
  decorative?: boolean;
}

/** Scrambles 32 bits, so that neighbouring inputs give unrelated outputs. */
function scramble(bits: number): number {
  bits = Math.imul(bits ^ (bits >>> 16), 0x21f0aaad);
  bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
  return (bits ^ (bits >>> 15)) >>> 0;
}

/** Odd, so that a counter visits every 32-bit value before it repeats. */
const STEP = 0x9e3779b9;

/** A player's source of chance. Its whole state is two counters. */
export class Random {
  /** Whether the main sequence has been drawn from. */
  isUsed = false;

  /** The place in the main sequence and in the decorative one. Without a seed, the first use picks it. */
  #counters: [number, number] | undefined;
  #seed: string | undefined;

  /** Starts the sequences of a seed; without one, others than ever before. */
  seed(seed: string | undefined): void {
    this.#seed = seed;
    this.restart();
  }

  restart(): void {
    this.#counters = undefined;
    this.isUsed = false;
  }

  /** The place in the main sequence. Reading it fixes what is to come, so that a saved play and its copy agree. */
  get place(): number {
    return (this.#counters ??= this.#first())[0];
  }

  set place(place: number) {
    (this.#counters ??= this.#first())[0] = place;
  }

  /** From 0 up to, but not including, 1. */
  readonly next = (options?: RandomOptions): number => {
    const counters = (this.#counters ??= this.#first());
    this.isUsed ||= !options?.decorative;
    const index = options?.decorative ? 1 : 0;
    return scramble((counters[index] = (counters[index] + STEP) >>> 0)) / 2 ** 32;
  };

  #first(): [number, number] {
    let start = 0;
    for (const character of this.#seed ?? String(Math.random()))
      start = scramble(start + character.codePointAt(0)!);
    return [start, scramble(~start)];
  }
}
