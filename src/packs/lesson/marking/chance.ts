/** Small, since it is saved for each question. */
export const drawSeed = (random: () => number): number => Math.floor(random() * 1e6);

function hash(text: string): number {
  let bits = 0;
  for (const letter of text) {
    bits = Math.imul(bits ^ letter.codePointAt(0)!, 0x2c1b3c6d);
    bits = Math.imul(bits ^ (bits >>> 15), 0x297a2d39);
    bits ^= bits >>> 13;
  }
  return bits;
}

/** The order follows from each item's own key, so the others keep theirs when an author adds one. */
export const shuffled = <Item>(
  items: Item[],
  seed: number,
  keyOf: (item: Item, i: number) => string,
): Item[] =>
  items
    .map((item, i) => ({ item, rank: hash(`${seed} ${keyOf(item, i)} ${seed}`) }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ item }) => item);
